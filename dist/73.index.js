"use strict";
exports.id = 73;
exports.ids = [73];
exports.modules = {

/***/ 5073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wordFinding: () => (/* binding */ wordFinding),
  wordFindings: () => (/* binding */ wordFindings)
});

// EXTERNAL MODULE: ./.build/src/rules/finding.js
var rules_finding = __webpack_require__(9651);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __webpack_require__(5538);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(1192);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __webpack_require__(2496);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var series = __webpack_require__(4537);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __webpack_require__(3127);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(8931);
// EXTERNAL MODULE: ./.build/src/report/words.js
var report_words = __webpack_require__(312);
;// CONCATENATED MODULE: ./.build/src/report/spelling.js





const EXAMPLES = {
    semver: '1.2.3 or 1.3.0-rc.1',
    loose: '17.1 or 3.0.0.beta1',
    pep440: '1.2.3 or 1.3.0rc1',
};
function respell(text, scheme) {
    const [, v = '', numbers = '', label = '', build = ''] = /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? [];
    const isStamp = !numbers.includes('.') && (label !== '' || numbers.length > 3);
    if (numbers === '' || isStamp || /^(post|x$)/i.test(label))
        return undefined;
    const unpadded = (part) => part.replace(/^0+(?=\d+$)/, '');
    const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.');
    const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.');
    const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`;
    return (0,parse/* toVersionOrNothing */.oG)(spelling, scheme) && spelling;
}
function schemeToRead(text) {
    if ((0,parse/* toVersionOrNothing */.oG)(text, 'semver'))
        return 'semver';
    const [loose, python] = [(0,parse/* toVersionOrNothing */.oG)(text, 'loose'), (0,parse/* toVersionOrNothing */.oG)(text, 'pep440')];
    if (python && (!loose || loose.isPrerelease !== python.isPrerelease))
        return 'pep440';
    return loose && (python ? 'loose (for Python, pep440)' : 'loose');
}
function spellingCures(text, scheme) {
    const spelling = text.length > error/* LONGEST_VERSION */.SF ? undefined : respell(text, scheme);
    const other = schemeToRead(text);
    const cures = (0,report_words/* sentences */.h)(spelling && `Write ${(0,quote/* quote */.hD)(spelling)}.`, other && `If the project numbers its releases this way, set "scheme" to ${other}.`);
    return cures || `Write a version such as ${EXAMPLES[scheme]}.`;
}
function misspelt(text, fault, scheme) {
    return {
        message: `${(0,quote/* quote */.hD)(text)} is not a ${scheme} version: ${(0,error/* describeFault */.Qx)(text, fault)}.`,
        cure: spellingCures(text, scheme),
    };
}
function unreadable({ written, fault, series: { prefix, scheme } }) {
    const text = written.startsWith(prefix) ? written.slice(prefix.length) : written;
    const words = misspelt(text, fault, scheme);
    const reading = (0,series/* guessReading */.g6)(text, scheme);
    if (!reading?.prefix)
        return words;
    const write = `Write ${(0,quote/* quote */.hD)(reading.version.toString())}`;
    if (!(0,series/* canStartTag */.dA)(reading.prefix))
        return { ...words, cure: `${write}.` };
    const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix;
    const setPrefix = `this package's tags start so, set "tag-prefix" to ${(0,quote/* quote */.hD)(wholePrefix)}`;
    if (reading.version.scheme !== scheme)
        return { ...words, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` };
    return { ...words, cure: `${write}; or, if ${setPrefix}.` };
}
function lacksPrefix(tag, { prefix, scheme }) {
    const reading = (0,series/* guessReading */.g6)(tag, scheme);
    return {
        message: `The tag ${(0,quote/* quote */.hD)(tag)} does not start with the prefix ${(0,quote/* quote */.hD)(prefix)}.`,
        cure: reading
            ? `Write ${(0,quote/* quote */.hD)(prefix + reading.version.toString())}, or correct "tag-prefix".`
            : 'Write the prefix and then a version, or correct "tag-prefix".',
    };
}
function ofTag({ message, cure }) {
    return { message, cure: (0,report_words/* sentences */.h)(cure, 'If such tags are not releases, list them in "ignore-tags".') };
}
function invalidVersion(finding) {
    if (finding.why === 'lacks-prefix')
        return ofTag(lacksPrefix(finding.tag, finding.series));
    const { origin, isSameToPython } = finding;
    const words = unreadable(finding);
    if (origin?.kind !== 'file')
        return origin?.kind === 'tag' ? ofTag(words) : words;
    return {
        message: `In ${(0,report_words/* describeOrigin */.u)(origin)}: ${words.message}`,
        cure: isSameToPython ? 'To Python it is the same version: set "scheme" to pep440.' : words.cure,
        file: origin.file,
        line: origin.line,
    };
}
function mismatch(finding) {
    const [wanted, source] = [finding.version.toString(), (0,report_words/* describeOrigin */.u)(finding.origin)];
    if (finding.why === 'tag')
        return {
            message: `The tag is ${finding.tag}, but ${source} has ${wanted}.`,
            cure: 'Correct one of them, or pass only one.',
        };
    const { file, line } = finding.found;
    return {
        message: `The version is ${finding.held.toString()} in ${(0,report_words/* describeOrigin */.u)({ kind: 'file', file, line })}, but ${wanted} in ${source}.`,
        cure: (0,report_words/* sentences */.h)(finding.origin.kind === 'tag'
            ? `Set the file to ${wanted}, commit, and tag that commit.`
            : 'Set both to the same version.', !finding.isNamed && 'If only one file holds the version of this package, name it in "version-file".'),
        file,
        line,
    };
}

;// CONCATENATED MODULE: ./.build/src/report/warnings.js




const MOST_NAMED = 3;
function prefixesOf(uses) {
    return (0,choices/* listOf */.c3)(uses.slice(0, MOST_NAMED).map(({ prefix }) => (prefix === '' ? 'none' : (0,quote/* quote */.hD)(prefix))));
}
function otherPrefix(others, { prefix, scheme }) {
    const own = prefix === '' ? 'without a prefix' : `with the prefix ${(0,quote/* quote */.hD)(prefix)}`;
    const theirs = others[0]?.version.scheme ?? scheme;
    return {
        message: `No release has a tag ${own}, but there are tags such as ${(0,quote/* quote */.hD)(others[0]?.tag ?? '')}.`,
        cure: `Set "tag-prefix" to ${prefixesOf(others)}${theirs === scheme ? '' : `, and "scheme" to ${theirs}`}. If those tags are not this package's, list them in "ignore-tags".`,
    };
}
function describeDoubt(doubt) {
    if (!('lacks' in doubt))
        return { message: doubt.message, cure: doubt.cure };
    return {
        message: `The tag ${(0,quote/* quote */.hD)(doubt.lacks)} started this run, but is not among the tags in ${doubt.source}.`,
        cure: 'If it has not been deleted since, run the check again.',
    };
}
function unusedPrefix({ why, others, series }) {
    switch (why) {
        case 'skipped':
            return {
                message: `No release has a tag with the prefix ${(0,quote/* quote */.hD)(series.prefix)}.`,
                cure: 'If this package is not new, correct "tag-prefix".',
            };
        case 'new':
            return {
                ...otherPrefix(others, series),
                cure: `If this package is not new, correct the tag or "tag-prefix": other tags have ${prefixesOf(others)}.`,
            };
        case 'own-tags':
            return {
                ...otherPrefix(others, series),
                message: "The version was compared with the tags that have no prefix, but others may be this package's.",
            };
    }
}
function warning(finding) {
    switch (finding.id) {
        case 'unread-tag': {
            const { first, count, scheme } = finding;
            const other = first.readable && schemeToRead(first.readable);
            return {
                message: `The tag ${(0,quote/* quote */.hD)(first.tag)} looks like a higher version, but it is not ${scheme}, so it was not compared.${count > 1 ? ` The same goes for ${count - 1} more.` : ''}`,
                cure: `If it is a release, ${other ? `set "scheme" to ${other}` : 'no "scheme" reads it, so give it a second tag that is a version'}; if not, list it in "ignore-tags".`,
            };
        }
        case 'unread-file':
            return finding.why === 'computed'
                ? {
                    message: `${finding.error.message} The version was taken from ${(0,quote/* quote */.hD)(finding.instead)} instead.`,
                    cure: 'Name the file that counts in "version-file".',
                    file: finding.error.file,
                    line: finding.error.line,
                }
                : {
                    message: `${(0,quote/* quote */.hD)(finding.path)} holds no valid version on ${finding.base}, so it was not compared with that.`,
                    cure: 'See for yourself that the version does not go back.',
                };
        case 'draft-target':
            return {
                message: `The draft will be tagged on ${(0,quote/* quote */.hD)(finding.target)}, but whether it is a backport was judged by the commit of this run.`,
                cure: `Run the check on ${(0,quote/* quote */.hD)(finding.target)}, or change the target of the draft.`,
            };
        case 'unused-prefix':
            return unusedPrefix(finding);
        case 'tag-source':
            if (finding.doubt !== 'drafts-cut-off')
                return describeDoubt(finding.doubt);
            return {
                message: 'GitHub ended the list of releases early, so an old draft may not have been seen.',
                cure: 'To check a certain draft, pass its tag as "version".',
            };
        case 'moved-tag':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} existed before, and this push moved it.`,
                cure: 'If something was published from it, release a new version instead.',
            };
        case 'prerelease-flag': {
            const [is, marked] = finding.version.isPrerelease ? ['a prerelease', 'is not'] : ['a stable version', 'is'];
            return {
                message: `${finding.version.toString()} is ${is}, but its release ${marked} marked as a prerelease.`,
                cure: 'Edit the release on GitHub to match.',
            };
        }
        case 'unused-input':
            return {
                message: `"base" was not used, as the version comes from ${(0,report_words/* describeOrigin */.u)(finding.origin)} and not from a file.`,
                cure: 'Leave "base" out.',
            };
    }
}

;// CONCATENATED MODULE: ./.build/src/report/halts.js





function examples(names) {
    return (0,choices/* listOf */.c3)(names.slice(0, MOST_NAMED).map(quote/* quote */.hD), 'and');
}
function noDraft(drafts) {
    if (drafts.length === 0) {
        return {
            message: 'No draft release is visible.',
            cure: 'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.',
        };
    }
    return {
        message: `No draft release is in this series: there is only ${examples(drafts)}.`,
        cure: 'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".',
    };
}
function noManifest({ directory, without, isPull, needsCheckout }) {
    const folder = directory === '' ? 'the working directory' : (0,quote/* quote */.hD)(directory);
    return {
        message: (0,report_words/* sentences */.h)(`There is no version to check: no tag was given, and no manifest in ${folder} holds one.`, ...without.map(({ message }) => message)),
        cure: (0,report_words/* sentences */.h)(without.find(({ kind }) => kind === 'computed')?.cure ?? 'Set "version", "tag" or "version-file".', isPull && without.length === 0 && 'If the manifest is newer than this pull request, update its branch.', needsCheckout && 'Files can be read only after actions/checkout, or with a "token".'),
    };
}
function halt(finding) {
    switch (finding.why) {
        case 'failure': {
            const { message, cure, file, line } = finding.failure;
            return { message, cure, file, line };
        }
        case 'bug':
            return {
                message: `The check stopped on an unexpected fault: ${(0,quote/* quote */.hD)(String(finding.error))}.`,
                cure: 'Run it again, and if the fault stays, report it to Version Ratchet with this message.',
            };
        case 'empty-version':
            return {
                message: '"version" is empty, and there is no tag and no "version-file" to take it from.',
                cure: 'Check the expression or variable that should give it. To use the manifest, leave "version" out.',
            };
        case 'no-manifest':
            return noManifest(finding);
        case 'no-draft':
            return noDraft(finding.drafts);
        case 'several-drafts':
            return {
                message: `There are drafts of several packages, with the prefixes ${examples(finding.prefixes)}.`,
                cure: 'Set "tag-prefix" to one of them.',
            };
        case 'no-such-tag':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} does not exist in ${finding.source}.`,
                cure: 'Check its name. For a tag that is still to be made, pass "version" instead.',
            };
        case 'moved-tag':
            return {
                message: `The tag ${(0,quote/* quote */.hD)(finding.tag)} is on one commit in the clone, and on another in origin.`,
                cure: 'Release a new version rather than move a published tag. To take back the tags of origin, run "git fetch --tags --force".',
            };
        case 'previous-version': {
            const { message, cure } = unreadable(finding.unreadable);
            return { message: `"previous-version" cannot be read: ${message}`, cure };
        }
        case 'base':
            return {
                message: `The version on the base cannot be read. ${finding.failure.message}`,
                cure: finding.failure.cure,
            };
        case 'doubted-listing': {
            const { message, cure } = describeDoubt(finding.doubt);
            const causes = finding.before.map((failure) => failure.message);
            return {
                message: (0,report_words/* sentences */.h)(...causes, message, 'No earlier release was seen, and that cannot be trusted.'),
                cure,
            };
        }
        case 'other-scheme':
            return {
                message: `No tag is a ${finding.scheme} version, but ${(0,quote/* quote */.hD)(finding.example.tag)} is one of another scheme, so this may not be the first release.`,
                cure: `Set "scheme" to ${schemeToRead(finding.example.readable ?? '') ?? 'loose'}. If such tags are not releases, list them in "ignore-tags".`,
            };
        case 'other-prefix':
            return otherPrefix(finding.others, finding.series);
    }
}

// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __webpack_require__(4278);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(8174);
;// CONCATENATED MODULE: ./.build/src/report/surprises.js


function isHigherUnder(scheme, version, obstacle) {
    const [ours, theirs] = [version, obstacle].map((each) => (0,parse/* toVersionOrNothing */.oG)(each, scheme));
    return ours !== undefined && theirs !== undefined && (0,compare/* compare */.UD)(ours, theirs) > 0;
}
function labelsAsText(version, obstacle) {
    const dotted = version.prerelease.replace(/(?<=[a-z])-?(?=\d+(\.|$))/gi, '.');
    const habit = dotted === version.prerelease ? '' : ` From the next x.y.z on, write the number after a dot, as in ${dotted}.`;
    return {
        cause: `SemVer compares these labels as text, in which ${version.prerelease} comes before ${obstacle.prerelease}.`,
        cure: `To keep such labels, set "scheme" to loose, which ignores case and reads digits as numbers.${habit}`,
    };
}
function explainSurprise(version, obstacle) {
    if ((0,compare/* compareCores */.Ou)(version, obstacle) !== 0)
        return {};
    if ((0,compare/* compare */.UD)(version, obstacle) === 0) {
        if (version.build === obstacle.build || version.scheme !== 'semver')
            return {};
        const cure = isHigherUnder('loose', version, obstacle)
            ? 'To make build metadata count, set "scheme" to loose.'
            : undefined;
        return { cause: 'Build metadata does not make a new version.', cure };
    }
    if (!version.isPrerelease)
        return {};
    if (!obstacle.isPrerelease) {
        return {
            cause: `Its label makes it a prerelease, which comes before ${obstacle.core().toString()} itself.`,
            cure: isHigherUnder('pep440', version, obstacle)
                ? 'If it is meant as a post-release, set "scheme" to pep440.'
                : undefined,
        };
    }
    if (isHigherUnder('loose', version, obstacle) && version.scheme === 'semver')
        return labelsAsText(version, obstacle);
    return { cause: `The label ${version.prerelease} comes before ${obstacle.prerelease}.` };
}

