'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const node_path = require('node:path');
const node_fs = require('node:fs');
const os = require('os');

function _interopNamespaceDefault(e) {
    const n = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } });
    if (e) {
        for (const k in e) {
            if (k !== 'default') {
                const d = Object.getOwnPropertyDescriptor(e, k);
                Object.defineProperty(n, k, d.get ? d : {
                    enumerable: true,
                    get: () => e[k]
                });
            }
        }
    }
    n.default = e;
    return Object.freeze(n);
}

const os__namespace = /*#__PURE__*/_interopNamespaceDefault(os);

const LONGEST_QUOTE = 120;
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function escapeCharacter(character) {
    return SHORT_ESCAPES[character] ?? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
}
function printable(text) {
    return text
        .replace(UNPRINTABLE, escapeCharacter)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length)}\u2026` : text;
}
function quote(text) {
    return printable(`"${shorten(text, LONGEST_QUOTE).replaceAll('"', '\\"').replace(/\\$/, '\\u005c')}"`);
}
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function listOf(items, conjunction = 'or') {
    return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
function choose(what, value, choices) {
    if (choices.includes(value))
        return value;
    const text = String(value);
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice === undefined)
        throw new TypeError(`${quote(text)} is not a ${what}. Use ${listOf(choices)}.`);
    return choice;
}
function checkOptions(options) {
    if (typeof options === 'string')
        throw new TypeError(`Options are an object, not the string ${quote(options)}.`);
}
function editDistance(a, b) {
    const width = b.length + 1;
    const table = [];
    const cell = (i, j) => table[i * width + j] ?? Infinity;
    for (let i = 0; i <= a.length; i++) {
        for (let j = 0; j <= b.length; j++) {
            if (i === 0 || j === 0) {
                table.push(i + j);
                continue;
            }
            const replaced = cell(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
            const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(i - 2, j - 2) + 1 : Infinity;
            table.push(Math.min(replaced, swapped, cell(i - 1, j) + 1, cell(i, j - 1) + 1));
        }
    }
    return cell(a.length, b.length);
}
function closest(word, choices) {
    const plain = (text) => text.toLowerCase().replace(/[-_]/g, '');
    const typed = plain(word);
    let best;
    let tolerance = typed.length > 5 ? 2 : 1;
    for (const choice of choices) {
        if (Math.abs(plain(choice).length - typed.length) > tolerance)
            continue;
        const distance = editDistance(typed, plain(choice));
        if (distance <= tolerance)
            [best, tolerance] = [choice, distance - 1];
    }
    return best;
}

const LONGEST_VERSION = 256;
function fault(kind, position, part) {
    return { kind, position, part };
}
function describeFault(text, { kind, position, part }) {
    switch (kind) {
        case 'empty':
            return 'it is empty';
        case 'too-long':
            return `it has ${text.length} characters, and the limit is ${LONGEST_VERSION}`;
        case 'missing-number':
            return `the ${part} is missing`;
        case 'leading-zero':
            return `${part === 'prerelease label' ? 'a number in ' : ''}the ${part} has a leading zero`;
        case 'empty-identifier':
            return `the ${part} has an empty part`;
        case 'unexpected-character': {
            const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
            return `${quote(character)} (character ${position + 1}) does not belong in the ${part}`;
        }
    }
}
class VersionError extends Error {
    constructor(text, scheme, cause) {
        super(`${quote(text)} is not a ${scheme} version: ${describeFault(text, cause)}.`);
        this.name = 'VersionError';
        this.kind = cause.kind;
        this.position = cause.position;
    }
}

const PLUS$1 = 0x2b;
const HYPHEN$1 = 0x2d;
const DOT$1 = 0x2e;
const ZERO$1 = 0x30;
function codeAt$1(text, index) {
    return index < text.length ? text.charCodeAt(index) : -1;
}
function isDigit$1(code) {
    return code >= 0x30 && code <= 0x39;
}
function isLetter$1(code) {
    return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}
function startOfNumbers$1(text) {
    const code = codeAt$1(text, 0);
    return code === 0x76 || code === 0x56 ? 1 : 0;
}

const characters = /*#__PURE__*/Object.freeze(/*#__PURE__*/Object.defineProperty({
    __proto__: null,
    DOT: DOT$1,
    HYPHEN: HYPHEN$1,
    PLUS: PLUS$1,
    ZERO: ZERO$1,
    codeAt: codeAt$1,
    isDigit: isDigit$1,
    isLetter: isLetter$1,
    startOfNumbers: startOfNumbers$1
}, Symbol.toStringTag, { value: 'Module' }));

const SAFE_DIGITS = 15;
function narrow(value) {
    return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
function toInteger(digits) {
    return digits.length <= SAFE_DIGITS ? Number(digits) : narrow(BigInt(digits));
}
function successor(value) {
    return narrow(BigInt(value) + 1n);
}

const SCHEMES = ['semver', 'loose', 'pep440'];
class Version {
    constructor(scheme, original, major, minor, patch, prerelease, build, rank) {
        this.scheme = scheme;
        this.original = original;
        this.major = major;
        this.minor = minor;
        this.patch = patch;
        this.prerelease = prerelease;
        this.build = build;
        this.rank = rank;
    }
    get isPrerelease() {
        return this.prerelease !== '';
    }
    core() {
        const numbers = /^(?:\d+!)?\d+(?:[._]\d+)*/.exec(this.toString())?.[0].replaceAll('_', '.') ?? '';
        const rank = this.rank && { ...this.rank, label: STABLE_LABEL, build: [] };
        return Object.freeze(new Version(this.scheme, numbers, this.major, this.minor, this.patch, '', '', rank));
    }
    toString() {
        return this.original.slice(startOfNumbers$1(this.original));
    }
    toJSON() {
        return this.toString();
    }
    [Symbol.toPrimitive](hint) {
        if (hint === 'number')
            throw new TypeError('Compare versions with compareVersions, not with < or >.');
        return this.toString();
    }
}
const STABLE_LABEL = ['~'];
function rankedVersion(scheme, text, prerelease, build, rank) {
    const [major = 0, minor = 0, patch = 0] = rank.numbers;
    return new Version(scheme, text, major, minor, patch, prerelease, build, rank);
}
const blank = () => new Version('semver', '0.0.0', 0, 0, 0, '', '');
[blank(), Object.freeze(blank())];

const UNDERSCORE = 0x5f;
const TILDE = 0x7e;
const UNDERSCORED_LABEL = /^_(?:alpha|beta|pre|rc)/i;
const BARE_NUMBER = ['final', 'ga', 'release'];
const AFTER_NUMBER = ['sp', 'post'];
const UNFINISHED = new Map([
    ['dev', -3],
    ['snapshot', -2],
]);
function scanLoose(text) {
    const numbers = [];
    let at = startOfNumbers$1(text);
    let separator;
    for (;;) {
        const start = at;
        while (isDigit$1(codeAt$1(text, at)))
            at++;
        if (at === start)
            return fault(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
        numbers.push(toInteger(text.slice(start, at)));
        const code = codeAt$1(text, at);
        separator ??= code === UNDERSCORE ? UNDERSCORE : DOT$1;
        if (!isDigit$1(codeAt$1(text, at + 1)) || (code !== separator && code !== DOT$1))
            break;
        if (code !== separator)
            return fault('unexpected-character', at, 'patch number');
        at++;
    }
    if (numbers.length < 2)
        return fault('missing-number', at, 'minor number');
    let prerelease = '';
    const next = codeAt$1(text, at);
    const isParted = next === HYPHEN$1 || next === DOT$1 || next === TILDE || next === separator;
    if (isParted || isLetter$1(next) || (next === UNDERSCORE && UNDERSCORED_LABEL.test(text.slice(at)))) {
        const start = isLetter$1(next) ? at : at + 1;
        const end = endOfLabel(text, start, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(start, end);
        at = end;
    }
    let build = '';
    if (codeAt$1(text, at) === PLUS$1) {
        const end = endOfLabel(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (at < text.length) {
        return fault('unexpected-character', at, numbers.length === 2 ? 'minor number' : 'patch number');
    }
    const label = labelKey$1(prerelease);
    const isStable = label[0] === STABLE_LABEL[0] && !label.some(isUnfinished);
    return rankedVersion('loose', text, isStable ? '' : prerelease, build, {
        epoch: 0,
        numbers,
        label,
        build: runsOf(build),
    });
}
function isUnfinished(token) {
    return typeof token === 'number' && token < 0;
}
function labelKey$1(label) {
    if (label === '')
        return STABLE_LABEL;
    const runs = runsOf(label).map((run) => UNFINISHED.get(String(run)) ?? (run === 'cr' ? 'rc' : run));
    const rest = BARE_NUMBER.includes(runs[0] ?? '') ? runs.slice(1) : runs;
    const after = AFTER_NUMBER.includes(rest[0] ?? '') ? rest.slice(1) : rest;
    const isAtNumber = after === rest ? rest !== runs && rest.every(isUnfinished) : after.every((run) => typeof run !== 'string');
    return isAtNumber ? [...STABLE_LABEL, ...rest] : runs;
}
function endOfLabel(text, start, part) {
    let hasRun = false;
    for (let at = start;; at++) {
        const code = codeAt$1(text, at);
        if (isDigit$1(code) || isLetter$1(code))
            hasRun = true;
        else if (code === HYPHEN$1 || code === UNDERSCORE)
            continue;
        else if (code >= 0 && code !== DOT$1 && !(code === PLUS$1 && part === 'prerelease label'))
            return fault('unexpected-character', at, part);
        else if (!hasRun)
            return fault('empty-identifier', at, part);
        else if (code === DOT$1)
            hasRun = false;
        else
            return at;
    }
}
function runsOf(label) {
    const runs = label.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
    return runs.map((run) => (isDigit$1(run.charCodeAt(0)) ? toInteger(run) : run));
}

var version;
var hasRequiredVersion;

function requireVersion () {
	if (hasRequiredVersion) return version;
	hasRequiredVersion = 1;
	const VERSION_PATTERN = [
	  'v?',
	  '(?:',
	  /* */ '(?:(?<epoch>[0-9]+)!)?', // epoch
	  /* */ '(?<release>[0-9]+(?:\\.[0-9]+)*)', // release segment
	  /* */ '(?<pre>', // pre-release
	  /*    */ '[-_\\.]?',
	  /*    */ '(?<pre_l>(a|b|c|rc|alpha|beta|pre|preview))',
	  /*    */ '[-_\\.]?',
	  /*    */ '(?<pre_n>[0-9]+)?',
	  /* */ ')?',
	  /* */ '(?<post>', // post release
	  /*    */ '(?:-(?<post_n1>[0-9]+))',
	  /*    */ '|',
	  /*    */ '(?:',
	  /*        */ '[-_\\.]?',
	  /*        */ '(?<post_l>post|rev|r)',
	  /*        */ '[-_\\.]?',
	  /*        */ '(?<post_n2>[0-9]+)?',
	  /*    */ ')',
	  /* */ ')?',
	  /* */ '(?<dev>', // dev release
	  /*    */ '[-_\\.]?',
	  /*    */ '(?<dev_l>dev)',
	  /*    */ '[-_\\.]?',
	  /*    */ '(?<dev_n>[0-9]+)?',
	  /* */ ')?',
	  ')',
	  '(?:\\+(?<local>[a-z0-9]+(?:[-_\\.][a-z0-9]+)*))?', // local version
	].join('');

	version = {
	  VERSION_PATTERN,
	  valid,
	  clean,
	  explain,
	  parse,
	  stringify,
	};

	const validRegex = new RegExp('^' + VERSION_PATTERN + '$', 'i');

	function valid(version) {
	  return validRegex.test(version) ? version : null;
	}

	const cleanRegex = new RegExp('^\\s*' + VERSION_PATTERN + '\\s*$', 'i');
	function clean(version) {
	  return stringify(parse(version, cleanRegex));
	}

	function parse(version, regex) {
	  // Validate the version and parse it into pieces
	  const { groups } = (regex || validRegex).exec(version) || {};
	  if (!groups) {
	    return null;
	  }

	  // Store the parsed out pieces of the version
	  const parsed = {
	    epoch: Number(groups.epoch ? groups.epoch : 0),
	    release: groups.release.split('.').map(Number),
	    pre: normalize_letter_version(groups.pre_l, groups.pre_n),
	    post: normalize_letter_version(
	      groups.post_l,
	      groups.post_n1 || groups.post_n2,
	    ),
	    dev: normalize_letter_version(groups.dev_l, groups.dev_n),
	    local: parse_local_version(groups.local),
	  };

	  return parsed;
	}

	function stringify(parsed) {
	  if (!parsed) {
	    return null;
	  }
	  const { epoch, release, pre, post, dev, local } = parsed;
	  const parts = [];

	  // Epoch
	  if (epoch !== 0) {
	    parts.push(`${epoch}!`);
	  }
	  // Release segment
	  parts.push(release.join('.'));

	  // Pre-release
	  if (pre) {
	    parts.push(pre.join(''));
	  }
	  // Post-release
	  if (post) {
	    parts.push('.' + post.join(''));
	  }
	  // Development release
	  if (dev) {
	    parts.push('.' + dev.join(''));
	  }
	  // Local version segment
	  if (local) {
	    parts.push(`+${local}`);
	  }
	  return parts.join('');
	}

	function normalize_letter_version(letterIn, numberIn) {
	  let letter = letterIn;
	  let number = numberIn;
	  if (letter) {
	    // We consider there to be an implicit 0 in a pre-release if there is
	    // not a numeral associated with it.
	    if (!number) {
	      number = 0;
	    }
	    // We normalize any letters to their lower case form
	    letter = letter.toLowerCase();

	    // We consider some words to be alternate spellings of other words and
	    // in those cases we want to normalize the spellings to our preferred
	    // spelling.
	    if (letter === 'alpha') {
	      letter = 'a';
	    } else if (letter === 'beta') {
	      letter = 'b';
	    } else if (['c', 'pre', 'preview'].includes(letter)) {
	      letter = 'rc';
	    } else if (['rev', 'r'].includes(letter)) {
	      letter = 'post';
	    }
	    return [letter, Number(number)];
	  }
	  if (!letter && number) {
	    // We assume if we are given a number, but we are not given a letter
	    // then this is using the implicit post release syntax (e.g. 1.0-1)
	    letter = 'post';

	    return [letter, Number(number)];
	  }
	  return null;
	}

	function parse_local_version(local) {
	  /*
	    Takes a string like abc.1.twelve and turns it into("abc", 1, "twelve").
	    */
	  if (local) {
	    return local
	      .split(/[._-]/)
	      .map((part) =>
	        Number.isNaN(Number(part)) ? part.toLowerCase() : Number(part),
	      );
	  }
	  return null;
	}

	function explain(version) {
	  const parsed = parse(version);
	  if (!parsed) {
	    return parsed;
	  }
	  const { epoch, release, pre, post, dev, local } = parsed;

	  let base_version = '';
	  if (epoch !== 0) {
	    base_version += epoch + '!';
	  }
	  base_version += release.join('.');

	  const is_prerelease = Boolean(dev || pre);
	  const is_devrelease = Boolean(dev);
	  const is_postrelease = Boolean(post);

	  // return

	  return {
	    epoch,
	    release,
	    pre,
	    post: post ? post[1] : post,
	    dev: dev ? dev[1] : dev,
	    local: local ? local.join('.') : local,
	    public: stringify(parsed).split('+', 1)[0],
	    base_version,
	    is_prerelease,
	    is_devrelease,
	    is_postrelease,
	  };
	}
	return version;
}

var versionExports = requireVersion();

const WHOLE = new RegExp(`^${versionExports.VERSION_PATTERN}$`, 'i');
const START = new RegExp(`^${versionExports.VERSION_PATTERN}`, 'i');
const PHASES = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };
function scanPep440(text) {
    const groups = WHOLE.exec(text)?.groups;
    if (!groups)
        return faultIn(text);
    const { epoch = '0', release = '', pre = '', post = '', dev = '', local = '' } = groups;
    const prerelease = pre || dev ? (pre + post + dev).replace(/^[-_.]/, '') : '';
    return rankedVersion('pep440', text, prerelease, local, {
        epoch: toInteger(epoch),
        numbers: release.split('.').map(toInteger),
        label: labelKey(groups),
        build: local === '' ? [] : local.toLowerCase().split(/[-_.]/).flatMap(localKey),
    });
}
function labelKey(groups) {
    const post = groups.post ? toInteger(groups.post_n1 ?? groups.post_n2 ?? '0') : -1;
    const dev = groups.dev ? toInteger(groups.dev_n ?? '0') : Infinity;
    if (groups.pre_l)
        return [PHASES[groups.pre_l.toLowerCase()] ?? 'rc', toInteger(groups.pre_n ?? '0'), post, dev];
    if (groups.post)
        return [...STABLE_LABEL, post, dev];
    return groups.dev ? [dev] : STABLE_LABEL;
}
function localKey(segment) {
    return /^\d+$/.test(segment) ? [1, toInteger(segment)] : [0, segment];
}
function faultIn(text) {
    const start = START.exec(text);
    if (!start) {
        const at = /^v/i.test(text) ? 1 : 0;
        return fault(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
    }
    const end = start[0].length;
    const part = text.slice(0, end + 1).includes('+') ? 'build metadata' : 'prerelease label';
    const next = /[-_.+]/.test(text.charAt(end)) ? end + 1 : end;
    return fault(next < text.length ? 'unexpected-character' : 'empty-identifier', next, part);
}

const { codeAt, DOT, HYPHEN, isDigit, isLetter, PLUS, startOfNumbers, ZERO } = characters;
function numberName(index) {
    return index === 0 ? 'major number' : index === 1 ? 'minor number' : 'patch number';
}
function scanSemver(text) {
    let major = 0;
    let minor = 0;
    let patch = 0;
    let at = startOfNumbers(text);
    let code = -1;
    for (let index = 0; index < 3; index++) {
        if (index > 0) {
            if (code !== DOT)
                return missingDot(code, at, index);
            at++;
        }
        const start = at;
        let small = 0;
        for (code = codeAt(text, at); isDigit(code); code = codeAt(text, ++at))
            small = small * 10 + (code - ZERO);
        if (at === start)
            return fault(code < 0 || code === DOT ? 'missing-number' : 'unexpected-character', at, numberName(index));
        if (at - start > 1 && text.charCodeAt(start) === ZERO)
            return fault('leading-zero', start, numberName(index));
        const value = at - start > SAFE_DIGITS ? toInteger(text.slice(start, at)) : small;
        if (index === 0)
            major = value;
        else if (index === 1)
            minor = value;
        else
            patch = value;
    }
    let prerelease = '';
    let build = '';
    if (code === HYPHEN) {
        const end = endOfIdentifiers(text, at + 1, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(at + 1, end);
        at = end;
        code = codeAt(text, at);
    }
    if (code === PLUS) {
        const end = endOfIdentifiers(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (code >= 0) {
        return fault('unexpected-character', at, 'patch number');
    }
    return new Version('semver', text, major, minor, patch, prerelease, build);
}
function missingDot(code, at, index) {
    const numbersEnd = code < 0 || code === HYPHEN || code === PLUS;
    return numbersEnd
        ? fault('missing-number', at, numberName(index))
        : fault('unexpected-character', at, numberName(index - 1));
}
function endOfIdentifiers(text, from, part) {
    const isPrerelease = part === 'prerelease label';
    let start = from;
    let isNumber = true;
    for (let at = from;; at++) {
        const code = codeAt(text, at);
        if (isDigit(code))
            continue;
        if (isLetter(code) || code === HYPHEN) {
            isNumber = false;
            continue;
        }
        if (code >= 0 && code !== DOT && !(code === PLUS && isPrerelease))
            return fault('unexpected-character', at, part);
        if (at === start)
            return fault('empty-identifier', at, part);
        if (isPrerelease && isNumber && at - start > 1 && text.charCodeAt(start) === ZERO)
            return fault('leading-zero', start, part);
        if (code !== DOT)
            return at;
        start = at + 1;
        isNumber = true;
    }
}
function numberLength(label, start) {
    let at = start;
    while (isDigit(codeAt(label, at)))
        at++;
    return at === label.length || label.charCodeAt(at) === DOT ? at - start : 0;
}
function compareSemverLabels(a, b) {
    if (a === b)
        return 0;
    if (a === '')
        return 1;
    if (b === '')
        return -1;
    let start = 0;
    let at = 0;
    for (; codeAt(a, at) === codeAt(b, at); at++)
        if (a.charCodeAt(at) === DOT)
            start = at + 1;
    const digitsA = numberLength(a, start);
    const digitsB = numberLength(b, start);
    if (digitsA !== digitsB) {
        if (digitsA === 0 || digitsB === 0)
            return digitsA === 0 ? 1 : -1;
        return digitsA < digitsB ? -1 : 1;
    }
    const codeA = codeAt(a, at);
    const codeB = codeAt(b, at);
    return (codeA === DOT ? 0 : codeA) < (codeB === DOT ? 0 : codeB) ? -1 : 1;
}

function scanUnbounded(text, scheme) {
    if (scheme === 'semver')
        return scanSemver(text);
    return scheme === 'loose' ? scanLoose(text) : scanPep440(text);
}
function scanVersion(text, scheme) {
    if (text.length === 0)
        return fault('empty', 0, 'major number');
    if (text.length > LONGEST_VERSION)
        return fault('too-long', LONGEST_VERSION, 'major number');
    return scanUnbounded(text, scheme);
}
function schemeFor(options, version) {
    checkOptions(options);
    if (options?.scheme !== undefined)
        return choose('scheme', options.scheme, SCHEMES);
    return version instanceof Version ? version.scheme : 'semver';
}
function toVersion(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof Version))
            throw new TypeError(`A version is a string or a Version, not ${typeof version}.`);
        return version.scheme === scheme ? version : toVersion(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    if (scanned instanceof Version)
        return scanned;
    throw new VersionError(version, scheme, scanned);
}
function toVersionOrNothing(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof Version))
            return undefined;
        return version.scheme === scheme ? version : toVersionOrNothing(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    return scanned instanceof Version ? scanned : undefined;
}
function parseVersion(text, options) {
    return Object.freeze(toVersion(text, schemeFor(options, text)));
}

function compareKeys(a, b, padding, start) {
    for (let index = start; index < a.length || index < b.length; index++) {
        const left = a[index] ?? padding;
        const right = b[index] ?? padding;
        if (left === right)
            continue;
        if ((typeof left === 'string') !== (typeof right === 'string'))
            return typeof left === 'string' ? 1 : -1;
        return left < right ? -1 : 1;
    }
    return 0;
}
function compareFirstThree(a, b) {
    if (a.major !== b.major)
        return a.major < b.major ? -1 : 1;
    if (a.minor !== b.minor)
        return a.minor < b.minor ? -1 : 1;
    if (a.patch !== b.patch)
        return a.patch < b.patch ? -1 : 1;
    return 0;
}
function compareCores(a, b) {
    if (a.rank === undefined && b.rank === undefined)
        return compareFirstThree(a, b);
    const epochA = a.rank?.epoch ?? 0;
    const epochB = b.rank?.epoch ?? 0;
    if (epochA !== epochB)
        return epochA < epochB ? -1 : 1;
    return compareFirstThree(a, b) || compareKeys(a.rank?.numbers ?? [], b.rank?.numbers ?? [], 0, 3);
}
function compareLabels(a, b) {
    if (a.rank === undefined || b.rank === undefined)
        return compareSemverLabels(a.prerelease, b.prerelease);
    return compareKeys(a.rank.label, b.rank.label, -1, 0);
}
function compare(a, b) {
    if (a.rank === undefined || b.rank === undefined) {
        return compareFirstThree(a, b) || compareSemverLabels(a.prerelease, b.prerelease);
    }
    return compareCores(a, b) || compareLabels(a, b) || compareKeys(a.rank.build, b.rank.build, -1, 0);
}

function dotted(text, scheme) {
    if (scheme === 'semver' || !text.includes('_'))
        return text;
    return text.replace(/^(v?\d+(?:_\d+)+)(?!\.?\d)(_?)/i, (_, numbers, end) => numbers.replaceAll('_', '.') + (end && '-'));
}
function afterPrefix(written, prefix) {
    return written.startsWith(prefix) ? written.slice(prefix.length) : written;
}
function versionOfTag({ prefix, scheme, isIgnored, admits }, tag) {
    if (!tag.startsWith(prefix) || isIgnored(tag))
        return undefined;
    const version = toVersionOrNothing(dotted(tag.slice(prefix.length), scheme), scheme);
    return version && admits?.(version) === false ? undefined : version;
}
function isRelease({ prerelease, rank }) {
    return !/^x(\.|-|$)/i.test(prerelease) && rank?.numbers.length !== 1;
}
function lenientSeries(prefix) {
    return { prefix, scheme: 'loose', isIgnored: () => false, admits: isRelease };
}
function readLeniently(text) {
    return (toVersionOrNothing(dotted(text), 'loose') ?? (text.includes('.') ? toVersionOrNothing(text, 'pep440') : undefined));
}
function vOf(tag, prefix) {
    return /^v/i.exec(afterPrefix(tag, prefix))?.[0] ?? '';
}
function tagFor(version, { prefix, firstV }, model) {
    const text = version.toString();
    if (!model)
        return prefix + (firstV ?? (prefix === '' ? 'v' : '')) + text;
    const hasUnderscores = /^v?\d+_\d/i.test(afterPrefix(model, prefix));
    return (prefix +
        vOf(model, prefix) +
        (hasUnderscores ? text.replace(/^[\d.]*\d/, (numbers) => numbers.replaceAll('.', '_')) : text));
}
function tagForFile(version, series, model, previous) {
    const tag = tagFor(version, series, model);
    const isRebuilt = series.scheme === 'loose' && previous !== undefined && compareCores(version, previous) === 0;
    return model?.includes('+') === false && !isRebuilt && version.build ? tag.slice(0, tag.lastIndexOf('+')) : tag;
}
function typedModel(written, { prefix, isLearnt }) {
    return isLearnt && prefix !== '' && written.startsWith(prefix) ? written : undefined;
}
function readWritten(written, series) {
    const { prefix, scheme } = series;
    const read = scanVersion(dotted(afterPrefix(written, prefix), scheme), scheme);
    return read instanceof Version ? read : { id: 'invalid-version', why: 'spelling', written, fault: read, series };
}
function candidateStarts(name, starts) {
    return Array.from(name.matchAll(starts), (match) => match.index).filter((index) => name.length - index <= LONGEST_VERSION);
}
function prefixOf(name, scheme) {
    const start = candidateStarts(name, /(?<=^|[/@_-])v?\d/gi).find((index) => toVersionOrNothing(name.slice(index), scheme));
    return start === undefined ? undefined : name.slice(0, start);
}
function apparentPrefixOf(name) {
    return name.slice(0, Math.max(name.search(/(?<=^|[/@_-])v?\d+(\.|$)/i), 0));
}
function readUnderAnyScheme(text, preferred) {
    if (!/^v?(\d+!)?\d+[._]\d/i.test(text))
        return undefined;
    for (const scheme of [preferred, ...SCHEMES]) {
        const version = toVersionOrNothing(text, scheme);
        if (version)
            return version;
    }
    return undefined;
}
function canStartTag(prefix) {
    return !/[\p{Cc} ~^:?*[\\]|\.\.|^refs\/tags\//u.test(prefix);
}
function guessReading(name, preferred) {
    for (const index of candidateStarts(name, /(?<![a-z\d]|\d\.)v\d|(?<!\d|\d\.)\d/gi)) {
        const version = readUnderAnyScheme(name.slice(index), preferred);
        if (version)
            return { prefix: name.slice(0, index), version };
    }
    return undefined;
}
function abbreviationIn(text) {
    return /^v?(\d+(?:\.\d+)?)$/i.exec(text)?.[1];
}
function abbreviationsOf({ major, minor, rank }) {
    return [`${major}`, `${major}.${minor}`].slice(0, (rank?.numbers.length ?? 3) - 1);
}

class InputError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'InputError';
        this.cure = cure;
    }
}

const DIALECTS = ['npm', 'cargo', 'go-version', 'blang', 'phar-io'];

const NUMBER_PARTS = ['major', 'minor', 'patch'];
[...NUMBER_PARTS, 'prerelease'];
function respell(version, text) {
    const scanned = scanUnbounded(text, version.scheme);
    if (scanned instanceof Version)
        return Object.freeze(scanned);
    throw new VersionError(text, version.scheme, scanned);
}
function countUp(digits) {
    return String(successor(toInteger(digits))).padStart(digits.length, '0');
}
function bumpNumber(version, index) {
    const core = version.core();
    const epoch = core.original.slice(0, core.original.indexOf('!') + 1);
    const numbers = core.original.slice(epoch.length).split('.');
    if (compare(version, core) < 0 && numbers.slice(index + 1).every((digits) => toInteger(digits) === 0))
        return core;
    const length = Math.max(index + 1, Math.min(numbers.length, 3));
    const next = Array.from({ length }, (_, at) => {
        const digits = numbers[at] ?? '0';
        return at < index ? digits : at === index ? countUp(digits) : '0';
    });
    return respell(version, epoch + next.join('.'));
}

const OPTIONS = {
    version: { kind: 'text', default: 'auto', help: 'The proposed version; or auto; or draft' },
    tag: { kind: 'text', help: 'An existing tag to check' },
    versionFile: { kind: 'list', help: 'Files that hold the version: path, path#dotted.key or auto' },
    versionPattern: { kind: 'text', help: 'A regular expression whose groups find the version' },
    packages: {
        kind: 'list',
        isGlobs: true,
        default: 'auto',
        help: 'Whose versions are read: auto, all or globs of folders',
    },
    paths: { kind: 'list', isGlobs: true, help: 'Globs of the files whose change calls for a bump' },
    previousVersion: { kind: 'text', help: 'Compare with this version and read no tags' },
    base: { kind: 'text', help: 'Also compare with the version file at this git ref' },
    prereleasePolicy: {
        kind: 'text',
        default: 'tiebreaker',
        values: ['tiebreaker', 'strict', 'forbid'],
        aliases: { npm: 'tiebreaker', 'go-version': 'strict' },
        help: 'Which prereleases pass',
    },
    backports: {
        kind: 'text',
        default: 'auto',
        values: ['auto', 'allow', 'deny'],
        help: 'Whether a version below the highest may pass',
    },
    unchanged: {
        kind: 'text',
        default: 'fail',
        values: ['fail', 'pass', 'pass-on-same-commit'],
        help: 'What the same version again does',
    },
    scheme: { kind: 'text', default: 'auto', values: ['auto', ...SCHEMES], help: 'How versions are written' },
    tagPrefix: { kind: 'text', help: 'What stands before the version in tags, if not what is learnt' },
    ignoreTags: { kind: 'list', help: 'Tag names or globs that are not releases' },
    constraint: { kind: 'text', help: 'A range that the version must satisfy' },
    constraintDialect: { kind: 'text', default: 'npm', values: DIALECTS, help: 'The syntax of that range' },
    allowedBumps: {
        kind: 'list',
        default: 'major, minor, patch',
        values: NUMBER_PARTS,
        help: 'The steps that may be taken',
    },
    sequential: { kind: 'boolean', default: 'false', help: 'Refuse skipped numbers' },
    branches: { kind: 'list', isGlobs: true, help: 'Globs of the branches that the commit may be on' },
    signed: { kind: 'boolean', default: 'false', help: 'Refuse a tag with no verified signature' },
    tagsFrom: { kind: 'text', default: 'auto', values: ['auto', 'github', 'git', 'local'], help: 'Where tags are read' },
    warnOnly: { kind: 'boolean', default: 'false', help: 'Report a refused version, but succeed' },
    workingDirectory: { kind: 'text', default: '.', help: 'Where version files and git are looked for' },
    token: { kind: 'text', help: "A token for GitHub's API" },
};
const OPTION_KEYS = Object.keys(OPTIONS);
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function keyword(key, text, values, aliases = {}) {
    const word = text.toLowerCase();
    const value = Object.hasOwn(aliases, word) ? aliases[word] : values.find((candidate) => candidate === word);
    if (value !== undefined)
        return value;
    const accepted = [...values, ...Object.keys(aliases)];
    const meant = closest(word, accepted);
    const separators = OPTIONS[key].kind === 'list' ? ', with commas between them' : '';
    throw new InputError(`"${kebabCase(key)}" does not take ${quote(text)}.`, `${meant ? `Did you mean ${meant}? ` : ''}Use ${listOf(accepted)}${separators}.`);
}
function split(text, isGlobs) {
    return isGlobs ? (text.match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? []) : text.split(/[,\r\n]/);
}
function itemsOf(key, value, { kind, isGlobs }) {
    if (value === undefined || value === null)
        return [];
    if (kind === 'boolean' && typeof value === 'boolean')
        return [String(value)];
    const given = kind !== 'list' ? [value] : typeof value === 'string' ? split(value, isGlobs) : [value].flat();
    if (!given.every((item) => typeof item === 'string')) {
        const wanted = { text: 'a string', list: 'a string or an array of strings', boolean: 'true or false' }[kind];
        throw new InputError(`"${kebabCase(key)}" is of the wrong type.`, `Pass ${wanted}.`);
    }
    return given.map((item) => item.trim()).filter(Boolean);
}
function settingOf(key, value) {
    const option = OPTIONS[key];
    const given = itemsOf(key, value, option);
    const items = given.length > 0 ? given : itemsOf(key, option.default, option);
    const values = option.kind === 'boolean' ? ['true', 'false'] : option.values;
    const words = values ? items.map((item) => keyword(key, item, values, option.aliases)) : items;
    if (option.kind === 'list')
        return [...new Set(words)];
    return option.kind === 'boolean' ? words[0] === 'true' : (words[0] ?? '');
}
function checkPrefix(prefix) {
    if (prefix !== '*' && !canStartTag(prefix)) {
        throw new InputError(`"tag-prefix" is ${quote(prefix)}, and no tag's name can start with that.`, 'Give the exact text that stands before the version, such as "cli/", or "*" alone. It is no glob and no pattern.');
    }
}
function packagesIn(items) {
    const keyword = items.find((item) => /^(auto|all)$/i.test(item));
    if (keyword === undefined)
        return items;
    if (items.length === 1)
        return [keyword.toLowerCase()];
    throw new InputError(`"packages" has ${quote(keyword)} among other items.`, 'Give auto or all alone, or only globs. Globs that all start with "!" leave packages out of those that are found.');
}
function tokenIn(options) {
    const token = options?.token;
    return typeof token === 'string' ? token.trim() : '';
}
function readSettings(options) {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
        throw new InputError('The options are not an object.', 'Pass one, such as { version: "1.2.3" }.');
    }
    const given = { ...options };
    for (const key of Object.keys(given)) {
        if (Object.hasOwn(OPTIONS, key))
            continue;
        const meant = closest(key, OPTION_KEYS);
        throw new InputError(`There is no option ${quote(key)}.`, meant ? `Did you mean "${meant}"?` : `Use ${listOf(OPTION_KEYS)}.`);
    }
    const table = Object.fromEntries(OPTION_KEYS.map((key) => [key, settingOf(key, given[key])]));
    const settings = {
        ...table,
        packages: packagesIn(table.packages),
        versionFile: table.versionFile.filter((item) => item !== 'auto'),
        findsVersionFile: table.versionFile.includes('auto'),
        isVersionEmpty: typeof given.version === 'string' && given.version.trim() === '',
    };
    checkPrefix(settings.tagPrefix);
    if (/[^!-~]/.test(settings.token))
        throw new InputError('The token holds a space or a character that no token has.', 'Pass the token alone.');
    if (settings.base.startsWith('-') || /\p{Cc}/u.test(settings.base)) {
        throw new InputError(`"base" is ${quote(settings.base)}, which is no git ref.`, 'Name a branch, a tag or a commit, such as origin/main.');
    }
    return settings;
}