;// CONCATENATED MODULE: ./.build/src/report/order.js




const FROM_ITS_BRANCH = 'If it is meant as a backport, release it from its maintenance branch, or set "backports" to allow.';
const TRY_AGAIN = 'That fault may pass, so first run the check again.';
const SEE_HISTORY = 'If it is a backport, let the check see the history ("fetch-depth: 0" for actions/checkout, or a token with "contents: read"), or set "backports" to allow.';
function explain(obstacle) {
    switch (obstacle.kind) {
        case 'own-line':
        case 'lowest':
            return {};
        case 'other-major':
            return {
                cause: `It is not a backport, as the release before it, ${(0,survey/* nameOf */.Vb)(obstacle.release)}, has another major number.`,
                cure: `If it is meant to follow that one, set "previous-version" to ${obstacle.release.version.toString()}.`,
            };
        case 'denied':
            return { cure: 'If it is a backport, set "backports" to auto: it is now deny.' };
        case 'contains':
            return {
                cause: `It is not a backport, as this commit already contains ${(0,survey/* nameOf */.Vb)(obstacle.release)}.`,
                cure: FROM_ITS_BRANCH,
            };
        case 'lacks':
            return {
                cause: `It is not a backport, as this commit does not descend from ${(0,survey/* nameOf */.Vb)(obstacle.release)}.`,
                cure: FROM_ITS_BRANCH,
            };
        case 'unseen':
            return {
                cause: `It may be a backport, but the history cannot be seen. ${obstacle.cause}`,
                cure: (0,report_words/* sentences */.h)(obstacle.isPassing && TRY_AGAIN, SEE_HISTORY),
            };
    }
}
function belowBase(version, base) {
    const there = base.version.toString();
    const { cause, cure } = explainSurprise(version, base.version);
    return {
        message: (0,report_words/* sentences */.h)(`${version.toString()} is lower than ${there}, the version on ${base.name}.`, cause),
        cure: (0,report_words/* sentences */.h)(cure ?? 'If it is meant as a backport, make its maintenance branch the base.', `If ${there} is itself a mistake and was never released, merge this change with "warn-only" set.`),
    };
}
function regression(finding) {
    if (finding.why === 'base')
        return belowBase(finding.version, finding.base);
    const { version, inTheWay, highest, obstacle } = finding;
    const name = (0,survey/* nameOf */.Vb)(inTheWay);
    const role = inTheWay.tag === '' ? 'the previous version' : 'the latest release';
    const what = inTheWay.tag === highest.tag
        ? `${role}, ${name}`
        : `${name}, the latest release of its line (the highest is ${(0,survey/* nameOf */.Vb)(highest)})`;
    const { cause, cure } = { ...explainSurprise(version, inTheWay.version), ...explain(obstacle) };
    return {
        message: (0,report_words/* sentences */.h)(`${version.toString()} is lower than ${what}.`, cause),
        cure: (0,report_words/* sentences */.h)(cure, inTheWay.tag !== '' && `If ${name} is itself a mistake, list it in "ignore-tags".`),
    };
}
function duplicate({ version, same, unchanged, hindrance }) {
    const text = version.toString();
    const surprise = explainSurprise(version, same.version);
    const reasons = {
        superseded: `"unchanged" is ${unchanged}, but a later release has replaced it.`,
        'other-commit': `"unchanged" is ${unchanged}, but it was not released from this commit.`,
    };
    return {
        message: (0,report_words/* sentences */.h)(same.tag === '' ? `${text} is the same as the previous version.` : `${text} is already released, as ${same.tag}.`, surprise.cause, typeof hindrance === 'string'
            ? reasons[hindrance]
            : hindrance && `The history cannot be seen. ${hindrance.cause}`),
        cure: (0,report_words/* sentences */.h)(surprise.cure, unchanged === 'fail' && 'If a run with nothing new to release should succeed, set "unchanged" to pass.', same.tag !== '' &&
            (0,series/* abbreviationIn */.IU)(same.version.original) !== undefined &&
            `If ${same.tag} is a moving tag, list it in "ignore-tags".`, typeof hindrance === 'object' &&
            'Let the check see the history: "fetch-depth: 0" for actions/checkout, or a token.'),
    };
}
function notBumped({ version, base }) {
    const [here, there] = [version.toString(), base.version.toString()];
    const { cause, cure } = base.isUntouched ? {} : explainSurprise(version, base.version);
    return {
        message: (0,report_words/* sentences */.h)(here === there
            ? `The version is still ${here}, as on ${base.name}.`
            : `The version was not bumped: it is ${here} here, and ${there} on ${base.name}.`, cause),
        cure: (0,report_words/* sentences */.h)(cure, 'If not every change needs a new version, set "unchanged" to pass.'),
    };
}

// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __webpack_require__(1121);
;// CONCATENATED MODULE: ./.build/src/report/policies.js



function prereleaseRefused({ why, version, baseline }) {
    if (why === 'forbid') {
        return {
            message: `${version.toString()} is a prerelease, and "prerelease-policy" is forbid.`,
            cure: 'To release prereleases, set "prerelease-policy" to tiebreaker.',
        };
    }
    return {
        message: `${version.toString()} ${baseline ? `follows ${baseline.toString()}` : 'would be the first release'}, and under the strict policy a prerelease may only follow another prerelease of ${version.core().toString()}.`,
        cure: 'To start a run of prereleases, set "prerelease-policy" to tiebreaker.',
    };
}
function bumpRefused({ version, baseline, bump, allowed }) {
    return {
        message: `${version.toString()} is a ${bump} step from ${baseline.toString()}, and only ${(0,choices/* listOf */.c3)(allowed, 'and')} steps are allowed.`,
        cure: `If this step is meant, add ${bump} to "allowed-bumps".`,
    };
}
function gap({ version, baseline }) {
    return {
        message: `${version.toString()} skips numbers after ${baseline.toString()}.`,
        cure: 'If the gap is meant, set "sequential" to false.',
    };
}
function outOfRange({ version, range, isForItsLabel }) {
    return {
        message: `${version.toString()} does not satisfy the constraint ${(0,quote/* quote */.hD)(range.toString())} (${range.dialect} dialect).`,
        cure: isForItsLabel
            ? 'Under the strict policy the range has to name a prerelease of the same x.y.z: change "constraint", or set "prerelease-policy" to tiebreaker.'
            : 'If this version is meant, change "constraint".',
    };
}
function noWayOut({ range, allowedBumps, sequential }) {
    const limits = [
        range && '"constraint"',
        allowedBumps.length < bump/* NUMBER_PARTS */.zT.length && '"allowed-bumps"',
        sequential && '"sequential"',
    ].filter((limit) => typeof limit === 'string');
    return limits.length === 0
        ? 'Choose a higher version.'
        : `No next version would pass until you change ${(0,choices/* listOf */.c3)(limits)}.`;
}
function describeAdvice(advice) {
    switch (advice.kind) {
        case 'stable':
            return `The stable version ${(0,choices/* listOf */.c3)(advice.versions)} would pass.`;
        case 'steps':
            return `Choose ${(0,choices/* listOf */.c3)(advice.versions)}.`;
        case 'lowest':
            return `The lowest stable version that would pass is ${advice.version}${advice.backport ? `, or ${advice.backport} as a backport from this commit` : ''}.`;
        case 'none':
            return noWayOut(advice.policy);
    }
}