const MOST_TAGS = 1_000_000;
const LARGEST_LISTING = 2 ** 29 - 2 ** 20;
const TAG_REFS = 'refs/tags/';
function tagOfRef(ref) {
    return ref?.startsWith(TAG_REFS) ? ref.slice(TAG_REFS.length) : undefined;
}
class RepositoryError extends Error {
    constructor(message, cure, isPassing = false) {
        super(message);
        this.name = 'RepositoryError';
        this.cure = cure;
        this.isPassing = isPassing;
    }
}
class FinalError extends RepositoryError {
}
function asRepositoryError(error) {
    if (error instanceof RepositoryError)
        return error;
    throw error;
}
async function ifReadable(question) {
    const answer = await question.catch(asRepositoryError);
    return answer instanceof RepositoryError ? undefined : answer;
}
async function either(first, second) {
    try {
        return await first();
    }
    catch (error) {
        const failure = asRepositoryError(error);
        if (failure instanceof FinalError)
            throw failure;
        try {
            return await second(failure);
        }
        catch (secondError) {
            if (secondError instanceof FinalError)
                throw secondError;
            const { message, cure, isPassing } = asRepositoryError(secondError);
            throw new RepositoryError(`${failure.message} ${message}`, `${failure.cure} Or: ${cure}`, failure.isPassing || isPassing);
        }
    }
}
function remember(memory, key, make) {
    if (!memory.has(key))
        memory.set(key, make());
    return memory.get(key);
}
function tooManyTags() {
    return new RepositoryError('The repository has more than 1,000,000 tags, which is the limit.', 'Delete tags that are not releases, or name the latest release in "previous-version".');
}
async function areOnOneCommit(tags, a, b) {
    return (await tags.commitOf(a)) === (await tags.commitOf(b));
}
async function commitOf(revision) {
    return typeof revision === 'string' ? revision : revision.in.commitOf(revision.tag);
}
function shortId(commit) {
    return commit.slice(0, 7);
}

const PLAINLY_BARE = /^v?\d+\.\d+\.\d[^/@]*$/i;
const VERSION_STARTS = [
    /(?<![^_-])v?(?:\d+!)?\d+\.\d+\.\d/i,
    /(?<![^_-])(?<!\d_|\d[a-z]*_(?=\d+_))v?(?:(?:\d+!)?\d+\.\d|\d+(?:_\d+)+(?!\.?\d))|(?<=_)v?\d+\.\d/i,
    /(?:(?<![a-z\d]|\d\.)v|(?<!\d|\d[._]))(?:\d+\.\d|\d+(?:_\d+)+(?!\.?\d))/i,
];
const GENERIC = new Set([
    'r',
    'rel',
    'release',
    'releases',
    'v',
    'ver',
    'version',
    'versions',
    'tag',
    'tags',
    'parent',
    'root',
    'monorepo',
    'workspace',
]);
function prefixIn(name) {
    if (PLAINLY_BARE.test(name))
        return '';
    const from = Math.max(name.lastIndexOf('/') + 1, name.lastIndexOf('@') + 1, name.length - LONGEST_VERSION);
    const tail = name.slice(from);
    for (const pattern of VERSION_STARTS) {
        const start = tail.search(pattern);
        if (start >= 0)
            return name.slice(0, from + start);
    }
    return undefined;
}
function prefixOfLoneNumber(name) {
    return /^(\D*?)(?:(?<![a-z])v)?\d+$/i.exec(name.slice(0, LONGEST_VERSION))?.[1];
}
function stemOf(prefix) {
    return prefix
        .toLowerCase()
        .replace(/(?<=^|[/@_-])v{1,2}\.?$/, '')
        .replace(/[/@_-]$/, '');
}
function isRespelt(prefix, meant) {
    const [stem, other] = [prefix, meant].map((each) => stemOf(each).replace(/^v$/, ''));
    return stem === other;
}
function isSlip(prefix, meant) {
    if (isRespelt(prefix, meant))
        return true;
    const [a, b] = [prefix.toLowerCase(), meant.toLowerCase()];
    let at = 0;
    while (at < a.length && a[at] === b[at])
        at++;
    const alike = Math.max(Math.max(a.length, b.length) - at - 2, 0);
    const [ours = '', theirs = ''] = [a, b].map((each) => each.slice(at, Math.max(each.length - alike, at)));
    if (Math.abs(a.length - b.length) > 1 || a.slice(at + ours.length) !== b.slice(at + theirs.length))
        return false;
    return editDistance(ours, theirs) < 2;
}
function wordsOf(name) {
    return name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
function nameIn(text) {
    return wordsOf(text).join('-');
}
function subjectIn(text) {
    return wordsOf(text)
        .filter((word) => !GENERIC.has(word))
        .join('-');
}

const NO_TWINS = [];
function startBelow(floor, version, tag) {
    if (compareCores(version, floor) >= 0 || lineOf(version) === lineOf(floor))
        return undefined;
    const numbers = majorOf(version) === majorOf(floor) ? /^v?[\d!]+\.\d+\./i : /^v?[\d!]+\./i;
    const start = numbers.exec(version.original)?.[0];
    return start && tag.slice(0, -version.original.length) + start;
}
function releasesAmong(tags, series, leftOut, strays = new Set()) {
    return (visit) => {
        let passedOver;
        for (let index = tags.length - 1; index >= 0; index--) {
            const tag = tags[index] ?? '';
            if ((passedOver !== undefined && tag.startsWith(passedOver)) || leftOut.includes(tag))
                continue;
            const version = versionOfTag(series, tag);
            const floor = version && visit(version, tag);
            if (floor)
                passedOver = startBelow(floor, version, tag);
            else if (!version && tag.startsWith(series.prefix))
                strays.add(tag);
        }
    };
}
function onlyThose(releases, test) {
    return (visit) => {
        let floor;
        releases((version, tag) => (test(version) ? (floor = visit(version, tag)) : floor));
    };
}
function highestReleases(releases, count) {
    const highest = [];
    releases((version, tag) => {
        const at = highest.findIndex((other) => (compare(version, other.version) || (tag > other.tag ? 1 : -1)) > 0);
        highest.splice(at < 0 ? highest.length : at, 0, { version, tag, twins: NO_TWINS });
        highest.length = Math.min(highest.length, count);
        return highest[count - 1]?.version;
    });
    return highest;
}
function nameOf({ tag, version }) {
    return tag || version.toString();
}
function keep(best, version, tag, direction) {
    const order = best ? compare(version, best.version) : direction;
    if (!best || order === direction)
        return { version, tag, twins: NO_TWINS };
    if (order !== 0)
        return best;
    const twins = best.twins === NO_TWINS ? [] : best.twins;
    twins.push(tag > best.tag ? best.tag : tag);
    return tag > best.tag ? { version, tag, twins } : { ...best, twins };
}
function survey(releases, proposed) {
    let below;
    let above;
    let top;
    let same;
    let stableBelow;
    let hasStableAbove = false;
    releases((version, tag) => {
        const side = proposed ? compare(version, proposed) : -1;
        if (side < 0) {
            below = keep(below, version, tag, 1);
            if (!version.isPrerelease)
                stableBelow = keep(stableBelow, version, tag, 1);
        }
        else if (side > 0) {
            above = keep(above, version, tag, -1);
            top = keep(top, version, tag, 1);
            hasStableAbove ||= !version.isPrerelease;
        }
        else {
            same = keep(same, version, tag, 1);
        }
        return stableBelow?.version;
    }, proposed);
    return { highest: top ?? same ?? below, below, above, same, stableBelow, hasStableAbove };
}
function majorOf({ rank, major }) {
    return `${rank?.epoch ?? 0}!${major}`;
}
function lineOf(version) {
    return `${majorOf(version)}.${version.minor}`;
}
function lineTops(releases, floor) {
    const tops = new Map();
    releases((version, tag) => {
        const line = lineOf(version);
        if (!floor || compare(version, floor) >= 0)
            tops.set(line, keep(tops.get(line), version, tag, 1));
        return floor;
    });
    return [...tops.values()].sort((a, b) => compare(a.version, b.version));
}

function isSemver({ tag, version }) {
    return tag.endsWith(version.original) && toVersionOrNothing(version.original, 'semver') !== undefined;
}
class TagGroup {
    constructor(prefix) {
        this.names = [];
        this.prefix = prefix;
    }
    add(name) {
        this.names.push(name);
    }
    has(name) {
        return this.names.includes(name);
    }
    releases(series, leftOut) {
        return releasesAmong(this.names, series, leftOut);
    }
    hasRelease(leftOut) {
        const [series, first = ''] = [lenientSeries(this.prefix), this.names[0]];
        if (!leftOut.includes(first) && versionOfTag(series, first))
            return true;
        return survey(this.releases(series, leftOut), undefined).highest !== undefined;
    }
    strays(series, leftOut, floor) {
        const strays = new Set();
        releasesAmong(this.names, series, leftOut, strays)(() => floor);
        return [...strays];
    }
    nonSemver(leftOut, floor) {
        const found = [];
        this.releases(lenientSeries(this.prefix), leftOut)((version, tag) => {
            if ((!floor || compare(version, floor) > 0) && !isSemver({ version, tag }))
                found.push({ version, tag, twins: [] });
            return floor;
        });
        return found.sort((a, b) => compare(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
    }
}
function shownPrefixOf(name) {
    return prefixIn(name) ?? apparentPrefixOf(name);
}
class Catalog {
    #names;
    #isIgnored;
    #Group;
    #shown;
    #chosen = new Map();
    #prefixes;
    #named;
    constructor(names, isIgnored, Group = TagGroup) {
        this.#names = [...names];
        this.#isIgnored = isIgnored;
        this.#Group = Group;
    }
    add(name) {
        this.#names.push(name);
        if (this.#shown)
            this.#file(name, this.#shown);
        for (const group of this.#chosen.values())
            this.#offer(name, group);
    }
    #file(name, groups) {
        if (this.#isIgnored(name))
            return;
        const prefix = shownPrefixOf(name);
        let group = groups.get(prefix);
        if (!group) {
            groups.set(prefix, (group = new this.#Group(prefix)));
            this.#prefixes = this.#named = undefined;
        }
        group.add(name);
    }
    #offer(name, group) {
        if (name.startsWith(group.prefix) && !this.#isIgnored(name))
            group.add(name);
    }
    #groups() {
        if (this.#shown)
            return this.#shown;
        const groups = new Map();
        for (const name of this.#names)
            this.#file(name, groups);
        return (this.#shown = groups);
    }
    has(name) {
        if (!this.#shown || this.#isIgnored(name))
            return this.#names.lastIndexOf(name) >= 0;
        return this.shown(shownPrefixOf(name)).has(name);
    }
    prefixes() {
        const groups = this.#groups();
        return (this.#prefixes ??= [...groups.keys()].sort());
    }
    prefixesNaming(name) {
        if (!this.#named) {
            const named = new Map();
            for (const prefix of this.prefixes()) {
                for (const key of new Set([nameIn(prefix), subjectIn(prefix)]))
                    named.set(key, [...(named.get(key) ?? []), prefix]);
            }
            this.#named = named;
        }
        return this.#named.get(name) ?? [];
    }
    shown(prefix) {
        return this.#groups().get(prefix) ?? new this.#Group(prefix);
    }
    of({ prefix, isLearnt }) {
        if (isLearnt)
            return this.shown(prefix);
        const known = this.#chosen.get(prefix);
        if (known)
            return known;
        const group = new this.#Group(prefix);
        for (const name of this.#names)
            this.#offer(name, group);
        this.#chosen.set(prefix, group);
        return group;
    }
}

function matchesAt(piece, name, start) {
    return piece.every((character, index) => character === '?' || character === name[start + index]);
}
function matchesPieces([first = [], ...rest], name) {
    const last = rest.pop();
    if (last === undefined)
        return first.length === name.length && matchesAt(first, name, 0);
    const end = name.length - last.length;
    if (first.length > end || !matchesAt(first, name, 0) || !matchesAt(last, name, end))
        return false;
    let at = first.length;
    for (const piece of rest) {
        while (at + piece.length <= end && !matchesAt(piece, name, at))
            at++;
        at += piece.length;
        if (at > end)
            return false;
    }
    return true;
}
function globMatcher(globs) {
    const literals = new Set(globs);
    const patterns = globs
        .filter((glob) => /[*?]/.test(glob))
        .map((glob) => ({
        start: glob.slice(0, glob.search(/[*?]/)),
        pieces: glob.split('*').map((piece) => Array.from(piece)),
    }));
    if (globs.length === 0)
        return () => false;
    return (name) => literals.has(name) ||
        patterns.some(({ start, pieces }) => name.startsWith(start) && matchesPieces(pieces, Array.from(name)));
}

function once(compute) {
    let result;
    return () => (result ??= compute());
}

const onDemand$1 = {
    constraint: once(() => Promise.resolve().then(() => require('./options-constraint.js'))),
    drafts: once(() => Promise.resolve().then(() => require('./project-draft.js'))),
    prefix: once(() => Promise.resolve().then(() => require('./project-learning-prefix.js'))),
    scheme: once(() => Promise.resolve().then(() => require('./project-learning-scheme.js'))),
    files: once(() => Promise.resolve().then(() => require('./project-version-files.js')).then(n => n.versionFiles)),
    fileProposals: once(() => Promise.resolve().then(() => require('./project-file-proposals.js'))),
    package: once(() => Promise.resolve().then(() => require('./project-packages-package.js'))),
    packages: once(() => Promise.resolve().then(() => require('./project-packages-proposals.js'))),
    ownManifests: once(() => Promise.resolve().then(() => require('./project-packages-own-manifests.js'))),
    changes: once(() => Promise.resolve().then(() => require('./project-changes.js'))),
    chained: once(() => Promise.resolve().then(() => require('./project-chained.js'))),
    goModule: once(() => Promise.resolve().then(() => require('./project-go-module.js'))),
    base: once(() => Promise.resolve().then(() => require('./project-base.js'))),
};

function baseLookup({ base }, { pull }, { repository }) {
    if (base !== '')
        return once(async () => ({ commit: await repository.resolve(base), name: base }));
    if (!pull)
        return undefined;
    return once(async () => ({
        commit: pull.baseCommit ?? (await repository.branchTip(pull.baseBranch)),
        name: pull.baseBranch,
    }));
}
function listingLookup({ previousVersion, tagPrefix }, isIgnored, { repository }) {
    const named = { tags: undefined, catalog: new Catalog([tagOfRef(previousVersion) ?? previousVersion], () => false) };
    const listings = new Map();
    return async (prefix) => {
        if (previousVersion !== '')
            return named;
        const tags = await repository.listTags(tagPrefix === '' ? '' : prefix);
        return remember(listings, tags, () => ({ tags, catalog: new Catalog(tags.names, isIgnored) }));
    };
}
async function contextOf(settings, given, opened) {
    const { constraint, constraintDialect } = settings;
    const range = constraint === '' ? undefined : (await onDemand$1.constraint()).readConstraint(constraint, constraintDialect);
    const isIgnored = globMatcher(settings.ignoreTags);
    const listing = listingLookup(settings, isIgnored, opened);
    const { startedBy } = given;
    const run = startedBy && settings.tag === ''
        ? await (await onDemand$1.chained()).settleChainedRun(given, startedBy, listing, opened.repository)
        : given;
    const goModule = opened.namedFiles.find(({ path, pattern }) => /(^|\/)go\.mod$/.test(path) && !pattern);
    return {
        repository: opened.repository,
        namedFiles: opened.namedFiles.filter((file) => file !== goModule),
        goModuleFile: goModule?.path,
        settings,
        policy: { ...settings, range },
        run,
        isIgnored,
        listing,
        base: baseLookup(settings, run, opened),
    };
}

const FAILING_STATUSES = [
    'invalid-version',
    'mismatch',
    'not-bumped',
    'duplicate',
    'regression',
    'prerelease-refused',
    'bump-refused',
    'gap',
    'out-of-range',
    'wrong-branch',
    'unsigned',
    'error',
];

class Halted extends Error {
    constructor(finding) {
        super(finding.why);
        this.finding = finding;
    }
}
function rankOf({ id }) {
    const rank = FAILING_STATUSES.indexOf(id);
    return rank < 0 ? FAILING_STATUSES.length : rank;
}
function inOrder(findings) {
    return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}

async function findProposals(context) {
    const { settings, run, namedFiles } = context;
    const tag = (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? '');
    const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted';
    const text = tagOfRef(settings.version) ?? settings.version;
    const typed = { origin: { kind: 'input' }, text, tag, isTagDeleted };
    const only = (proposal) => ({ proposed: [{ proposal, findings: [] }], findings: [] });
    const keyword = settings.version.toLowerCase();
    if (keyword === 'draft')
        return { proposed: [await (await onDemand$1.drafts()).proposeDraft(typed, context)], findings: [] };
    if (keyword !== 'auto' && (text !== tag || tag === ''))
        return only(typed);
    if (tag !== '')
        return only({ ...typed, origin: { kind: 'tag', tag }, text: tag });
    if (settings.isVersionEmpty && namedFiles.length === 0)
        throw new Halted({ id: 'error', why: 'empty-version' });
    return (await onDemand$1.fileProposals()).proposeFromFiles(typed, context);
}

const LARGEST_FILE = 32 * 2 ** 20;
class ManifestError extends Error {
    constructor(kind, message, cure, where) {
        super(message);
        this.name = 'ManifestError';
        this.kind = kind;
        this.cure = cure;
        this.file = where?.file;
        this.line = where?.line;
    }
}
function tooLarge(path) {
    return new ManifestError('limit', `${quote(path)} is larger than 32 MiB, the limit for a version file.`, 'Set "version-file" to a smaller file that holds the version.', { file: path });
}
function outside(path) {
    return new ManifestError('outside', `${quote(path)} leads out of the workspace.`, 'Name a file inside the repository.');
}
function isSoundFile(error) {
    return error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed');
}
async function ifWritten(find) {
    try {
        return await find();
    }
    catch (error) {
        if (isSoundFile(error))
            return undefined;
        throw error;
    }
}
async function unlessBroken(reading) {
    try {
        return await reading;
    }
    catch (error) {
        if (error instanceof ManifestError)
            return undefined;
        throw error;
    }
}

class Unseen extends Error {
    constructor(reason, isPassing = false) {
        super(reason);
        this.kind = 'unseen';
        this.isPassing = isPassing;
    }
}
async function orUnseen(question) {
    try {
        return await question;
    }
    catch (error) {
        if (error instanceof Unseen)
            return error;
        throw error;
    }
}
async function forAnyTag(release, question) {
    for (const tag of [release.tag, ...release.twins.toSorted()])
        if (await question(tag))
            return true;
    return false;
}

const RELEASES_TO_ABANDON = 3;
function hasPlaceholderLabel({ prerelease }) {
    return /snapshot$|^dev0?$/i.test(prerelease);
}
function arePrereleasesOfOneXyz(a, b) {
    return a.isPrerelease && b.isPrerelease && compareCores(a, b) === 0;
}
function withoutPrereleasesOf(releases, prerelease) {
    return onlyThose(releases, (version) => !arePrereleasesOfOneXyz(version, prerelease));
}
async function isAbandoned(prerelease, releases, history) {
    let [containing, lacking, lower] = [0, 0, prerelease];
    while (containing < RELEASES_TO_ABANDON && lacking < RELEASES_TO_ABANDON) {
        const next = survey(releases, lower.version).stableBelow;
        if (!next)
            return false;
        lower = next;
        if ((await orUnseen(history.isAncestor({ tag: prerelease.tag }, { tag: next.tag }))) === true)
            containing++;
        else
            lacking++;
    }
    return containing === RELEASES_TO_ABANDON;
}
async function abandonedAbove(version, { highest, above }, releases, history) {
    for (const release of highest?.tag === above?.tag ? [highest] : [highest, above]) {
        if (!release?.version.isPrerelease || compareCores(release.version, version) === 0)
            continue;
        const { below } = survey(releases, release.version.core());
        const last = below && compare(below.version, release.version) > 0 ? below : release;
        if (await isAbandoned(last, releases, history))
            return last;
    }
    return undefined;
}

function bumpBetween(baseline, version) {
    if (majorOf(version) !== majorOf(baseline))
        return 'major';
    if (lineOf(version) !== lineOf(baseline))
        return 'minor';
    if (compareCores(version, baseline) !== 0)
        return 'patch';
    return version.isPrerelease ? 'prerelease' : 'release';
}
function forbidRule(version, { prereleasePolicy }) {
    if (prereleasePolicy !== 'forbid' || !version.isPrerelease)
        return undefined;
    return { id: 'prerelease-refused', why: 'forbid', version };
}
function rangeRule(version, { range, prereleasePolicy }) {
    if (!range || range.test(version, { includePrerelease: prereleasePolicy !== 'strict' }))
        return undefined;
    const isForItsLabel = range.test(version, { includePrerelease: true });
    return { id: 'out-of-range', version, range, isForItsLabel };
}
function strictRule(version, baseline, { prereleasePolicy }) {
    if (prereleasePolicy !== 'strict' || !version.isPrerelease)
        return undefined;
    if (baseline?.isPrerelease && compareCores(version, baseline) === 0)
        return undefined;
    return { id: 'prerelease-refused', why: 'strict', version, baseline };
}
function bumpRule(version, baseline, { allowedBumps }) {
    const bump = bumpBetween(baseline, version);
    if (bump === 'prerelease' || bump === 'release' || allowedBumps.includes(bump))
        return undefined;
    const isWithinOneXyz = bump === 'patch' && version.patch === baseline.patch;
    if (isWithinOneXyz)
        return undefined;
    return { id: 'bump-refused', version, baseline, bump, allowed: allowedBumps };
}
function isNextInSequence({ major, minor, patch }, baseline) {
    if (major !== baseline.major)
        return major === successor(baseline.major) && minor === 0 && patch === 0;
    if (minor !== baseline.minor)
        return minor === successor(baseline.minor) && patch === 0;
    return patch === baseline.patch || patch === successor(baseline.patch);
}
function sequenceRule(version, baseline, { sequential }) {
    if (!sequential || version.rank?.epoch !== baseline.rank?.epoch || isNextInSequence(version, baseline))
        return undefined;
    return { id: 'gap', version, baseline };
}
function versionRefusals(version, policy) {
    return [forbidRule(version, policy), rangeRule(version, policy)].filter((finding) => finding !== undefined);
}
function stepRefusals(version, baseline, policy) {
    const sizeRules = baseline ? [bumpRule(version, baseline, policy), sequenceRule(version, baseline, policy)] : [];
    return [strictRule(version, baseline, policy), ...sizeRules].filter((finding) => finding !== undefined);
}

function isObstacle(standing) {
    return standing.kind !== 'backport' && standing.kind !== 'off-branch';
}
async function isBesideBaseline(baseline, above, history) {
    const shared = await history.forkFrom(baseline.tag);
    if (shared === undefined || (await history.isAncestor(shared, { tag: above.tag })))
        return false;
    return !(await history.precedes(baseline.tag));
}
async function leavesAfterBaseline(baseline, above, history) {
    const fork = await history.forkFrom(above.tag);
    if (fork === undefined || fork === (await history.forkFrom(baseline.tag)))
        return false;
    return !(await history.isAncestor(fork, { tag: baseline.tag }));
}
async function branchThatMovedOn(baseline, above, history) {
    if (above.version.isPrerelease)
        return undefined;
    const isCutLater = await orUnseen(leavesAfterBaseline(baseline, above, history));
    const branch = isCutLater && (await history.defaultBranchWithCommit());
    if (!branch || (await history.isAncestor({ tag: above.tag }, branch.tip)))
        return undefined;
    if (isCutLater instanceof Unseen)
        throw isCutLater;
    return branch.name;
}
async function standingInHistory(baseline, above, highest, history) {
    const contains = (release) => forAnyTag(release, (tag) => history.contains(tag));
    for (const release of [highest, above])
        if (await contains(release))
            return { kind: 'contains', release };
    if (!(await contains(baseline)))
        return (await isBesideBaseline(baseline, above, history))
            ? { kind: 'off-branch' }
            : { kind: 'lacks', release: baseline };
    const branch = await branchThatMovedOn(baseline, above, history);
    return branch === undefined ? { kind: 'backport' } : { kind: 'cut-from', release: above, branch };
}
async function standingOf(version, baseline, { above, highest }, { backports }, history) {
    if (above && lineOf(above.version) === lineOf(version))
        return { kind: 'own-line' };
    if (!baseline || !above || !highest)
        return { kind: 'lowest' };
    if (majorOf(baseline.version) !== majorOf(version))
        return { kind: 'other-major', release: baseline };
    if (backports !== 'auto')
        return { kind: backports === 'deny' ? 'denied' : 'backport' };
    return orUnseen(standingInHistory(baseline, above, highest, history));
}

function isUnchangedFrom(base, version) {
    return base !== undefined && (base.isUntouched || compare(version, base.version) === 0);
}
function isExempt(base, version, { unchanged }) {
    return isUnchangedFrom(base, version) && (unchanged === 'pass' || base?.changedFile === false);
}
function isPlaceholderCycle(version, base) {
    if (!base || !arePrereleasesOfOneXyz(version, base.version))
        return false;
    return hasPlaceholderLabel(version) !== hasPlaceholderLabel(base.version);
}
async function whyNotUnchanged(version, same, around, facts) {
    const { policy, history } = facts;
    const standing = around.above && (await standingOf(version, same, around, policy, history));
    if (standing && isObstacle(standing))
        return standing.kind === 'unseen' ? standing : 'superseded';
    if (policy.unchanged === 'pass')
        return undefined;
    const isHere = same.tag !== '' && (await orUnseen(forAnyTag(same, (tag) => history.isAt(tag))));
    if (typeof isHere !== 'boolean')
        return isHere;
    return isHere ? undefined : 'other-commit';
}
async function isRespelling({ tag }, { underCheck, history }) {
    const withoutV = (name) => name.replace(/v(?=\d[^/@]*$)/gi, '');
    return (underCheck !== undefined && withoutV(underCheck) === withoutV(tag) && (await orUnseen(history.isAt(tag))) === true);
}
async function placeAmong(releases, version, facts) {
    const { policy, history } = facts;
    const around = survey(releases, version);
    const { highest, same, above, below } = around;
    const passed = { refusals: [], warnings: [], survey: around };
    const refused = (finding) => ({ ...passed, status: 'ok', refusals: [finding], previous: highest });
    if (!highest)
        return { ...passed, status: facts.base ? 'ok' : 'first-release', previous: undefined };
    if (facts.isFromFile && hasPlaceholderLabel(version) && (!same || above || isPlaceholderCycle(version, facts.base))) {
        const isInTheWay = [above, same].some((each) => each && arePrereleasesOfOneXyz(each.version, version));
        if (isInTheWay)
            return placeAmong(withoutPrereleasesOf(releases, version), version, facts);
    }
    const { unchanged } = policy;
    const hindrance = same && unchanged !== 'fail' ? await whyNotUnchanged(version, same, around, facts) : undefined;
    if (same && unchanged !== 'fail' && !hindrance)
        return { ...passed, status: 'unchanged', previous: same };
    if (!same && !above)
        return { ...passed, status: 'ok', previous: highest };
    const standing = same ? undefined : await standingOf(version, below, around, policy, history);
    if (standing && !isObstacle(standing)) {
        const isOffBranch = standing.kind === 'off-branch' && below;
        return {
            ...passed,
            status: 'backport',
            previous: below,
            warnings: isOffBranch ? [{ id: 'off-branch', baseline: below }] : [],
        };
    }
    const mayBeAbandoned = policy.backports === 'auto' && (standing !== undefined || hindrance === 'superseded');
    const abandoned = mayBeAbandoned && (await abandonedAbove(version, around, releases, history));
    if (abandoned) {
        const placement = await placeAmong(withoutPrereleasesOf(releases, abandoned.version), version, facts);
        return { ...placement, warnings: [{ id: 'abandoned-prerelease', release: abandoned }, ...placement.warnings] };
    }
    if (same)
        return refused({
            id: 'duplicate',
            why: 'released',
            version,
            same,
            unchanged,
            hindrance,
            isRespelling: await isRespelling(same, facts),
        });
    const obstacle = standing ?? { kind: 'lowest' };
    const ownLineTop = obstacle.kind === 'own-line' ? lineTops(releases, version)[0] : undefined;
    return refused({ id: 'regression', why: 'release', version, inTheWay: ownLineTop ?? highest, highest, obstacle });
}
function stopAtBase(version, base, { policy, releases }) {
    const { same, below } = survey(releases, base.version);
    const rest = { warnings: [], baseline: base.version, previous: same ?? below, survey: survey(releases, version) };
    if (isUnchangedFrom(base, version))
        return {
            ...rest,
            status: 'unchanged',
            refusals: isExempt(base, version, policy) ? [] : [{ id: 'not-bumped', version, base }],
        };
    return {
        ...rest,
        status: 'ok',
        refusals: [{ id: 'regression', why: 'base', version, base }, ...versionRefusals(version, policy)],
    };
}
async function judge(version, facts) {
    const { base, policy } = facts;
    const isBelowBase = base && compare(version, base.version) < 0 && !isPlaceholderCycle(version, base);
    if (base && (isUnchangedFrom(base, version) || isBelowBase))
        return stopAtBase(version, base, facts);
    const placement = await placeAmong(facts.releases, version, facts);
    const released = placement.previous?.version;
    const baseline = base && (!released || compare(base.version, released) > 0) ? base.version : released;
    if (placement.status === 'unchanged')
        return { ...placement, baseline };
    const taken = facts.ignoredTagOf?.(version, placement.previous);
    const inTheWay = taken === undefined ? placement.refusals : [{ id: 'duplicate', why: 'ignored', version, tag: taken }];
    const onStep = inTheWay.length > 0 ? inTheWay : stepRefusals(version, baseline, policy);
    return { ...placement, refusals: inOrder([...onStep, ...versionRefusals(version, policy)]), baseline };
}

function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}
function splitSentences(text) {
    const parts = [''];
    for (const [piece] of text.matchAll(/"(?:\\"|[^"])*"|\. (?=[A-Z"])|[^".]+|./gs)) {
        parts.push((parts.pop() ?? '') + (piece === '. ' ? '.' : piece));
        if (piece === '. ')
            parts.push('');
    }
    return parts.filter(Boolean);
}
function describeOrigin(origin) {
    if (origin.kind === 'file')
        return `${origin.file}, line ${origin.line}`;
    if (origin.kind === 'input')
        return 'the "version" input';
    return `the ${origin.kind === 'tag' ? 'tag' : 'draft release'} ${quote(origin.tag)}`;
}

function describeSkip(skip) {
    const subject = `The tag ${quote(skip.tag)}`;
    switch (skip.why) {
        case 'deleted':
            return `${subject} was deleted, so there is nothing to check.`;
        case 'ignored':
            return `${subject} is on "ignore-tags", so it was not checked.`;
        case 'other-package':
            return `${subject} belongs to another package than ${quote(skip.prefix)}, so it was not checked.`;
        case 'moving':
            return `${subject} is a moving tag for ${skip.release}, so it was not checked.`;
    }
}
const PREFIX_REASONS = {
    input: 'as "tag-prefix" says',
    written: 'as the version and earlier tags have it',
    bare: 'as the tags in use have none',
    only: "as no other series can be this package's",
    name: 'by the name of the package or the repository',
    'went-on': 'as that series took over from the earlier tags',
    manifest: 'as the manifest has the version of its highest release',
    new: 'for a series that has no release yet',
    undecided: 'as the tags do not tell',
};
function describeLearnt({ series, learnt }) {
    if (!series || !learnt)
        return '';
    const { scheme } = learnt;
    const reasons = {
        input: 'as "scheme" says',
        semver: 'as nothing calls for another',
        file: 'from',
        habit: 'from earlier releases such as',
    };
    const reason = sentences(reasons[scheme.from], 'example' in scheme && quote(scheme.example));
    const prefix = series.prefix === '' ? 'No prefix' : `Prefix ${quote(series.prefix)}`;
    return `${prefix}, ${PREFIX_REASONS[learnt.prefix]}; scheme ${series.scheme}, ${reason}.`;
}
function isBaseAhead({ base, verdict }) {
    return base !== undefined && (!verdict?.previous || compare(base.version, verdict.previous.version) > 0);
}
function previousSource(outcome) {
    const { base, verdict, tags, proposal } = outcome;
    if (!verdict?.baseline)
        return '';
    if (base && isBaseAhead(outcome))
        return `${proposal?.files?.versions[0].file ?? ''} on ${base.name}`;
    return tags ? `the tag ${quote(verdict.previous?.tag ?? '')}, in ${tags.source}` : 'the "previous-version" input';
}
function passMessage$1(outcome) {
    const { proposal, skip, version, verdict, base, tags } = outcome;
    if (!proposal || !version || !verdict)
        return skip ? describeSkip(skip) : '';
    const { status, baseline, previous, survey } = verdict;
    const text = version.toString();
    if (!baseline)
        return `${text} is the first release: there is no earlier one in ${tags?.source ?? 'sight'}.`;
    if (status === 'unchanged') {
        const isByBase = isUnchangedFrom(base, version);
        return isByBase
            ? `The version is left at ${text} (${describeOrigin(proposal.origin)}), so there is nothing new to release.`
            : `${text} is already released, so there is nothing new to release.`;
    }
    const bump = bumpBetween(baseline, version);
    const step = `${text} is ${bump === 'release' ? 'the release that follows' : `a ${bump} step from`}`;
    const from = base && isBaseAhead(outcome) ? `${baseline.toString()}, the version on ${base.name}` : previous && nameOf(previous);
    if (status === 'backport' && survey.highest)
        return `${step} ${from ?? ''}: a backport, below ${nameOf(survey.highest)}.`;
    const role = isBaseAhead(outcome) ? '' : `, the ${previous?.tag ? 'latest release' : 'previous version'}`;
    return `${step} ${from ?? ''}${role}.`;
}

const SHORTEST_TOKEN = 8;
function describeFinding({ message, cure, command }) {
    return sentences(message, cure, command);
}
function isIncomplete({ findings }) {
    return findings.some(({ id }) => id === 'error');
}
function jsonNumber(value) {
    return typeof value === 'number' ? value : String(value ?? '');
}
function tagName({ underCheck, proposal, series, version, verdict }) {
    if (underCheck !== undefined)
        return underCheck;
    if (!series || !version)
        return '';
    if (proposal?.draft)
        return proposal.draft.tag;
    const model = verdict?.previous?.tag || verdict?.survey.highest?.tag || typedModel(proposal?.text ?? '', series);
    return proposal?.files
        ? tagForFile(version, series, model, verdict?.previous?.version)
        : tagFor(version, series, model);
}
function statusOf({ findings, skip, verdict }) {
    return (FAILING_STATUSES[findings.reduce((first, finding) => Math.min(first, rankOf(finding)), Infinity)] ??
        (skip ? 'skipped' : (verdict?.status ?? 'error')));
}
function resultOf(outcome, worded, { token, warnOnly }) {
    const { proposal, version, verdict } = outcome;
    const clean = (text) => printable(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = worded.map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const status = statusOf(outcome);
    const valid = errors.length === 0;
    const baseline = verdict?.baseline;
    const isStepUp = version !== undefined &&
        baseline !== undefined &&
        verdict?.status !== 'unchanged' &&
        (compare(version, baseline) > 0 || (isPlaceholderCycle(version, outcome.base) && valid));
    const higher = isStepUp ? version : (baseline ?? version);
    const next = (index) => (higher && verdict ? bumpNumber(higher, index).toString() : '');
    const isNew = valid && status !== 'unchanged' && version !== undefined;
    const release = {
        version: version?.toString() ?? '',
        tag: clean(tagName(outcome)),
        isPrerelease: version?.isPrerelease ?? false,
        isLatest: isNew && !version.isPrerelease && !outcome.isMarkedPrerelease && verdict?.survey.hasStableAbove === false,
    };
    const { name = '', directory = '' } = outcome.package ?? {};
    const isRelease = isNew && !(proposal?.files && hasPlaceholderLabel(version));
    return {
        valid,
        status,
        message: valid ? clean(passMessage$1(outcome)) : errors.map(describeFinding).join(' '),
        ...release,
        previousVersion: baseline?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
        bump: isStepUp ? bumpBetween(baseline, version) : '',
        major: jsonNumber(version?.major),
        minor: jsonNumber(version?.minor),
        patch: jsonNumber(version?.patch),
        prerelease: version?.prerelease ?? '',
        build: version?.build ?? '',
        nextMajor: next(0),
        nextMinor: next(1),
        nextPatch: next(2),
        scheme: outcome.series?.scheme ?? '',
        tagPrefix: clean(outcome.series?.prefix ?? ''),
        learnt: clean(describeLearnt(outcome)),
        versionSource: clean(proposal ? describeOrigin(proposal.origin) : ''),
        previousSource: clean(previousSource(outcome)),
        warnOnly,
        findings,
        packages: [],
        releases: isRelease ? [{ name, directory, ...release }] : [],
    };
}

const MOST_IN_MESSAGE = 5;
const LONGEST_NAME = 120;
function labelOf({ name, directory }) {
    return printable((name || directory || '.').slice(0, LONGEST_NAME));
}
function isOfSeveral({ packages, status, versionSource }) {
    return versionSource === '' && (packages.length > 0 || status === 'unchanged');
}
function findingsOf(packages) {
    const all = new Map();
    for (const owner of packages) {
        for (const finding of owner.findings) {
            const key = JSON.stringify(finding);
            all.set(key, all.get(key) ?? { finding, owners: [] });
            all.get(key)?.owners.push(owner);
        }
    }
    return [...all.values()].map(({ finding, owners: [owner, other] }) => owner && !other ? { ...finding, message: `${labelOf(owner)}: ${finding.message}` } : finding);
}
function passMessage(packages, fresh) {
    if (packages.length === 0)
        return 'The change touches no package, so there is nothing new to release.';
    if (fresh.length === 0)
        return 'No package has a new version, so there is nothing new to release.';
    const named = fresh.slice(0, MOST_IN_MESSAGE).map((each) => `${labelOf(each)} ${each.version}`);
    const more = fresh.length > named.length ? [`${fresh.length - named.length} more`] : [];
    return `${fresh.length === 1 ? '1 package has a new version' : `${fresh.length} packages have new versions`}: ${listOf([...named, ...more], 'and')}.`;
}
function failMessage(errors) {
    const more = errors.length > MOST_IN_MESSAGE ? [`The findings have ${errors.length - MOST_IN_MESSAGE} more.`] : [];
    return [...errors.slice(0, MOST_IN_MESSAGE).map(describeFinding), ...more].join(' ');
}
function resultOfSeveral(whole, results) {
    const findings = inOrder([...findingsOf(results), ...whole.findings]);
    const errors = findings.filter(({ level }) => level === 'error');
    const fresh = results.filter(({ valid, status }) => valid && status !== 'unchanged');
    const valid = errors.length === 0;
    const succeeds = valid || (whole.warnOnly && !isIncomplete({ findings }));
    return {
        ...whole,
        valid,
        status: FAILING_STATUSES.find((id) => id === errors[0]?.id) ?? (fresh.length > 0 ? 'ok' : 'unchanged'),
        message: valid ? passMessage(results, fresh) : failMessage(errors),
        findings,
        packages: results,
        releases: succeeds ? results.flatMap(({ releases }) => releases) : [],
    };
}
function inReadingOrder(packages) {
    const rankOf = ({ valid, status }) => valid ? FAILING_STATUSES.length + Number(status === 'unchanged') : FAILING_STATUSES.findIndex((id) => id === status);
    return packages.toSorted((a, b) => rankOf(a) - rankOf(b));
}

const loadAdvice = once(() => Promise.resolve().then(() => require('./rules-advice.js')));
const loadGates = once(() => Promise.resolve().then(() => require('./project-gates.js')));
const loadWords = once(() => Promise.resolve().then(() => require('./report-findings.js')));
async function advise(version, verdict, facts, triesBackports) {
    return (await loadAdvice()).advise(version, verdict, facts, triesBackports);
}
async function gatesOf({ settings }) {
    return settings.branches.length > 0 || settings.signed ? (await loadGates()).GATES : [];
}
async function wordsFor(outcome) {
    return outcome.findings.length === 0 ? [] : (await loadWords()).wordFindings(outcome);
}

function haltOf(error) {
    if (error instanceof Halted)
        return error.finding;
    const isFailure = error instanceof InputError || error instanceof RepositoryError || error instanceof ManifestError;
    return isFailure ? { id: 'error', why: 'failure', failure: error } : { id: 'error', why: 'bug', error };
}
async function gather(start, run) {
    const steps = [start];
    try {
        await run((step) => (steps.push(step), step));
    }
    catch (error) {
        steps.push({ findings: [haltOf(error)] });
    }
    return Object.assign({}, ...steps, { findings: steps.flatMap(({ findings }) => findings) });
}
async function report$1(outcome, manner) {
    return resultOf(outcome, await wordsFor(outcome), manner);
}
async function reportAll(outcomes, { packages, findings }, manner) {
    const [only = { findings }] = outcomes;
    const named = async (outcome) => {
        const { name = '', directory = '' } = outcome.package ?? {};
        return { name, directory, ...(await report$1(outcome, manner)) };
    };
    if (packages !== 'several') {
        const result = await report$1({ ...only, findings: [...only.findings, ...findings] }, manner);
        return packages === 'one' ? { ...result, packages: [await named(only)] } : result;
    }
    return resultOfSeveral(await report$1({ findings }, manner), await Promise.all(outcomes.map(named)));
}
function reportHalt(error, manner = { token: '', warnOnly: false }) {
    return report$1({ findings: [haltOf(error)] }, manner);
}

const FORMATS = [
    { name: /^package\.json$/, reader: 'json', keys: 'json', ecosystem: 'npm', round: 'first' },
    { name: /^lerna\.json$/, reader: 'lerna', keys: 'json', ecosystem: 'npm', round: 'second' },
    { name: /^deno\.jsonc?$/, reader: 'json', keys: 'json', ecosystem: 'deno', round: 'first' },
    { name: /^jsr\.jsonc?$/, reader: 'json', keys: 'json', ecosystem: 'deno', round: 'first' },
    { name: /^composer\.json$/, reader: 'json', keys: 'json', ecosystem: 'composer', round: 'first' },
    { name: /^Cargo\.toml$/, reader: 'cargo', keys: 'toml', ecosystem: 'cargo', round: 'first' },
    { name: /^pyproject\.toml$/, reader: 'pyproject', keys: 'toml', ecosystem: 'python', round: 'both' },
    { name: /^setup\.cfg$/, reader: 'setup-cfg', keys: 'ini', ecosystem: 'python', round: 'first' },
    { name: /^setup\.py$/, reader: 'setup-py', ecosystem: 'python', round: 'both' },
    { name: /^pom\.xml$/, reader: 'maven', keys: 'maven', ecosystem: 'maven', round: 'first' },
    { name: /^Directory\.Build\.props$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet', round: 'first' },
    { name: /.\.(?:cs|fs|vb)proj$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet', round: 'first' },
    { name: /^build\.gradle(?:\.kts)?$/, reader: 'gradle', ecosystem: 'gradle', round: 'first' },
    { name: /^gradle\.properties$/, reader: 'properties', keys: 'properties', ecosystem: 'gradle', round: 'first' },
    { name: /^Chart\.yaml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'helm', round: 'first' },
    { name: /^pubspec\.yaml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'dart', round: 'first' },
    { name: /^mix\.exs$/, reader: 'elixir', ecosystem: 'elixir', round: 'first' },
    { name: /^version\.rb$/, reader: 'ruby', ecosystem: 'ruby', round: 'first', marksPackage: false },
    { name: /^(?:VERSION|VERSION\.txt|version\.txt)$/, reader: 'plain', round: 'first' },
    { name: /.\.gemspec$/, reader: 'ruby-spec', ecosystem: 'ruby', round: 'second' },
    { name: /^(?:Julia)?Project\.toml$/, reader: 'toml', keys: 'toml', ecosystem: 'julia', round: 'second' },
    { name: /^DESCRIPTION$/, reader: 'description', ecosystem: 'r', round: 'second', isGuess: true },
    { name: /.\.cabal$/, reader: 'cabal', ecosystem: 'haskell', round: 'second' },
    { name: /^galaxy\.yml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'ansible', round: 'second' },
    { name: /^version\.sbt$/, reader: 'sbt', ecosystem: 'sbt', round: 'second' },
    { name: /^manifest\.json$/, reader: 'extension', keys: 'json', ecosystem: 'extension', round: 'second', isGuess: true },
    { name: /^CMakeLists\.txt$/, reader: 'cmake', ecosystem: 'cmake', round: 'second' },
    { name: /^meson\.build$/, reader: 'meson', ecosystem: 'meson', round: 'second' },
    { name: /^configure\.(?:ac|in)$/, reader: 'autoconf', ecosystem: 'autoconf', round: 'second' },
    { name: /.\.podspec$/, reader: 'ruby-spec', ecosystem: 'cocoapods', round: 'second' },
    { name: /^style\.css$/, reader: 'wordpress', ecosystem: 'wordpress', round: 'second', isGuess: true, marksPackage: false },
    { name: /.\.php$/, reader: 'wordpress', ecosystem: 'wordpress', round: 'second', isGuess: true, marksPackage: false },
    { name: /^go\.mod$/, ecosystem: 'go', marksPackage: true },
    { name: /^settings\.gradle(?:\.kts)?$/, ecosystem: 'gradle' },
    { name: /^build\.xml$/, ecosystem: 'ant' },
    { name: /^build\.sbt$/, ecosystem: 'sbt' },
    { name: /^(?:project\.clj|deps\.edn|build\.boot)$/, ecosystem: 'clojure' },
    { name: /.\.(?:slnx?|nuspec)$/, ecosystem: 'dotnet' },
    { name: /^(?:cabal\.project|stack\.yaml)$/, ecosystem: 'haskell' },
    { name: /^(?:Makefile\.PL|Build\.PL|dist\.ini|cpanfile)$/, ecosystem: 'perl' },
    { name: /.\.podspec\.json$/, ecosystem: 'cocoapods' },
    { name: /.\.rockspec$/, ecosystem: 'lua' },
    { name: /^dune-project$|.\.opam$/, ecosystem: 'ocaml' },
    { name: /[.-]pom\.xml$|\.pom$/, reader: 'maven', keys: 'maven', ecosystem: 'maven' },
    { name: /\.(?:csproj|fsproj|vbproj|props|targets)$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet' },
    { name: /\.gradle(?:\.kts)?$/, reader: 'gradle', ecosystem: 'gradle' },
    { name: /\.py$/, reader: 'python', ecosystem: 'python' },
    { name: /\.rb$/, reader: 'ruby', ecosystem: 'ruby' },
    { name: /\.jsonc?$/, reader: 'json', keys: 'json' },
    { name: /\.(?:ya?ml|cff)$/, reader: 'yaml', keys: 'yaml' },
    { name: /\.toml$/, reader: 'toml', keys: 'toml' },
    { name: /\.properties$/, reader: 'properties', keys: 'properties' },
    { name: /^\.?version(?:\.txt)?$/, reader: 'plain' },
    { name: /\.(?:xml|nuspec)$/, keys: 'xml' },
    { name: /\.(?:ini|cfg)$/, keys: 'ini' },
];
const OWN_SPELLINGS = [
    'ant', 'maven', 'gradle', 'sbt', 'clojure', 'ruby', 'r', 'dotnet', 'haskell', 'cmake', 'meson', 'autoconf', 'perl',
    'cocoapods', 'lua', 'ocaml',
];
const IN_ANY_CASE = FORMATS.map((format) => ({ format, name: new RegExp(format.name, 'i') }));
function rowOf(path, isWanted) {
    const file = node_path.posix.basename(path);
    return IN_ANY_CASE.find(({ format, name }) => isWanted(format) && name.test(file))?.format;
}
function formatOf(path) {
    return rowOf(path, ({ reader, keys }) => (reader ?? keys) !== undefined);
}
function ecosystemOf(path) {
    return rowOf(path, ({ ecosystem }) => ecosystem !== undefined)?.ecosystem;
}
function isManifestName(name) {
    return FORMATS.some((format) => (format.marksPackage ?? format.round !== undefined) && format.name.test(name));
}
function schemeOfEcosystem(names) {
    const telling = FORMATS.filter(({ round, reader }) => round !== undefined || reader === undefined);
    const firstOf = (ecosystems) => telling
        .filter(({ ecosystem = '' }) => ecosystems.includes(ecosystem))
        .flatMap((format) => names.filter((name) => format.name.test(name)).sort())[0];
    const python = firstOf(['python']);
    if (python !== undefined)
        return { scheme: 'pep440', file: python };
    const file = firstOf(OWN_SPELLINGS);
    return file === undefined ? undefined : { scheme: 'loose', file };
}
function invitesPattern(format) {
    return format?.reader === undefined || (format.round === 'second' && format.keys === undefined);
}

const LONGEST_PATH = 4096;
const ABSOLUTE = /^(?:[/\\]|[A-Za-z]:[/\\])/;
function pathFrom(directory, path) {
    if (ABSOLUTE.test(directory) || ABSOLUTE.test(path))
        return undefined;
    const joined = node_path.posix.join(directory.replaceAll('\\', '/'), path.replaceAll('\\', '/'));
    return joined === '..' || joined.startsWith('../') ? undefined : joined;
}
function pathsUpwards(directory, name) {
    const folders = directory.split('/').filter((folder) => folder !== '.' && folder !== '');
    return [...folders, name].map((_, up) => [...folders.slice(0, folders.length - up), name].join('/'));
}

const MOST_OF_ONE_FORMAT = 5;
const SELDOM_MAIN = /^(?:[._]|class[-.]|index\.|uninstall\.|functions\.|autoload|config|rector\.|wp-config)|\..*\./;
function planVersionFiles(items, directory, pattern) {
    const regex = compilePattern(pattern);
    const files = items.map((item) => parseItem(item, directory));
    if (!regex)
        return files;
    const isMeant = (file) => file.key === undefined && invitesPattern(formatOf(file.path));
    const useInOthers = files.some(isMeant) ? 'rescue' : 'first';
    const useIn = (file) => {
        if (files.length === 1 || !formatOf(file.path)?.reader)
            return 'alone';
        return isMeant(file) ? 'first' : useInOthers;
    };
    return files.map((file) => (file.key === undefined ? { ...file, pattern: { regex, use: useIn(file) } } : file));
}
function discovered(format, path, regex) {
    return { path, pattern: regex && !format.isGuess ? { regex, use: 'first' } : undefined, discovered: true };
}
function knownManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return FORMATS.filter(({ round }) => round === 'first' || round === 'both').flatMap((format) => names
        .filter((name) => format.name.test(name))
        .sort()
        .map((name) => discovered(format, pathInside(directory, name), regex)));
}
function furtherManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return FORMATS.filter(({ round }) => round === 'second' || round === 'both').flatMap((format) => likeliestFirst(names.filter((name) => format.name.test(name)), node_path.posix.basename(directory))
        .slice(0, MOST_OF_ONE_FORMAT)
        .map((name) => ({ ...discovered(format, pathInside(directory, name), regex), isFurther: true })));
}
function likeliestFirst(names, folder) {
    const rank = (name) => {
        if (node_path.posix.parse(name).name === folder)
            return 0;
        return name.endsWith('.php') && SELDOM_MAIN.test(name) ? 2 : 1;
    };
    return names.toSorted().sort((one, other) => rank(one) - rank(other) || one.length - other.length);
}
function isPythonFile(path) {
    return formatOf(path)?.ecosystem === 'python';
}
function pathInside(directory, path) {
    const inside = pathFrom(directory, path);
    if (inside === undefined)
        throw outside(pathFrom(directory, '.') === undefined ? node_path.posix.join(directory, path) : path);
    return inside;
}
function startOfKey(item) {
    const path = item.replaceAll('\\', '/');
    for (let at = path.indexOf('#'); at >= 0; at = path.indexOf('#', at + 1)) {
        if (formatOf(path.slice(0, at)))
            return at;
    }
    return formatOf(path) ? -1 : path.indexOf('#', path.lastIndexOf('/'));
}
function parseItem(item, directory) {
    if (item.length > LONGEST_PATH) {
        throw new ManifestError('bad-input', `The "version-file" item ${quote(item)} is longer than 4,096 characters.`, 'Give a path, and not the text of a file.');
    }
    const at = startOfKey(item);
    if (at < 0)
        return { path: pathInside(directory, item) };
    const path = pathInside(directory, item.slice(0, at));
    const key = item.slice(at + 1);
    if (key === '') {
        throw new ManifestError('bad-input', `${quote(item)} has no key after "#".`, 'Add the key, or remove the "#".');
    }
    if (!formatOf(path)?.keys) {
        throw new ManifestError('bad-input', `${quote(item)} names a key, but only JSON, YAML, TOML, XML, INI and properties files have keys.`, 'Remove the key. If the version is not found then, set "version-pattern".');
    }
    return { path, key };
}
function compilePattern(pattern) {
    if (pattern === '')
        return undefined;
    const refuse = (cause) => new ManifestError('bad-input', `The "version-pattern" ${quote(pattern)} ${cause}.`, 'Write a JavaScript regular expression with one group around the version, such as Version = "(.+)". ' +
        'Several groups are joined with dots; write any other as (?:...).');
    let regex;
    let groups;
    try {
        regex = new RegExp(pattern, 'm');
        groups = (new RegExp(`|${pattern}`).exec('')?.length ?? 1) - 1;
    }
    catch (error) {
        throw refuse(`is not a regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}`);
    }
    if (groups === 0)
        throw refuse('has no group, and needs one');
    return regex;
}

function read(text, origin, series) {
    if (origin.kind === 'tag' && !series.isLearnt && !text.startsWith(series.prefix))
        return { id: 'invalid-version', why: 'lacks-prefix', tag: text, series };
    const version = readWritten(text, series);
    return version instanceof Version ? version : { ...version, origin };
}
function readProposal({ origin, text, tag, isTagDeleted }, { series, findings }) {
    const version = read(text, origin, series);
    const [isTag, isRefused] = [origin.kind === 'tag', findings.some(({ id }) => id === 'invalid-version')];
    if (isRefused || !(version instanceof Version))
        return {
            version: undefined,
            underCheck: isTag ? tag : undefined,
            findings: isRefused || version instanceof Version ? [] : [version],
        };
    const named = isTag || tag === '' || isTagDeleted || series.isIgnored(tag) ? undefined : read(tag, { kind: 'tag', tag }, series);
    return {
        version,
        underCheck: isTag || (named instanceof Version && compare(named, version) === 0) ? tag : undefined,
        findings: [],
    };
}
function markOf({ proposal, underCheck }, { run: { tag } }) {
    return proposal.draft?.isPrerelease ?? (tag?.name === underCheck ? tag?.isMarkedPrerelease : undefined);
}
function holdAgainstEvent(candidate, context) {
    const { version, underCheck } = candidate;
    const { tag } = context.run;
    const isMarkedPrerelease = markOf(candidate, context);
    const findings = isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version }] : [];
    if (tag?.change === 'moved' && tag.name === underCheck)
        findings.push({ id: 'moved-tag', tag: tag.name });
    return { isMarkedPrerelease, findings };
}
function holdAgainstTag(candidate, context) {
    const { proposal, series, version } = candidate;
    const { origin, tag } = proposal;
    if (origin.kind === 'tag' || context.settings.tag === '')
        return { findings: [] };
    const named = read(tag, { kind: 'tag', tag }, series);
    if (!(named instanceof Version))
        return { findings: [named] };
    return { findings: compare(named, version) === 0 ? [] : [{ id: 'mismatch', why: 'tag', tag, version, origin }] };
}
function isSameToPython(text, version) {
    const [held, wanted] = [text, version].map((each) => toVersionOrNothing(each, 'pep440'));
    return held !== undefined && wanted !== undefined && compare(held, wanted) === 0;
}
function agrees(held, { isNumbersOnly }, version, origin) {
    if (compare(held, version) === 0)
        return true;
    if (compareCores(held, version) !== 0)
        return false;
    if (isNumbersOnly)
        return version.isPrerelease || compareLabels(held, version) === 0;
    return (version.scheme === 'loose' && origin.kind !== 'file' && version.build === '' && compareLabels(held, version) === 0);
}
function disagreement(found, { proposal: { origin }, series, version }) {
    const held = readWritten(found.text, series);
    if (!(held instanceof Version))
        return [{ ...held, origin: { ...found, kind: 'file' }, isSameToPython: isSameToPython(found.text, version) }];
    if (agrees(held, found, version, origin))
        return [];
    return [{ id: 'mismatch', why: 'file', held, found, isNamed: !found.request.discovered, version, origin }];
}
async function holdAgainstFiles(candidate, context) {
    const { proposal, version } = candidate;
    const hold = (files) => files.flatMap((found) => disagreement(found, candidate));
    if (proposal.files)
        return { findings: hold(proposal.files.versions.slice(1)) };
    const named = context.namedFiles.length === 0 ? [] : (await (await onDemand$1.files()).readNamedFiles(proposal, context)).versions;
    if (!context.settings.findsVersionFile)
        return { findings: hold(named) };
    const { versions, named: found, findings, } = await (await onDemand$1.ownManifests()).findOwnManifests(candidate, context);
    const own = versions.filter(({ request, text }) => !(isPythonFile(request.path) && isSameToPython(text, version)));
    return { found, findings: [...hold([...named, ...own]), ...findings] };
}
async function holdAgainstGo(candidate, verdict, context) {
    const { version, series, underCheck, proposal } = candidate;
    const rises = verdict && verdict.status !== 'unchanged' && version.major >= 2 && version.major > (verdict.baseline?.major ?? 0);
    const isAsked = context.goModuleFile !== undefined || (context.settings.findsVersionFile && !proposal.files);
    if (!rises && !isAsked)
        return { findings: [] };
    const tag = underCheck ?? proposal.draft?.tag ?? tagFor(version, series, verdict?.previous?.tag);
    return (await onDemand$1.goModule()).holdAgainstGoModule(candidate, tag, context);
}

const LONE_NUMBER = /^v?\d+$/i;
function asUnread(tag, { prefix, scheme, isIgnored }) {
    const text = tag.slice(prefix.length);
    if (isIgnored(tag))
        return undefined;
    const isLone = LONE_NUMBER.test(text);
    const read = isLone ? toVersionOrNothing(text, 'pep440') : readUnderAnyScheme(text, scheme);
    const version = read ?? toVersionOrNothing(/^v?\d+(\.\d+)+/i.exec(text)?.[0] ?? '', 'loose');
    return version && { tag, version, isLone, readable: read && text };
}
function prefixedLoneNumbers(tags, series, repository) {
    const lone = tags.flatMap((tag) => {
        const prefix = prefixOfLoneNumber(tag);
        return ((prefix && ['', subjectIn(repository)].includes(subjectIn(prefix)) && asUnread(tag, { ...series, prefix })) || []);
    });
    return lone.sort((a, b) => compareCores(b.version, a.version));
}
function unreadTags(strays, tops, series) {
    const unread = strays.flatMap((tag) => asUnread(tag, series) ?? []);
    const shortForm = ({ tag }) => abbreviationIn(tag.slice(series.prefix.length));
    const moving = new Set(unread.some(shortForm) ? tops().flatMap(({ version }) => abbreviationsOf(version)) : []);
    return unread
        .filter((each) => !moving.has(shortForm(each)))
        .sort((a, b) => compareCores(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
}
function warnOfUnread(unread, baseline, { scheme }) {
    const higher = unread.filter(({ version, isLone }) => !baseline || (!isLone && compareCores(version, baseline) >= (baseline.isPrerelease ? 0 : 1)));
    const [first] = higher;
    return first ? [{ id: 'unread-tag', first, count: higher.length, scheme }] : [];
}
function otherPrefixes(tags, series) {
    const uses = new Map();
    for (const tag of tags) {
        const reading = series.isIgnored(tag) || versionOfTag(series, tag) ? undefined : guessReading(tag, series.scheme);
        if (!reading || reading.prefix === series.prefix)
            continue;
        const use = uses.get(reading.prefix);
        uses.set(reading.prefix, { ...(use && use.tag > tag ? use : { ...reading, tag }), count: (use?.count ?? 0) + 1 });
    }
    return [...uses.values()].sort((a, b) => b.count - a.count || (a.prefix < b.prefix ? -1 : 1));
}

function doubtOf(tags, catalog, underCheck) {
    if (tags.doubt || underCheck === undefined || catalog.has(underCheck))
        return tags.doubt;
    return { lacks: underCheck, source: tags.source };
}
function confirmScheme({ series, version }, unread) {
    const example = unread.find(({ readable, isLone }) => readable !== undefined && !isLone);
    if (example)
        throw new Halted({ id: 'error', why: 'other-scheme', example, scheme: series.scheme });
    const lone = unread.filter(({ isLone }) => isLone);
    const reached = lone.findLast((each) => each.version.major >= version.major);
    if (reached && lone.some((each) => each.version.major <= version.major))
        throw new Halted({ id: 'error', why: 'lone-numbers', version, example: reached });
}
async function doubtPrefix({ proposal, series }, isEmpty, { repository, settings }) {
    const isGuessed = settings.tagPrefix === '*' && proposal.files !== undefined;
    if (series.isLearnt || !(isEmpty || isGuessed))
        return [];
    const folder = isEmpty ? '' : node_path.posix.basename(repository.workspace.directory).toLowerCase();
    const { names } = await repository.listTags('');
    const others = otherPrefixes(names.filter((tag) => tag.toLowerCase().includes(folder)), series);
    if (others.length === 0)
        return [];
    if (isEmpty && isGuessed)
        throw new Halted({ id: 'error', why: 'other-prefix', others, series });
    return [{ id: 'unused-prefix', why: isEmpty ? 'new' : 'own-tags', others, series }];
}
async function weighDoubts(candidate, { tags, leftOut }, { previous, survey }, context) {
    if (!tags)
        return { findings: [] };
    const { series, underCheck } = candidate;
    const { catalog } = await context.listing(series.prefix);
    const [doubt, isEmpty] = [doubtOf(tags, catalog, underCheck), !survey.highest];
    if (doubt && isEmpty)
        throw new Halted({ id: 'error', why: 'doubted-listing', doubt, before: tags.warnings });
    const [group, floor] = [catalog.of(series), previous?.version];
    const strays = series.isPartial ? [] : group.strays(series, leftOut, floor);
    const unread = unreadTags(strays, () => lineTops(group.releases(series, []), floor), series);
    const mayBeLone = isEmpty && series.isLearnt && series.prefix === '' && !series.isPartial;
    const lone = mayBeLone ? prefixedLoneNumbers(tags.names, series, (await context.repository.name()) ?? '') : [];
    if (isEmpty)
        confirmScheme(candidate, [...unread, ...lone]);
    return {
        findings: [
            ...(await doubtPrefix(candidate, isEmpty, context)),
            ...(doubt ? [{ id: 'tag-source', doubt }] : []),
            ...warnOfUnread(unread, floor, series),
        ],
    };
}

async function commitUnderCheck(proposal, underCheck, tags, { run, repository }) {
    if (underCheck !== undefined && underCheck !== run.tag?.name)
        return tags?.commitOf(underCheck) ?? repository.resolve(`refs/tags/${underCheck}`);
    return proposal.target?.() ?? run.pull?.head ?? run.commit ?? repository.head();
}
function historyOf({ proposal, underCheck }, tags, context) {
    const { run, repository, base } = context;
    const commit = once(() => commitUnderCheck(proposal, underCheck, tags, context));
    const joinsBase = base !== undefined && (run.pull !== undefined || proposal.files !== undefined) && !proposal.target;
    const tips = once(async () => (joinsBase ? [(await base()).commit, await commit()] : [await commit()]));
    let unseen;
    async function ask(question, otherwise) {
        if (unseen)
            throw unseen;
        try {
            return tags ? await question(tags) : otherwise;
        }
        catch (error) {
            const { message, isPassing } = asRepositoryError(error);
            throw (unseen = new Unseen(message, isPassing));
        }
    }
    async function contains(tag) {
        for (const tip of await tips())
            if (await repository.isAncestor(tag, tip))
                return true;
        return false;
    }
    async function defaultBranchWithCommit() {
        const name = run.defaultBranch ?? (await repository.defaultBranch());
        if (name === undefined || (run.pull && run.pull.baseBranch !== name))
            return undefined;
        const [tip, [own = '']] = [await repository.branchTip(name), await tips()];
        if (run.pull || (await repository.isAncestor(own, tip)))
            return { name, tip };
        const isAhead = run.workspace === undefined && (await repository.isAncestor(tip, own));
        const wanted = { globs: [name], matches: (branch) => branch === name };
        return isAhead && (await repository.findBranch(own, wanted)).found !== undefined ? { name, tip } : undefined;
    }
    const revision = (point, listing) => typeof point === 'string' ? point : { ...point, in: listing };
    return {
        isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit()), false),
        contains: (tag) => ask((listing) => contains({ tag, in: listing }), false),
        precedes: (tag) => ask(async (listing) => !joinsBase && (await repository.mergeBase({ tag, in: listing }, await commit())) === (await commit()), false),
        forkFrom: (tag) => ask(async (listing) => repository.mergeBase({ tag, in: listing }, (await tips())[0] ?? ''), undefined),
        isAncestor: (a, b) => ask((listing) => repository.isAncestor(revision(a, listing), revision(b, listing)), false),
        defaultBranchWithCommit: () => ask(defaultBranchWithCommit, undefined),
    };
}

const SEMVER = { scheme: 'semver', learnt: { from: 'semver' } };
function givenScheme({ settings, namedFiles }, firstFile = namedFiles[0]?.path) {
    if (settings.scheme !== 'auto')
        return { scheme: settings.scheme, learnt: { from: 'input' } };
    if (firstFile === undefined || !isPythonFile(firstFile))
        return undefined;
    return { scheme: 'pep440', learnt: { from: 'file', example: firstFile } };
}
function prefixUnder(scheme, name) {
    return prefixOf(name, scheme ?? 'semver') ?? (scheme ? undefined : prefixOf(name, 'loose'));
}
function givenPrefix({ text, tag, member }, scheme, { settings }) {
    if (settings.tagPrefix !== '*')
        return settings.tagPrefix || undefined;
    if (member)
        return undefined;
    return (prefixUnder(scheme, text) ?? apparentPrefixOf(text)) || (prefixUnder(scheme, tag) ?? '');
}
function versionIn(name, prefix) {
    return readLeniently(afterPrefix(name, prefix ?? prefixIn(name) ?? ''));
}
async function listingFor(text, prefix, scheme, context) {
    const listing = await context.listing(prefix ?? '').catch(asRepositoryError);
    if (!(listing instanceof RepositoryError))
        return listing;
    const isPlain = toVersionOrNothing(afterPrefix(text, prefix ?? ''), scheme ?? 'semver') !== undefined;
    if (!isPlain && versionIn(text, prefix) && !(prefix !== undefined && scheme))
        throw listing;
    return { tags: undefined, catalog: new Catalog([], context.isIgnored) };
}
async function gatherEvidence(proposal, prefix, listing, context) {
    const { text, tag, isTagDeleted, files } = proposal;
    const version = versionIn(text, prefix);
    const tagged = tag === text ? version : versionIn(isTagDeleted ? '' : tag, prefix);
    const isOwnTag = version && tagged?.scheme === version.scheme && compare(tagged, version) === 0;
    const underCheck = listing.tags && (isOwnTag || proposal.origin.kind === 'tag') ? tag : undefined;
    const before = files && context.base && (await (await onDemand$1.base()).textOnBase(files, context));
    const history = historyOf({ proposal, underCheck }, listing.tags, context);
    return {
        tags: listing.tags,
        catalog: listing.catalog,
        proposal,
        context,
        history,
        version,
        before,
        leftOut: underCheck === undefined ? [] : [underCheck],
    };
}
async function learnPrefix(evidence) {
    const { proposal, catalog, leftOut } = evidence;
    const isAllBare = !proposal.member && catalog.prefixes().every((prefix) => prefix === '');
    if (isAllBare && ![proposal.text, ...leftOut].some(prefixIn))
        return { prefix: '', from: 'bare', findings: [] };
    return (await onDemand$1.prefix()).learnPrefix(evidence);
}
async function learnScheme(group, series, evidence) {
    const { proposal, leftOut, before } = evidence;
    const version = toVersionOrNothing(afterPrefix(proposal.text, series.prefix), 'semver');
    const { below, same } = version ? survey(group.releases(series, leftOut), version) : {};
    if (same && version?.build)
        return (await onDemand$1.scheme()).learnFromBuilds(group, evidence);
    const floor = toVersionOrNothing(below?.version, 'loose');
    const isPlain = version && (before === undefined || toVersionOrNothing(before, 'semver'));
    const [odd] = isPlain ? group.nonSemver(leftOut, floor) : [];
    if (isPlain && !odd)
        return SEMVER;
    return (await onDemand$1.scheme()).learnScheme(group, isPlain ? { floor } : undefined, evidence);
}
async function findSeries(proposal, context) {
    const setScheme = givenScheme(context, proposal.files?.versions[0].request.path);
    const setPrefix = givenPrefix(proposal, setScheme?.scheme, context);
    const listing = await listingFor(proposal.text, setPrefix, setScheme?.scheme, context);
    const evidence = await gatherEvidence(proposal, setPrefix, listing, context);
    const choice = setPrefix === undefined ? await learnPrefix(evidence) : { prefix: setPrefix, from: 'input', findings: [] };
    const { isIgnored } = context;
    const { firstV, last } = choice;
    const isPartial = firstV !== undefined || last !== undefined;
    const plain = {
        prefix: choice.prefix,
        scheme: 'semver',
        isIgnored,
        isLearnt: setPrefix === undefined,
        admits: isPartial ? (version) => last !== undefined && compareCores(version, last) <= 0 : undefined,
        firstV,
        isPartial,
    };
    const { scheme, admits, learnt } = setScheme ?? (await learnScheme(listing.catalog.of(plain), plain, evidence));
    const series = { ...plain, scheme, admits: plain.admits ?? admits };
    return { series, learnt: { prefix: choice.from, scheme: learnt }, findings: choice.findings };
}

function folderOf({ files }, { namedFiles, repository }) {
    const path = files?.versions[0].request.path ?? namedFiles[0]?.path;
    const folder = path !== undefined && isManifestName(node_path.posix.basename(path)) ? node_path.posix.dirname(path) : '.';
    return folder === '.' ? repository.workspace.directory : folder;
}
async function namePackage({ proposal, series }, found, context) {
    const known = proposal.member ?? found;
    if (known)
        return { package: known, findings: [] };
    const directory = folderOf(proposal, context);
    const declared = proposal.files && (await (await onDemand$1.files()).identityOf(proposal.files))?.name;
    const inTags = /^(.+)[/@_-]v?$/.exec(series.prefix)?.[1];
    const name = declared ?? inTags ?? (node_path.posix.basename(directory) || ((await context.repository.name()) ?? ''));
    return { package: { name, directory }, findings: [] };
}

const NO_RELEASES = { releases: () => undefined, tags: undefined, leftOut: [], findings: [] };
async function findBase(candidate, context) {
    const { files, origin } = candidate.proposal;
    if (files && context.base)
        return (await onDemand$1.base()).readBase({ ...candidate, files }, context.base(), context);
    return {
        base: undefined,
        findings: context.settings.base === '' ? [] : [{ id: 'unused-input', why: 'base', origin }],
    };
}
function namedRelease(text, series) {
    const version = readWritten(tagOfRef(text) ?? text, series);
    if (!(version instanceof Version))
        throw new Halted({ id: 'error', why: 'previous-version', unreadable: version });
    return { ...NO_RELEASES, releases: (visit) => void visit(version, '') };
}
async function movingTagsBeside(tag, tags, catalog, series) {
    const version = series.scheme === 'semver' ? undefined : versionOfTag(series, tag);
    if (!version || !catalog.has(tag))
        return [];
    const names = abbreviationsOf(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`]);
    const moving = [];
    for (const name of names) {
        const short = versionOfTag(series, name);
        if (short && compare(short, version) === 0 && catalog.has(name) && (await areOnOneCommit(tags, name, tag)))
            moving.push(name);
    }
    return moving;
}
async function listReleases({ series, underCheck }, context) {
    const { tags, catalog } = await context.listing(series.prefix);
    if (!tags)
        return namedRelease(context.settings.previousVersion, series);
    const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, catalog, series))];
    const findings = tags.warnings.map((doubt) => ({ id: 'tag-source', doubt }));
    return { releases: catalog.of(series).releases(series, leftOut), tags, leftOut, findings };
}
async function confirmTag(tag, context) {
    const { tagPrefix, tag: named } = context.settings;
    const prefix = tagPrefix === '*' ? apparentPrefixOf(tag) : tagPrefix;
    if (named === '' || !tag.startsWith(prefix))
        return;
    const { tags, catalog } = (await ifReadable(context.listing(prefix))) ?? {};
    const why = tags && (catalog?.has(tag) ? (await tags.isMoved(tag)) && 'moved-tag' : 'no-such-tag');
    if (why)
        throw new Halted({ id: 'error', why, tag, source: tags.source });
}
async function findReleases(subject, isNeeded, context) {
    const compared = listReleases(subject, context);
    return isNeeded ? compared : ((await ifReadable(compared)) ?? NO_RELEASES);
}
async function findFacts(candidate, base, context) {
    const { proposal, series, version, underCheck } = candidate;
    const { policy } = context;
    const compared = await findReleases(candidate, !isExempt(base, version, policy), context);
    const catalog = compared.tags && (await context.listing(series.prefix)).catalog;
    const ignoredTagOf = (other, model) => {
        const isOwn = compare(other, version) === 0;
        const tag = isOwn ? (underCheck ?? proposal.draft?.tag) : undefined;
        const like = model?.tag ?? typedModel(proposal.text, series);
        const name = tag ?? (proposal.files ? tagForFile(other, series, like, model?.version) : tagFor(other, series, like));
        return series.isIgnored(name) && catalog?.has(name) ? name : undefined;
    };
    const history = historyOf(candidate, compared.tags, context);
    const isFromFile = proposal.files !== undefined;
    const { releases, tags, leftOut, findings } = compared;
    return {
        releases,
        tags,
        leftOut,
        findings,
        facts: { releases, base, policy, history, isFromFile, underCheck, ignoredTagOf },
    };
}
async function describeSeries(subject, context) {
    const compared = await findReleases(subject, false, context);
    const around = survey(compared.releases, undefined);
    const previous = around.highest;
    return {
        ...compared,
        verdict: { status: 'ok', refusals: [], warnings: [], baseline: previous?.version, previous, survey: around },
    };
}

function packagePrefix(tag, { scheme }) {
    const movingMajor = /(?<=^|[/@_-])v\d+$/i.exec(tag);
    return guessReading(tag, scheme)?.prefix ?? (movingMajor ? tag.slice(0, movingMajor.index) : undefined);
}
function isOtherPackage(tag, series) {
    const prefix = series.prefix === '' || versionOfTag(series, tag) ? undefined : packagePrefix(tag, series);
    if (prefix === undefined || stemOf(prefix) === stemOf(series.prefix))
        return false;
    const extra = prefix.startsWith(series.prefix) ? prefix.slice(series.prefix.length) : undefined;
    return extra === undefined || (/[/@_-]$/.test(extra) && !/^v?\d+[-_]$/i.test(extra));
}
function abbreviatedReleases(tag, releases, series) {
    const abbreviation = abbreviationIn(tag.slice(series.prefix.length));
    if (abbreviation === undefined)
        return [];
    const own = versionOfTag(series, tag);
    const isAbbreviated = (version) => abbreviationsOf(version).includes(abbreviation) && !(own && compare(version, own) < 0);
    const { highest, stableBelow } = survey(onlyThose(releases, isAbbreviated), undefined);
    return [stableBelow, highest].filter((release) => release !== undefined);
}

async function warnIfPrefixIsUnused(series, { settings, repository }) {
    const tags = settings.previousVersion === '' ? await ifReadable(repository.listTags(series.prefix)) : undefined;
    if (!tags || tags.doubt || tags.names.some((name) => versionOfTag(series, name)))
        return [];
    return [{ id: 'unused-prefix', why: 'skipped', others: [], series }];
}
async function movingTarget(tag, series, context) {
    const abbreviation = tag.startsWith(series.prefix) ? abbreviationIn(tag.slice(series.prefix.length)) : undefined;
    if (abbreviation === undefined)
        return undefined;
    const isVersion = versionOfTag(series, tag) !== undefined;
    const { tags, catalog } = await context.listing(series.prefix);
    if (!tags) {
        const previous = readWritten(context.settings.previousVersion, series);
        return !isVersion && previous instanceof Version && abbreviationsOf(previous).includes(abbreviation)
            ? previous.toString()
            : undefined;
    }
    for (const release of abbreviatedReleases(tag, catalog.of(series).releases(series, [tag]), series)) {
        if (!isVersion && !release.version.isPrerelease)
            return release.tag;
        if (catalog.has(tag) && (await areOnOneCommit(tags, tag, release.tag)))
            return release.tag;
    }
    return undefined;
}
function skipUnread({ origin, tag, isTagDeleted }, { isIgnored }) {
    if (origin.kind !== 'tag')
        return { findings: [] };
    const skip = isTagDeleted || isIgnored(tag) ? { tag, why: isTagDeleted ? 'deleted' : 'ignored' } : undefined;
    return { skip, underCheck: tag, findings: [] };
}
async function skipInSeries({ origin, tag }, series, context) {
    if (origin.kind !== 'tag')
        return { findings: [] };
    const { prefix, isLearnt } = series;
    if (!isLearnt && context.settings.tagPrefix !== '*' && isOtherPackage(tag, series))
        return { skip: { tag, why: 'other-package', prefix }, findings: await warnIfPrefixIsUnused(series, context) };
    const release = await movingTarget(tag, series, context);
    return { skip: release === undefined ? undefined : { tag, why: 'moving', release }, findings: [] };
}

async function runSteps(proposal, context, note, depth) {
    if (note(skipUnread(proposal, context)).skip)
        return;
    await confirmTag(proposal.tag, context);
    const found = note(await findSeries(proposal, context));
    const { series } = found;
    if (note(await skipInSeries(proposal, series, context)).skip)
        return;
    const { version, underCheck } = note(readProposal(proposal, found));
    if (!version)
        return note(await describeSeries({ series, underCheck }, context));
    const candidate = { proposal, series, version, underCheck };
    note(holdAgainstEvent(candidate, context));
    note(holdAgainstTag(candidate, context));
    const { found: own } = note(await holdAgainstFiles(candidate, context));
    const { base } = note(await findBase(candidate, context));
    const compared = note(await findFacts(candidate, base, context));
    const verdict = await judge(version, compared.facts);
    if (!isExempt(base, version, context.policy))
        note(await weighDoubts(candidate, compared, verdict, context));
    note({ verdict, findings: [...verdict.refusals, ...verdict.warnings] });
    if (depth !== 'status' && verdict.refusals.length > 0)
        note({ advice: await advise(version, verdict, compared.facts, depth === 'full'), findings: [] });
    note(await holdAgainstGo(candidate, depth === 'status' ? undefined : verdict, context));
    for (const gate of verdict.status === 'unchanged' ? [] : await gatesOf(context))
        note(await gate(candidate, compared.tags, context));
    return depth !== 'status' && note(await namePackage(candidate, own, context));
}

const MOST_ADVISED_IN_FULL = 10;
async function check(options, run, open) {
    let manner = { token: tokenIn(options), warnOnly: false };
    try {
        const settings = readSettings(options);
        manner = { ...manner, warnOnly: settings.warnOnly };
        const context = await contextOf(settings, run, open(settings));
        const proposals = await findProposals(context);
        const outcomes = [];
        for (const start of proposals.proposed) {
            const { proposal } = start;
            const depth = outcomes.length < MOST_ADVISED_IN_FULL ? 'full' : 'plain';
            outcomes.push(proposal ? await gather(start, (note) => runSteps(proposal, context, note, depth)) : start);
        }
        return await reportAll(outcomes, proposals, manner);
    }
    catch (error) {
        return reportHalt(error, manner);
    }
}

const NETWORK_SILENCE_SECONDS = 18;
const LOCAL_SECONDS = 40;
class GitMissingError extends RepositoryError {
}
function noClone(root) {
    return new RepositoryError(`There is no git clone at ${quote(root)}.`, 'Run the check in a clone (in a workflow, after actions/checkout), or set "working-directory".');
}
function spawnOptions(clone, secrets) {
    const env = {
        ...clone.env,
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_NO_LAZY_FETCH: '1',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_REF_PARANOIA: '1',
        GIT_NO_REPLACE_OBJECTS: '1',
    };
    for (const [key, value] of secrets) {
        const index = Number(env.GIT_CONFIG_COUNT ?? 0);
        env[`GIT_CONFIG_KEY_${index}`] = key;
        env[`GIT_CONFIG_VALUE_${index}`] = value;
        env.GIT_CONFIG_COUNT = String(index + 1);
    }
    return { cwd: node_path.dirname(process.execPath), env, windowsHide: true };
}
function commandLine({ root, isTrusted }, args) {
    return ['-C', root, ...(isTrusted ? ['-c', `safe.directory=${root.replaceAll('\\', '/')}`] : []), ...args];
}
function startFailure({ code, message }) {
    return code === 'ENOBUFS'
        ? tooManyTags()
        : new GitMissingError(`git could not be started (${code ?? message}).`, 'Install git.');
}
async function runGit(clone, args, { input, mostBytes, isAside }) {
    const { execFile, spawnSync } = await Promise.resolve().then(() => /*#__PURE__*/_interopNamespaceDefault(require('node:child_process')));
    const words = commandLine(clone, ['-c', 'protocol.allow=never', ...args]);
    const options = {
        ...spawnOptions({ ...clone, env: { ...clone.env, GIT_FLUSH: '0' } }, []),
        maxBuffer: mostBytes ?? LARGEST_LISTING,
        timeout: LOCAL_SECONDS * 1000,
        killSignal: 'SIGKILL',
    };
    if (isAside) {
        const result = await new Promise((resolve) => {
            execFile('git', words, { ...options, encoding: 'buffer' }, (failure, stdout, stderr) => {
                resolve(failure ? undefined : { status: 0, stdout, stderr: stderr.toString() });
            });
        });
        if (result)
            return result;
    }
    const { status, stdout, stderr, error } = spawnSync('git', words, { ...options, input });
    const code = error && 'code' in error ? error.code : undefined;
    if (code === 'ENOBUFS' && mostBytes !== undefined)
        return { status: 'overflow', stdout, stderr: '' };
    if (error && code !== 'ETIMEDOUT' && code !== 'EPIPE')
        throw startFailure(error);
    return { status: code === 'ETIMEDOUT' ? 'timeout' : (status ?? -1), stdout, stderr: stderr.toString() };
}
async function runGitOnline(clone, args, secrets) {
    const { spawn } = await Promise.resolve().then(() => /*#__PURE__*/_interopNamespaceDefault(require('node:child_process')));
    const detached = process.platform !== 'win32';
    const child = spawn('git', commandLine(clone, args), {
        ...spawnOptions(clone, secrets),
        detached,
        stdio: ['ignore', 'pipe', 'pipe'],
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let stderr = '';
        const stop = () => {
            clearTimeout(silence);
            try {
                if (child.pid !== undefined)
                    process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
            }
            catch {
            }
            child.stdout.destroy();
            child.stderr.destroy();
        };
        const silence = setTimeout(() => {
            stop();
            resolve({ status: 'timeout', stdout: Buffer.alloc(0), stderr });
        }, NETWORK_SILENCE_SECONDS * 1000);
        child.stdout.on('data', (chunk) => {
            silence.refresh();
            chunks.push(chunk);
            size += chunk.length;
            if (size <= LARGEST_LISTING)
                return;
            stop();
            reject(tooManyTags());
        });
        child.stderr.on('data', (chunk) => (stderr = (stderr + chunk.toString()).slice(0, 4000)));
        child.on('error', (error) => {
            clearTimeout(silence);
            reject(startFailure(error));
        });
        child.on('close', (status) => {
            clearTimeout(silence);
            resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr });
        });
    });
}
function gitComplaint({ status, stderr }) {
    if (status === 'timeout')
        return 'it gave no answer in time';
    const [line] = stderr.split(/[\r\n]/).filter(Boolean);
    if (line === undefined)
        return `git ended with status ${status}`;
    return `git said ${quote(line.replace(/^(fatal|error|warning): /, '').replace(/\/\/[^/\s]*@/g, '//'))}`;
}
function gitFailure(clone, doing, result) {
    if (result.stderr.includes('not a git repository'))
        return noClone(clone.root);
    if (/dubious ownership|unsafe repository/.test(result.stderr)) {
        return new RepositoryError(`git refuses to read the clone at ${quote(clone.root)}, which belongs to another user.`, `If you trust it, allow it (git config --global --add safe.directory ${shellWord(clone.root)}).`);
    }
    return new RepositoryError(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.');
}

const FETCH_HISTORY = 'Fetch the whole history ("fetch-depth: 0" for actions/checkout, "git fetch --unshallow --tags" elsewhere).';
const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
class GitSource {
    #clone;
    #standing;
    #results = new Map();
    #isShallow;
    constructor(clone, standing) {
        this.#clone = clone;
        this.#standing = standing;
    }
    get isLeftOver() {
        return this.#standing.isLeftOver;
    }
    async attempt(args, feed = {}) {
        if (!this.#standing.exists)
            throw noClone(this.#clone.root);
        return runGit(this.#clone, args, feed);
    }
    startAside(args) {
        remember(this.#results, args.join('\0'), () => this.attempt(args, { isAside: true })).catch(() => undefined);
    }
    #attemptOnce(args) {
        return remember(this.#results, args.join('\0'), () => this.attempt(args));
    }
    async ask(doing, args) {
        const result = await this.#attemptOnce(args);
        const isSound = (result.status === 0 || result.status === 1) && !/broken|^error: /m.test(result.stderr);
        if (!isSound)
            throw gitFailure(this.#clone, doing, result);
        return result.status === 0 ? result.stdout : undefined;
    }
    async line(doing, args) {
        return (await this.ask(doing, args))?.toString().trim();
    }
    async records(doing, args, separator) {
        const output = await this.ask(doing, args);
        if (!output)
            throw gitFailure(this.#clone, doing, await this.#attemptOnce(args));
        return output.toString().split(separator).slice(0, -1);
    }
    async remotes() {
        const urls = await this.line('read the remotes of the clone', ['config', '--get-regexp', '^remote\\..*\\.url$']);
        const origin = /^remote\.origin\.url (.*)/m.exec(urls ?? '')?.[1];
        const hosted = /^https?:.*\/([^/]+\/[^/]+?)(?:\.git)?$|^[\w.-]+@[^/]+:(.*?)(?:\.git)?$/.exec(origin ?? '');
        const name = hosted?.[1] ?? hosted?.[2];
        if (name !== undefined && name.toLowerCase() !== this.#standing.fullName?.toLowerCase())
            this.requireOwnRefs();
        return { origin, hasAny: urls !== undefined };
    }
    listOrigin(kind) {
        const args = ['ls-remote', kind, 'origin'];
        const { credentials } = this.#standing;
        return remember(this.#results, args.join('\0'), async () => {
            const { origin } = await this.remotes();
            if (origin === undefined)
                throw new RepositoryError('The clone has no origin to ask.', 'Name its remote origin.');
            const result = await runGitOnline(this.#clone, args, []);
            const wasRefused = result.status !== 0 && /could not read Username|Authentication failed/.test(result.stderr);
            if (!wasRefused || !credentials || !origin.startsWith(`${credentials.serverUrl}/`))
                return result;
            const key = `http.${credentials.serverUrl}/.extraheader`;
            const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
            return runGitOnline(this.#clone, args, [
                [key, ''],
                [key, `Authorization: Basic ${basic}`],
            ]);
        });
    }
    requireOwnRefs() {
        if (!this.isLeftOver)
            return;
        throw new RepositoryError(`What is at ${quote(this.#clone.root)} was left by an earlier job.`, 'Run actions/checkout before the check.');
    }
    noteShallowness(isShallow) {
        this.#isShallow = isShallow;
    }
    async isShallow() {
        return (this.#isShallow ??=
            (await this.line('read the clone', ['rev-parse', '--is-shallow-repository'])) !== 'false');
    }
    async requireHistory() {
        if (await this.isShallow())
            throw new RepositoryError('The clone is shallow.', FETCH_HISTORY);
    }
    async #commit(ref) {
        if (!COMMIT_ID.test(ref))
            this.requireOwnRefs();
        if (ref.startsWith('-') || ref.startsWith('^'))
            return undefined;
        const lookUp = (name) => ['rev-parse', '--verify', '--quiet', `${name}^{commit}`];
        const result = await this.#attemptOnce(lookUp(ref));
        if (result.status === 0) {
            const commit = result.stdout.toString().trim();
            this.#results.set(lookUp(commit).join('\0'), Promise.resolve(result));
            return commit;
        }
        await this.isShallow();
        return undefined;
    }
    async #require(ref, what) {
        const commit = await this.#commit(ref);
        if (commit !== undefined)
            return commit;
        throw new RepositoryError(`The clone does not have ${what}.`, (await this.isShallow())
            ? FETCH_HISTORY
            : 'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).');
    }
    requireCommit(commit) {
        return this.#require(commit, `commit ${shortId(commit)}`);
    }
    head() {
        return this.#require('HEAD', 'a commit checked out');
    }
    async branchTip(branch) {
        const tip = await this.#commit(`refs/remotes/origin/${branch}`);
        if (tip !== undefined)
            return tip;
        const place = (await this.remotes()).hasAny ? 'remotes/origin' : 'heads';
        return this.#require(`refs/${place}/${branch}`, `the branch ${quote(branch)}`);
    }
    async resolve(ref) {
        return (await this.#commit(ref)) ?? this.#require(`refs/remotes/origin/${ref}`, quote(ref));
    }
    async isAncestor(ancestor, descendant) {
        await this.requireHistory();
        const commit = await this.requireCommit(await commitOf(descendant));
        const known = await this.#commit(await commitOf(ancestor));
        return known !== undefined && (await this.#mergeBaseOf(known, commit)) === known;
    }
    async mergeBase(a, b) {
        if (typeof a === 'string' && typeof b === 'string' && (await this.isShallow())) {
            if (await this.#isOrHasParent(a, b))
                return b;
            if (await this.#isOrHasParent(b, a))
                return a;
        }
        await this.requireHistory();
        const [first, second] = [await commitOf(a), await commitOf(b)];
        for (const id of [first, second])
            if (await this.#isOtherObject(id))
                return undefined;
        return this.#mergeBaseOf(await this.requireCommit(first), await this.requireCommit(second));
    }
    async #isOtherObject(id) {
        if ((await this.#commit(id)) !== undefined)
            return false;
        return (await this.line('read the history', ['cat-file', '-e', id])) !== undefined;
    }
    async #isOrHasParent(commit, other) {
        if ((await this.#commit(commit)) === undefined)
            return false;
        const [headers = ''] = ((await this.line('read the history', ['cat-file', 'commit', commit])) ?? '').split('\n\n');
        return commit === other || headers.includes(`\nparent ${other}\n`);
    }
    async #mergeBaseOf(a, b) {
        return a === b ? a : this.line('read the history', ['merge-base', ...[a, b].sort()]);
    }
}

const COARSEST_CLOCK_MS = 2_000;
function orNothing(look) {
    try {
        return look();
    }
    catch {
        return undefined;
    }
}
function statsOf(path) {
    return orNothing(() => node_fs.statSync(path, { throwIfNoEntry: false }));
}
function entriesOf(folder) {
    return (orNothing(() => node_fs.readdirSync(folder)) ?? []).flatMap((name) => statsOf(node_path.join(folder, name)) ?? []);
}
function birthOf({ birthtimeMs, ctimeMs }) {
    return birthtimeMs > 0 && birthtimeMs !== ctimeMs ? birthtimeMs : undefined;
}
function findJobStart({ RUNNER_TEMP, RUNNER_ENVIRONMENT }) {
    if (!RUNNER_TEMP || RUNNER_ENVIRONMENT === 'github-hosted')
        return undefined;
    const commands = node_path.join(RUNNER_TEMP, '_runner_file_commands');
    const stats = statsOf(commands);
    const birth = stats && birthOf(stats);
    if (birth !== undefined)
        return birth;
    const times = entriesOf(stats ? commands : RUNNER_TEMP).map((entry) => birthOf(entry) ?? entry.mtimeMs);
    return times.length === 0 ? undefined : times.reduce((a, b) => Math.min(a, b));
}
function isWrittenSince(stats, jobStart) {
    return stats !== undefined && stats.mtimeMs >= jobStart - COARSEST_CLOCK_MS;
}
function gitFolderOf(root) {
    const path = node_path.join(root, '.git');
    const pointer = statsOf(path)?.isFile() ? orNothing(() => node_fs.readFileSync(path, 'utf8')) : undefined;
    return pointer === undefined ? path : node_path.resolve(root, pointer.replace(/^gitdir:/, '').trim());
}
function isOldClone(root, jobStart) {
    const isNew = (name) => isWrittenSince(statsOf(node_path.join(gitFolderOf(root), name)), jobStart);
    return !isNew('HEAD') && !(isNew('index') && ['FETCH_HEAD', 'ORIG_HEAD'].some(isNew));
}
function hasOldFiles(folder, jobStart) {
    const wasFilled = isWrittenSince(statsOf(folder), jobStart);
    const isUnpacked = (entry) => wasFilled && (birthOf(entry) ?? entry.ctimeMs) >= jobStart;
    return entriesOf(folder).some((entry) => !isWrittenSince(entry, jobStart) && !isUnpacked(entry));
}

const TRUST_CLONE = 'or set "tags-from" to local to trust the clone alone';
const FEW_LOOKUPS = 8;
async function listClone(git) {
    const output = await git.ask('list the tags of the clone', [
        'rev-parse',
        '--symbolic',
        '--tags',
        '--is-shallow-repository',
    ]);
    const names = output?.toString().trimEnd().split('\n') ?? [];
    const isShallow = names.pop() !== 'false';
    git.noteShallowness(isShallow);
    return { names, isShallow };
}
function readCommits(output) {
    const commits = new Map();
    for (const [, id = '', name = ''] of output.toString().matchAll(/^(\w+)\srefs\/tags\/([^\n^]+)/gm))
        commits.set(name, id);
    return commits;
}
function readObject(output, name) {
    const end = output.indexOf(`\trefs/tags/${name}\n`);
    if (end < 0)
        return undefined;
    const id = output.toString('utf8', output.lastIndexOf('\n', end) + 1, end);
    return { id, isAnnotated: output.includes(`\trefs/tags/${name}^{}\n`, end) };
}
async function peelAllTags(git) {
    const output = await git.ask('read the tags of the clone', ['show-ref', '--tags', '--dereference']);
    return readCommits(output ?? Buffer.alloc(0));
}
function targetFinder(git) {
    const asked = new Set();
    let all;
    return async (tag) => {
        if (!all && asked.add(tag).size > FEW_LOOKUPS)
            all = await peelAllTags(git);
        const doing = `read the tag ${quote(tag)}`;
        return all?.get(tag) ?? (await git.line(doing, ['rev-parse', '--verify', `refs/tags/${tag}^{}`])) ?? '';
    };
}
function tagList(git, local, listing, doubt) {
    const remote = listing && readCommits(listing);
    const targetOf = targetFinder(git);
    let localNames;
    const names = remote ? [...remote.keys(), ...local.names.filter((name) => !remote.has(name))] : local.names;
    if (names.length > MOST_TAGS)
        throw tooManyTags();
    return {
        names,
        source: remote ? 'the clone and its origin' : 'the clone',
        warnings: [],
        doubt,
        hasOrigin: remote !== undefined,
        hasRemote: true,
        objectOf: (name) => listing && readObject(listing, name),
        commitOf: async (name) => remote?.get(name) ?? targetOf(name),
        isUnpushed: (name) => remote !== undefined && !remote.has(name),
        isMoved: async (name) => remote?.has(name) === true &&
            (localNames ??= new Set(local.names)).has(name) &&
            remote.get(name) !== (await targetOf(name)),
    };
}
async function listLocalTags(git) {
    git.requireOwnRefs();
    const local = await listClone(git);
    const doubt = local.isShallow
        ? new RepositoryError('The clone is shallow, so it may not have all the tags.', FETCH_HISTORY)
        : undefined;
    return tagList(git, local, undefined, doubt);
}
async function listTagsWithOrigin(git) {
    const { origin, hasAny } = await git.remotes();
    if (origin === undefined) {
        const tags = await listLocalTags(git);
        if (!hasAny || tags.doubt)
            return { ...tags, hasRemote: hasAny };
        const cure = `Name its remote origin, ${TRUST_CLONE}.`;
        return {
            ...tags,
            doubt: new RepositoryError('The clone has a remote, but none named origin, so it may not have all the tags.', cure),
        };
    }
    const local = git.isLeftOver ? { names: [], isShallow: false } : await listClone(git);
    const result = await git.listOrigin('--tags');
    if (result.status === 0)
        return tagList(git, local, result.stdout);
    const cause = `Cannot list the tags of origin: ${gitComplaint(result)}.`;
    const cure = 'Check the address of origin and the access to it';
    if (git.isLeftOver)
        throw new RepositoryError(cause, `${cure}.`);
    if (local.isShallow)
        throw new RepositoryError(`${cause} The clone is shallow, so its own tags prove nothing.`, `${cure}.`);
    const doubt = new RepositoryError(`${cause} The clone may not have all the tags.`, `${cure}, ${TRUST_CLONE}.`);
    return tagList(git, local, undefined, doubt);
}

function isWithin(folder, path) {
    const route = node_path.relative(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path.sep}`) && !node_path.isAbsolute(route);
}
function realPath(path) {
    return node_fs.existsSync(path) ? node_fs.realpathSync(path) : path;
}
function isClone(folder) {
    return node_fs.existsSync(node_path.join(folder, '.git'));
}
function isBare(folder) {
    return node_path.basename(folder) !== '.git' && ['HEAD', 'objects', 'refs'].every((name) => node_fs.existsSync(node_path.join(folder, name)));
}
function nearestClone(start, ceiling, jobStart) {
    let nearest;
    for (let folder = start; ceiling === undefined || isWithin(ceiling, folder); folder = node_path.dirname(folder)) {
        if (isClone(folder)) {
            nearest ??= folder;
            if (jobStart === undefined || !isOldClone(folder, jobStart))
                return nearest;
        }
        if (folder === node_path.dirname(folder))
            break;
    }
    return undefined;
}
function findWorkspace(workingDirectory, boundary, jobStart) {
    const start = realPath(node_path.resolve(boundary ?? '.'));
    const folder = realPath(node_path.resolve(start, workingDirectory));
    const isInside = isWithin(start, folder);
    if (boundary !== undefined && !isInside) {
        throw new RepositoryError(`"working-directory" is ${quote(workingDirectory)}, which leads out of the workspace.`, 'Name a folder inside it.');
    }
    if (boundary === undefined && !(node_fs.existsSync(folder) && node_fs.statSync(folder).isDirectory())) {
        throw new RepositoryError(`"working-directory" is ${quote(workingDirectory)}, and there is no such folder.`, 'Correct it.');
    }
    if (boundary === undefined && isBare(folder))
        return { root: folder, hasClone: false, isLeftOver: false, directory: '' };
    const clone = nearestClone(folder, boundary === undefined ? undefined : start, jobStart);
    const root = clone ?? (isInside ? start : folder);
    const hasClone = clone !== undefined;
    const isLeftOver = !hasClone && jobStart !== undefined && (isClone(root) || hasOldFiles(root, jobStart));
    return { root, hasClone, isLeftOver, directory: node_path.relative(root, folder).replaceAll(node_path.sep, '/') };
}
function mayBeSparse({ root, hasClone }) {
    return hasClone && node_fs.existsSync(node_path.join(gitFolderOf(root), 'info', 'sparse-checkout'));
}
function fromWorkingDirectory({ root, directory }, path) {
    return node_path.isAbsolute(path) ? node_path.relative(node_path.join(root, directory), node_path.join(realPath(node_path.dirname(path)), node_path.basename(path))) : path;
}
function innerCloneOf({ root }, path, jobStart) {
    const clone = nearestClone(node_path.dirname(node_path.join(root, path)), root, jobStart);
    return clone === undefined || clone === root ? undefined : node_path.relative(root, clone).replaceAll(node_path.sep, '/');
}
function filesOnDisk({ root }) {
    function at(path, use) {
        return new Promise((settle) => {
            try {
                const real = node_fs.realpathSync(node_path.join(root, path));
                if (!isWithin(root, real) || node_path.relative(root, real).toLowerCase().split(node_path.sep).includes('.git'))
                    throw outside(path);
                settle(use(real));
            }
            catch (error) {
                const { code } = error;
                if (code === undefined)
                    throw error;
                if (code === 'ENOENT' || code === 'ENOTDIR')
                    settle(undefined);
                else
                    throw new RepositoryError(`Cannot read ${quote(path)} (${code}).`, 'Check its name, its permissions and any link to it.');
            }
        });
    }
    return {
        realPath: (path) => at(path, (real) => node_path.relative(root, real).replaceAll(node_path.sep, '/')),
        list: async (directory) => (await at(directory, (real) => node_fs.readdirSync(real))) ?? [],
        read: (path) => at(path, (real) => {
            const stats = node_fs.statSync(real);
            if (!stats.isFile())
                return undefined;
            if (stats.size > LARGEST_FILE)
                throw tooLarge(path);
            return node_fs.readFileSync(real);
        }),
    };
}

function onDemand(load) {
    return {
        read: async (path) => (await load()).read(path),
        list: async (directory) => (await load()).list(directory),
        listAll: async () => (await load()).listAll(),
        realPath: async (path) => (await load()).realPath(path),
        respell: async (path) => (await load()).respell(path),
    };
}
function inPlaceOfApi(tags, { message, cure }) {
    const warnings = [new RepositoryError(`${message} The tags were read with git instead.`, cure)];
    const doubt = tags.doubt ?? (tags.hasOrigin ? undefined : new RepositoryError('The clone has no origin to ask.', cure));
    return { ...tags, warnings, doubt };
}
class Sources {
    #tagsFrom;
    #git;
    #access;
    #fullName;
    #jobStart;
    #disk;
    #loadedInquiries;
    #drafts;
    #api;
    #listings = new Map();
    #files = new Map();
    #cloneTags;
    constructor({ tagsFrom, workspace, git, access, fullName, jobStart }) {
        this.workspace = workspace;
        this.#tagsFrom = tagsFrom;
        this.#git = git;
        this.#access = access;
        this.#fullName = fullName;
        this.#jobStart = jobStart;
    }
    get disk() {
        const { workspace } = this;
        return (this.#disk ??= {
            ...onDemand(async () => (await this.#inquiries()).disk),
            ...(workspace.isLeftOver || mayBeSparse(workspace) ? {} : filesOnDisk(workspace)),
        });
    }
    get hasApi() {
        return !(this.#access instanceof RepositoryError);
    }
    async #github() {
        if (this.#access instanceof RepositoryError)
            throw this.#access;
        const { GitHubSource } = await Promise.resolve().then(() => require('./repository-github-source.js')).then(n => n.source);
        return (this.#api ??= new GitHubSource(this.#access));
    }
    async #inquiries() {
        const { Inquiries } = await Promise.resolve().then(() => require('./repository-inquiries.js'));
        const parts = { repository: this, git: this.#git, github: () => this.#github(), jobStart: this.#jobStart };
        return (this.#loadedInquiries ??= new Inquiries(parts));
    }
    #cloneFirst(ask) {
        return either(() => ask(this.#git), async () => ask(await this.#github()));
    }
    listTags(prefix) {
        const listing = this.#listings.get(prefix) ?? this.#cloneTags ?? this.#list(prefix);
        this.#listings.set(prefix, listing);
        return listing;
    }
    #list(prefix) {
        const fromApi = async () => (await this.#github()).listTags(prefix);
        const fromGit = () => listTagsWithOrigin(this.#git);
        switch (this.#tagsFrom) {
            case 'github':
                return fromApi();
            case 'git':
                return (this.#cloneTags = fromGit());
            case 'local':
                return (this.#cloneTags = listLocalTags(this.#git));
            case 'auto':
                if (!this.hasApi)
                    return (this.#cloneTags = either(fromGit, fromApi));
                return either(fromApi, (failure) => (this.#cloneTags = fromGit().then((tags) => inPlaceOfApi(tags, failure))));
        }
    }
    listDrafts() {
        return (this.#drafts ??= this.#github().then((github) => github.listDrafts()));
    }
    async name() {
        const { root, hasClone } = this.workspace;
        const address = this.#fullName || ((await ifReadable(this.#git.remotes()))?.origin ?? (hasClone ? root : undefined));
        return address
            ?.split(/[/\\:]/)
            .findLast((part) => part !== '' && part !== '.git')
            ?.replace(/\.git$/, '');
    }
    head() {
        return this.#git.head();
    }
    branchTip(branch) {
        if (!this.hasApi)
            return this.#cloneFirst((source) => source.branchTip(branch));
        return either(async () => (await this.#github()).branchTip(branch), () => this.#git.branchTip(branch));
    }
    resolve(ref) {
        if (/^(HEAD|@)($|[~^@{])/.test(ref))
            return this.#git.resolve(ref);
        return this.#cloneFirst((source) => source.resolve(ref));
    }
    isAncestor(ancestor, descendant) {
        return this.#cloneFirst((source) => source.isAncestor(ancestor, descendant));
    }
    mergeBase(a, b) {
        return this.#cloneFirst((source) => source.mergeBase(a, b));
    }
    filesAt(commit) {
        return remember(this.#files, commit, () => onDemand(async () => (await this.#inquiries()).filesAt(commit)));
    }
    async changedFiles(base, head) {
        return (await this.#inquiries()).changedFiles(base, head);
    }
    async uncommittedFiles() {
        return this.workspace.hasClone ? (await this.#inquiries()).uncommittedFiles() : [];
    }
    async defaultBranch() {
        return (await this.#inquiries()).branches.default();
    }
    async findBranch(commit, wanted) {
        return (await this.#inquiries()).branches.find(commit, wanted);
    }
    async signatureOf(tag, tags) {
        return (await this.#inquiries()).signatureOf(tag, tags);
    }
    async readHistory() {
        return (await this.#inquiries()).readHistory();
    }
}

function urlOf(variable, fallback) {
    return (variable || fallback).replace(/\/+$/, '');
}
function findAccess({ tagsFrom, token }, env) {
    const repository = env.GITHUB_REPOSITORY ?? '';
    const apiUrl = urlOf(env.GITHUB_API_URL, 'https://api.github.com');
    const unasked = (reason, cure) => new RepositoryError(`GitHub's API was not asked: ${reason}.`, cure);
    if (tagsFrom === 'local')
        return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.');
    if (token === '') {
        return unasked('there is no token', 'To use the API, pass "token" (from a terminal, set GITHUB_TOKEN and GITHUB_REPOSITORY).');
    }
    if (!/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)) {
        return unasked(`GITHUB_REPOSITORY is ${repository === '' ? 'not set' : quote(repository)}`, 'To use the API, set it to "owner/name".');
    }
    if (!/^https?:\/\/[^/]/i.test(apiUrl))
        return unasked(`GITHUB_API_URL is ${quote(apiUrl)}`, 'Set it to an https:// address.');
    return { apiUrl, repository, token, env };
}
function locate({ workingDirectory, versionFile, versionPattern }, jobWorkspace, jobStart) {
    const workspace = findWorkspace(workingDirectory, jobWorkspace, jobStart);
    const items = versionFile.map((item) => fromWorkingDirectory(workspace, item));
    const namedFiles = planVersionFiles(items, workspace.directory, versionPattern);
    const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path, jobStart);
    if (inner === undefined)
        return [workspace, namedFiles];
    if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
        throw new RepositoryError(`The version files are not all in the clone at ${quote(inner)}.`, 'Check each repository in a step of its own.');
    }
    return [
        findWorkspace(node_path.join(workspace.root, inner), jobWorkspace, jobStart),
        namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
    ];
}
function openRepository(options, env, jobWorkspace) {
    const { tagsFrom, token } = options;
    const isJob = jobWorkspace !== undefined;
    const jobStart = isJob ? findJobStart(env) : undefined;
    const [workspace, namedFiles] = locate(options, jobWorkspace, jobStart);
    const { root, isLeftOver } = workspace;
    const fullName = env.GITHUB_REPOSITORY;
    const credentials = token === '' ? undefined : { token, serverUrl: urlOf(env.GITHUB_SERVER_URL, 'https://github.com') };
    const exists = !isJob || isClone(root);
    const git = new GitSource({ root, isTrusted: isJob, env }, { exists, isLeftOver, fullName, credentials });
    const access = findAccess(options, env);
    return { repository: new Sources({ tagsFrom, workspace, git, access, fullName, jobStart }), namedFiles };
}

function unusableEvent(cause) {
    return new InputError(`The event that started this run ${cause}.`, 'Run the workflow again. Outside a workflow, use the version-ratchet command.');
}
function readPayload(path) {
    try {
        return path ? { ...JSON.parse(node_fs.readFileSync(path, 'utf8')) } : {};
    }
    catch {
        throw unusableEvent('cannot be read from GITHUB_EVENT_PATH');
    }
}
function eventTag(event, payload, ref) {
    const tag = (name, details) => name ? { name, change: undefined, isMarkedPrerelease: undefined, ...details } : undefined;
    switch (event) {
        case 'push': {
            const isMoved = payload.forced === true && payload.created === false;
            return tag(tagOfRef(payload.ref ?? ref), { change: payload.deleted ? 'deleted' : isMoved ? 'moved' : undefined });
        }
        case 'create':
        case 'delete':
            return tag(payload.ref_type === 'tag' ? payload.ref : tagOfRef(ref), event === 'delete' ? { change: 'deleted' } : {});
        case 'release':
            return tag(payload.release?.tag_name ?? tagOfRef(ref), { isMarkedPrerelease: payload.release?.prerelease });
        default:
            return tag(tagOfRef(ref));
    }
}
function mergeGroup({ merge_group: group }, commit) {
    const head = group?.head_sha ?? commit;
    if (!head || !group?.base_sha)
        throw unusableEvent('does not name the base of its merge group');
    return {
        head,
        merge: undefined,
        baseBranch: group.base_ref?.replace(/^refs\/heads\//, '') ?? 'the base',
        baseCommit: group.base_sha,
    };
}
function pullRequest({ pull_request: request }, merge, env) {
    const head = request?.head?.sha ?? merge;
    const baseBranch = request?.base?.ref ?? env.GITHUB_BASE_REF;
    if (!head || !baseBranch)
        throw unusableEvent('does not name the head and the base of its pull request');
    return { head, merge, baseBranch, baseCommit: undefined };
}
function chainedRun({ workflow_run: first }, run) {
    const { event = '', head_sha: commit, head_branch: name } = first ?? {};
    if (!commit)
        throw unusableEvent('does not name the commit of the first workflow');
    const chained = { ...run, commit, defaultCheckout: run.commit };
    if (!/^(pull_request|merge_group)/.test(event))
        return { ...chained, startedBy: name ?? undefined };
    const [, queue, baseCommit] = (event === 'merge_group' && /^gh-readonly-queue\/(.+)\/pr-\d+-(?:([\da-f]{40,})|\w+)$/.exec(name ?? '')) || [];
    const baseBranch = queue ?? first?.pull_requests?.[0]?.base?.ref;
    return baseBranch ? { ...chained, pull: { head: commit, merge: undefined, baseBranch, baseCommit } } : chained;
}
function readRun(env) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const run = {
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        commit: env.GITHUB_SHA || undefined,
        defaultBranch: payload.repository?.default_branch,
    };
    if (event === 'workflow_run')
        return chainedRun(payload, run);
    if (event === 'merge_group')
        return { ...run, pull: mergeGroup(payload, run.commit) };
    if (!event.startsWith('pull_request'))
        return { ...run, tag: eventTag(event, payload, env.GITHUB_REF) };
    const ignoresCheckout = event === 'pull_request_target';
    if (payload.pull_request?.merged)
        return { ...run, commit: payload.pull_request.merge_commit_sha ?? run.commit, ignoresCheckout };
    return { ...run, pull: pullRequest(payload, ignoresCheckout ? undefined : run.commit, env), ignoresCheckout };
}

// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}

/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + os__namespace.EOL);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}

(undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    return val.trim();
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}

const PREFIX = 'INPUT_';
const OWN_WORDS = ['branch', 'package', 'packager', 'path', 'signer', 'sign'];
function variableOf(key) {
    return PREFIX + kebabCase(key).toUpperCase();
}
function refuseMisspeltInputs(inputs) {
    const declared = OPTION_KEYS.map(variableOf);
    for (const [variable, value] of Object.entries(process.env)) {
        if (!variable.startsWith(PREFIX) || declared.includes(variable) || !value)
            continue;
        const name = variable.slice(PREFIX.length).toLowerCase();
        const meant = closest(name, OPTION_KEYS);
        if (meant === undefined || meant === 'token' || OWN_WORDS.includes(name))
            continue;
        const option = OPTIONS[meant];
        if (!inputs[meant] || inputs[meant] === option.default) {
            throw new InputError(`There is no input ${quote(name)}.`, `Write "${kebabCase(meant)}". If ${quote(variable)} is a variable of your own, rename it.`);
        }
    }
}
function readInputs() {
    const keys = OPTION_KEYS.filter((key) => variableOf(key) in process.env);
    const inputs = Object.fromEntries(keys.map((key) => [key, getInput(kebabCase(key))]));
    refuseMisspeltInputs(inputs);
    return inputs;
}

const TABLE_BYTES = 700_000;
const DETAILS_BYTES = 100_000;
const HEADLINES = {
    ok: 'moves forward',
    'first-release': 'is the first release',
    backport: 'is a backport',
    unchanged: 'is unchanged',
    skipped: 'was not checked',
    'invalid-version': 'is not a valid version',
    mismatch: 'is not the same everywhere',
    'not-bumped': 'was not bumped',
    duplicate: 'is already released',
    regression: 'goes backwards',
    'prerelease-refused': 'is a prerelease that the policy refuses',
    'bump-refused': 'is a step that is not allowed',
    gap: 'skips numbers',
    'out-of-range': 'is outside the constraint',
    'wrong-branch': 'is on the wrong branch',
    unsigned: 'is not signed',
    error: 'could not be checked',
};
function escape(text) {
    return text.replace(/[&<>"'`[\]|\\*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${escape(text)}</code>`;
}
function prose(text) {
    return text
        .split(/"((?:\\"|[^"])+)"/)
        .map((part, index) => (index % 2 === 0 ? escape(part) : code(part)))
        .join('');
}
function iconOf({ status, valid }, fails) {
    return fails ? '\u274c' : !valid ? '\u26a0\ufe0f' : status === 'skipped' || status === 'unchanged' ? '\u2796' : '\u2705';
}
function headline(result, fails) {
    const { status, version, tag } = result;
    const icon = iconOf(result, fails);
    if (status === 'invalid-version')
        return `<h3>${icon} Not a valid version</h3>`;
    const name = version || tag.slice(0, 100);
    return `<h3>${icon} ${name === '' ? 'The version' : code(name)} ${HEADLINES[status]}</h3>`;
}
function versionTable({ version, versionSource, previousVersion, previousSource }) {
    const row = (role, text, source) => source === ''
        ? []
        : [`<tr><th align="left">${role}</th><td>${text === '' ? '\u2013' : code(text)}</td><td>${prose(source)}</td></tr>`];
    const rows = [...row('Proposed', version, versionSource), ...row('Previous', previousVersion, previousSource)];
    return rows.length === 0
        ? []
        : ['<table>', '<tr><th></th><th align="left">Version</th><th align="left">From</th></tr>', ...rows, '</table>'];
}
function cures({ cure, command }) {
    return [
        `<ul><li>${splitSentences(cure).map(prose).join('</li><li>')}</li></ul>`,
        ...(command === undefined ? [] : [`<pre>${code(command)}</pre>`]),
    ];
}
function describe(finding) {
    const { level, message, cure } = finding;
    if (level === 'warning')
        return [`<blockquote>\u26a0\ufe0f ${prose(message)} ${prose(cure)}</blockquote>`];
    return [`<p>${prose(message)}</p>`, '<p><b>What to do</b></p>', ...cures(finding)];
}
function describeAmong(finding, labels) {
    const [label = ''] = finding.message.split(': ', 1);
    if (finding.level === 'warning' || !labels.has(label))
        return describe(finding).join('\n');
    return [`<p><b>${code(label)}</b>${prose(finding.message.slice(label.length))}</p>`, ...cures(finding)].join('\n');
}
function packageRow(each, fails) {
    const { previousVersion: from, version: to, status } = each;
    const verdict = `${iconOf(each, fails && !each.valid)} ${status}`;
    const cells = [code(labelOf(each)), from === '' ? '\u2013' : code(from), to === '' ? '\u2013' : code(to), verdict];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}
function within(bytes, lines, more) {
    let size = 0;
    const shown = lines.filter((line) => (size += Buffer.byteLength(line) + 1) <= bytes);
    return shown.length < lines.length ? [...shown, more(lines.length - shown.length)] : shown;
}
function packagesBody(result, fails) {
    const { packages, findings, valid, message } = result;
    const failed = packages.filter((each) => !each.valid).length;
    const heading = `${failed} of ${packages.length} ${packages.length === 1 ? 'package' : 'packages'} ${failed === 1 ? 'does' : 'do'} not pass`;
    const head = `<tr>${['Package', 'From', 'To', 'Verdict'].map((title) => `<th align="left">${title}</th>`).join('')}</tr>`;
    const rows = inReadingOrder(packages).map((each) => packageRow(each, fails));
    const labels = new Set(packages.map(labelOf));
    const details = findings.map((finding) => describeAmong(finding, labels));
    return [
        `<h3>${iconOf(result, fails)} ${valid && result.status === 'ok' ? 'The new versions move forward' : valid ? 'No new version' : heading}</h3>`,
        ...(valid ? [`<p>${prose(message)}</p>`] : []),
        ...(rows.length === 0
            ? []
            : [
                '<table>',
                head,
                ...within(TABLE_BYTES, rows, (count) => `<tr><td colspan="4">and ${count} more</td></tr>`),
                '</table>',
            ]),
        ...within(DETAILS_BYTES, details, (count) => `<p>The log has ${count} more.</p>`),
    ];
}
function versionBody(result, fails) {
    return [
        headline(result, fails),
        ...(result.status === 'skipped' ? [] : versionTable(result)),
        ...(result.valid ? [`<p>${prose(result.message)}</p>`] : []),
        ...result.findings.flatMap(describe),
        ...(result.learnt === '' ? [] : [`<p><sub>${prose(result.learnt)}</sub></p>`]),
    ];
}
function renderSummary(result, fails) {
    const note = result.valid || fails ? '' : ` \u00b7 the step succeeds because of ${code('warn-only')}`;
    return [
        ...(isOfSeveral(result) ? packagesBody(result, fails) : versionBody(result, fails)),
        `<p><sub>Version Ratchet \u00b7 status ${code(result.status)}${note}</sub></p>`,
    ].join('\n');
}

const STANDARD_OUTPUT = 1;
const LONGEST_JSON = 210_000;
const LONGEST_WITH_RELEASES = 500_000;
const MOST_FINDINGS_IN_CUT_JSON = 10;
const OUTPUT_KEYS = [
    'valid',
    'status',
    'message',
    'version',
    'tag',
    'previousVersion',
    'previousTag',
    'previousStableTag',
    'bump',
    'major',
    'minor',
    'patch',
    'prerelease',
    'build',
    'isPrerelease',
    'isLatest',
    'nextMajor',
    'nextMinor',
    'nextPatch',
    'scheme',
    'tagPrefix',
];
function annotate(result, fails) {
    for (const finding of result.findings) {
        const properties = {
            title: `Version Ratchet: ${finding.id}`,
            file: finding.file && printable(finding.file),
            startLine: finding.line,
        };
        const show = finding.level === 'error' && fails ? error : warning;
        const [likeliest, ...others] = splitSentences(sentences(finding.cure, finding.command));
        show([sentences(finding.message, likeliest), ...others].join('\n'), properties);
    }
}
function renderJson(result) {
    const whole = JSON.stringify(result);
    if (whole.length <= LONGEST_JSON)
        return whole;
    let room = Math.min(LONGEST_JSON, LONGEST_WITH_RELEASES - JSON.stringify(result.releases).length);
    const packages = inReadingOrder(result.packages)
        .map(({ name, directory, valid, status, version }) => ({ name, directory, valid, status, version }))
        .filter((each) => (room -= JSON.stringify(each).length + 1) >= 0);
    return JSON.stringify({
        ...result,
        findings: result.findings.slice(0, MOST_FINDINGS_IN_CUT_JSON),
        packages,
        releases: undefined,
        isCut: true,
    });
}
function renderOutputs(result) {
    const lines = OUTPUT_KEYS.map((key) => `${kebabCase(key)}=${printable(String(result[key]))}`);
    return [...lines, `releases=${JSON.stringify(result.releases)}`, `json=${renderJson(result)}`].join('\n');
}
function append(file, text) {
    try {
        if (file)
            node_fs.appendFileSync(file, `${text}\n`);
        return true;
    }
    catch {
        return false;
    }
}
async function report(result) {
    const fails = isIncomplete(result) || (!result.valid && !result.warnOnly);
    if (result.valid)
        append(STANDARD_OUTPUT, `${result.status}: ${result.message}`);
    const hasSummary = append(process.env.GITHUB_STEP_SUMMARY, renderSummary(result, fails));
    const hasOutputs = append(process.env.GITHUB_OUTPUT, renderOutputs(result));
    if (hasSummary && hasOutputs && result.valid && result.findings.length === 0)
        return 0;
    annotate(result, fails);
    if (!hasSummary)
        warning('The job summary cannot be written to GITHUB_STEP_SUMMARY. The verdict stands.');
    if (!hasOutputs)
        error('The outputs cannot be written to GITHUB_OUTPUT. Check the free space on the runner, and run the job again.');
    await new Promise((resolve) => process.stdout.write('', resolve));
    return fails || !hasOutputs ? 1 : 0;
}

async function main() {
    try {
        const [inputs, run] = [readInputs(), readRun(process.env)];
        return await check(inputs, run, (settings) => openRepository(settings, process.env, run.workspace));
    }
    catch (error) {
        return reportHalt(error);
    }
}
process.exitCode = 1;
void main()
    .then(report)
    .then((code) => {
    process.exitCode = code;
    if (process.platform !== 'win32')
        process.exit();
});

exports.DIALECTS = DIALECTS;
exports.FAILING_STATUSES = FAILING_STATUSES;
exports.FinalError = FinalError;
exports.GitMissingError = GitMissingError;
exports.Halted = Halted;
exports.InputError = InputError;
exports.LARGEST_FILE = LARGEST_FILE;
exports.LARGEST_LISTING = LARGEST_LISTING;
exports.LONGEST_PATH = LONGEST_PATH;
exports.LONGEST_VERSION = LONGEST_VERSION;
exports.MOST_TAGS = MOST_TAGS;
exports.ManifestError = ManifestError;
exports.NUMBER_PARTS = NUMBER_PARTS;
exports.RepositoryError = RepositoryError;
exports.SEMVER = SEMVER;
exports.Version = Version;
exports.abbreviationIn = abbreviationIn;
exports.afterPrefix = afterPrefix;
exports.areOnOneCommit = areOnOneCommit;
exports.asRepositoryError = asRepositoryError;
exports.bumpNumber = bumpNumber;
exports.canStartTag = canStartTag;
exports.checkOptions = checkOptions;
exports.choose = choose;
exports.commitOf = commitOf;
exports.commitUnderCheck = commitUnderCheck;
exports.compare = compare;
exports.compareCores = compareCores;
exports.compareLabels = compareLabels;
exports.compareSemverLabels = compareSemverLabels;
exports.describeFault = describeFault;
exports.describeOrigin = describeOrigin;
exports.dotted = dotted;
exports.ecosystemOf = ecosystemOf;
exports.either = either;
exports.filesOnDisk = filesOnDisk;
exports.findSeries = findSeries;
exports.folderOf = folderOf;
exports.formatOf = formatOf;
exports.furtherManifests = furtherManifests;
exports.gitComplaint = gitComplaint;
exports.givenScheme = givenScheme;
exports.guessReading = guessReading;
exports.highestReleases = highestReleases;
exports.ifReadable = ifReadable;
exports.ifWritten = ifWritten;
exports.inOrder = inOrder;
exports.invitesPattern = invitesPattern;
exports.isManifestName = isManifestName;
exports.isNextInSequence = isNextInSequence;
exports.isRelease = isRelease;
exports.isRespelt = isRespelt;
exports.isSlip = isSlip;
exports.isSoundFile = isSoundFile;
exports.isWrittenSince = isWrittenSince;
exports.judge = judge;
exports.knownManifests = knownManifests;
exports.lenientSeries = lenientSeries;
exports.lineOf = lineOf;
exports.lineTops = lineTops;
exports.listOf = listOf;
exports.mayBeSparse = mayBeSparse;
exports.nameIn = nameIn;
exports.nameOf = nameOf;
exports.onDemand = onDemand$1;
exports.once = once;
exports.orUnseen = orUnseen;
exports.outside = outside;
exports.parseVersion = parseVersion;
exports.pathFrom = pathFrom;
exports.pathsUpwards = pathsUpwards;
exports.prefixIn = prefixIn;
exports.prefixOfLoneNumber = prefixOfLoneNumber;
exports.prefixUnder = prefixUnder;
exports.quote = quote;
exports.rankOf = rankOf;
exports.readLeniently = readLeniently;
exports.readWritten = readWritten;
exports.releasesAmong = releasesAmong;
exports.remember = remember;
exports.scanSemver = scanSemver;
exports.scanUnbounded = scanUnbounded;
exports.schemeFor = schemeFor;
exports.schemeOfEcosystem = schemeOfEcosystem;
exports.sentences = sentences;
exports.shellWord = shellWord;
exports.shortId = shortId;
exports.shownPrefixOf = shownPrefixOf;
exports.statsOf = statsOf;
exports.subjectIn = subjectIn;
exports.successor = successor;
exports.survey = survey;
exports.tagOfRef = tagOfRef;
exports.toInteger = toInteger;
exports.toVersion = toVersion;
exports.toVersionOrNothing = toVersionOrNothing;
exports.tooLarge = tooLarge;
exports.tooManyTags = tooManyTags;
exports.unlessBroken = unlessBroken;
exports.unreadTags = unreadTags;
exports.vOf = vOf;
exports.warnOfUnread = warnOfUnread;
exports.wordsOf = wordsOf;