;// CONCATENATED MODULE: ./.build/src/report/findings.js









const LONGEST_TAG = 1024;
function wordsFor(finding) {
    switch (finding.id) {
        case 'invalid-version':
            return invalidVersion(finding);
        case 'mismatch':
            return mismatch(finding);
        case 'not-bumped':
            return notBumped(finding);
        case 'duplicate':
            return duplicate(finding);
        case 'regression':
            return regression(finding);
        case 'prerelease-refused':
            return prereleaseRefused(finding);
        case 'bump-refused':
            return bumpRefused(finding);
        case 'gap':
            return gap(finding);
        case 'out-of-range':
            return outOfRange(finding);
        case 'error':
            return halt(finding);
        default:
            return warning(finding);
    }
}
function wordFinding(finding) {
    return {
        level: (0,rules_finding/* rankOf */.IQ)(finding) < rules_status/* FAILING_STATUSES */.y.length ? 'error' : 'warning',
        id: finding.id,
        ...wordsFor(finding),
    };
}
function wordInPlace(finding, { proposal, verdict, advice }) {
    const worded = wordFinding(finding);
    if (!proposal || !verdict?.refusals.includes(finding))
        return worded;
    const { origin, tag } = proposal;
    const placed = origin.kind === 'file' ? { ...worded, file: origin.file, line: origin.line } : worded;
    if (!advice || finding !== verdict.refusals[0])
        return placed;
    const mayMeanTag = finding.id === 'duplicate' && origin.kind === 'input' && tag === '' && finding.same.tag !== '';
    const cure = (0,report_words/* sentences */.h)(describeAdvice(advice), mayMeanTag && 'To check that tag itself, pass it as "tag".', worded.cure);
    return { ...placed, cure };
}
function withDeletion(finding, { underCheck: tag, tags }) {
    if (tag === undefined || tag.length > LONGEST_TAG)
        return finding;
    const [cure, command] = tags?.isUnpushed(tag)
        ? ['Delete the tag before it is pushed:', `git tag --delete -- ${(0,quote/* shellWord */.r7)(tag)}`]
        : [
            'Unless something was published from the tag, delete it (in your clone too):',
            `git push origin --delete ${(0,quote/* shellWord */.r7)(`refs/tags/${tag}`)}`,
        ];
    return { ...finding, cure: (0,report_words/* sentences */.h)(finding.cure, cure), command };
}
function wordFindings(outcome) {
    const worded = (0,rules_finding/* inOrder */.al)(outcome.findings).map((finding) => wordInPlace(finding, outcome));
    const last = worded.findLast(({ level, id }) => level === 'error' && id !== 'error');
    return worded.map((finding) => (finding === last ? withDeletion(finding, outcome) : finding));
}


/***/ })

};
;