"use strict";
exports.id = 639;
exports.ids = [639];
exports.modules = {

/***/ 8639:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3214);

for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
        if (error.code === 'EPIPE')
            return;
        if (stream === process.stdout)
            process.stderr.write(`version-ratchet: Cannot write the result (${error.code ?? ''}).\n`);
        process.exit(2);
    });
}
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
class UsageError extends Error {
    constructor() {
        super(...arguments);
        this.name = 'UsageError';
    }
}


/***/ }),

/***/ 3214:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var text_choices = __webpack_require__(3875);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/cli/command.js
var cli_command = __webpack_require__(7855);
;// CONCATENATED MODULE: ./.build/src/cli/arguments.js



function unknownFlag(written, { flags }) {
    if (written === '--token')
        return new cli_command/* UsageError */.e('A token is never taken from a flag. Set GITHUB_TOKEN or GH_TOKEN.');
    const name = written.replace(/^-+/, '');
    const names = [...Object.keys(flags), 'help'];
    const meant = (0,text_choices/* closest */.kp)(name, names) ?? names.find((each) => name.length > 2 && (each.includes(name) || name.endsWith(`-${each}`)));
    return new cli_command/* UsageError */.e(`There is no flag ${(0,quote/* quote */.hD)(written)}.${meant ? ` Did you mean --${meant}?` : ''}`);
}
function isValueOf(flag, word) {
    if (word === undefined || word.startsWith('--'))
        return false;
    return flag.kind !== 'boolean' || /^(?!auto$|draft$|x$)[a-z]+$/i.test(word);
}
function parseArguments(args, command) {
    const operands = [];
    const flags = {};
    const rest = args.toReversed();
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
        if (word === '--')
            return checked({ operands: [...operands, ...rest.reverse()], flags }, command);
        if (!word.startsWith('-')) {
            operands.push(word);
            continue;
        }
        const [written = word, inline] = word.split(/=(.*)/s);
        const name = written.slice(2);
        const flag = written.startsWith('--') && Object.hasOwn(command.flags, name) ? command.flags[name] : undefined;
        if (!flag)
            throw unknownFlag(written, command);
        const value = inline ?? (isValueOf(flag, rest.at(-1)) ? rest.pop() : flag.kind === 'boolean' ? 'true' : undefined);
        if (value === undefined)
            throw new cli_command/* UsageError */.e(`${written} needs a value${flag.values ? `: ${(0,text_choices/* listOf */.c3)(flag.values)}` : ''}.`);
        if (flag.kind === 'text' && !flag.values && (flags[name] ?? value) !== value)
            throw new cli_command/* UsageError */.e(`Give ${written} only once.`);
        flags[name] = flag.kind === 'list' ? `${flags[name] ?? ''}\n${value}` : value;
    }
    return checked({ operands, flags }, command);
}
function checked(call, { name, usage, operands: [least, most] }) {
    const count = call.operands.length;
    if (count >= least && count <= most)
        return call;
    const hint = count > most && name === 'satisfies' ? ' Put the range in quotes.' : '';
    throw new cli_command/* UsageError */.e(`${name} takes ${usage || 'only flags'}, but got ${count} argument${count === 1 ? '' : 's'}.${hint}`);
}
function isSet({ flags }, name) {
    const value = flags[name]?.toLowerCase() ?? 'false';
    if (value !== 'true' && value !== 'false')
        throw new cli_command/* UsageError */.e(`--${name} takes true or false, not ${(0,quote/* quote */.hD)(value)}.`);
    return value === 'true';
}

// EXTERNAL MODULE: ./.build/src/check/audit/audit.js + 6 modules
var audit = __webpack_require__(4551);
// EXTERNAL MODULE: ./.build/src/options/audit-options.js
var audit_options = __webpack_require__(8874);
// EXTERNAL MODULE: ./.build/src/repository/open.js + 4 modules
var repository_open = __webpack_require__(3576);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/options/options.js
var options = __webpack_require__(1288);
// EXTERNAL MODULE: ./.build/src/report/audit.js + 1 modules
var report_audit = __webpack_require__(2936);
// EXTERNAL MODULE: ./.build/src/rules/glob.js
var glob = __webpack_require__(1273);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __webpack_require__(4945);
// EXTERNAL MODULE: ./.build/src/report/words.js
var words = __webpack_require__(1827);
;// CONCATENATED MODULE: ./.build/src/cli/terminal.js

const STYLES = { bold: 1, red: 31, green: 32, yellow: 33 };
function paint(stream, style, text) {
    const isPlain = !stream.isTTY || Boolean(process.env.NO_COLOR) || process.env.TERM === 'dumb';
    return isPlain ? text : `\u001b[${STYLES[style]}m${text}\u001b[0m`;
}
function writeLines(stream, lines) {
    if (lines.length > 0)
        stream.write(`${lines.join('\n')}\n`);
}
function writeJson(value) {
    writeLines(process.stdout, [JSON.stringify(value, undefined, 2).replaceAll('##[', '##\\u005b')]);
}
const WIDEST_COLUMN = 44;
function table(rows) {
    const widths = (rows[0] ?? []).map((_, column) => rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), 0));
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
function wrap(text, width) {
    const lines = [];
    for (const word of text.split(' ')) {
        const last = lines.at(-1);
        if (last === undefined || last.length + 1 + word.length > width)
            lines.push(word);
        else
            lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
}
function writeParagraph(stream, style, label, { message, cure, command }) {
    const width = stream.isTTY ? Math.max(stream.columns, 40) - 3 : Infinity;
    const [first = '', ...more] = wrap(`${label}: ${message}`, width);
    const indented = [...more, ...(0,words/* splitSentences */.PC)(cure).flatMap((sentence) => wrap(sentence, width))].map((line) => `  ${line}`);
    const commands = command === undefined ? [] : [`    ${paint(stream, 'bold', command)}`];
    writeLines(stream, [paint(stream, style, label) + first.slice(label.length), ...indented, ...commands]);
}
async function readLines() {
    const chunks = [];
    for await (const chunk of process.stdin)
        chunks.push(chunk);
    const lines = Buffer.concat(chunks)
        .toString()
        .split(/\r\n|\r|\n/);
    return lines.map((line, index) => ({ text: line.trim(), number: index + 1 })).filter(({ text }) => text !== '');
}

;// CONCATENATED MODULE: ./.build/src/cli/audit-picture.js








const WIDTH = 80;
const MOST_DETAILED = 3;
const MOST_LINES = 8;
const MOST_SERIES = 50;
const MOST_REFUSALS = 15;
const MARKS = ['+', 'o', 'b', '!', 'X'];
function fit(text, width) {
    const plain = (0,quote/* printable */.g$)(text);
    return plain.length > width ? `${plain.slice(0, width - 3)}...` : plain.padEnd(width);
}
function fitName(name, width) {
    const plain = (0,quote/* printable */.g$)(name);
    return plain.length > width ? `...${plain.slice(3 - width)}` : plain.padEnd(width);
}
function alarmOf({ warnings }) {
    return warnings.find(({ id }) => rules_status/* OF_THE_RELEASE */.we.some((each) => each === id));
}
function markOf(release) {
    const { valid, status, isPrerelease } = release;
    return MARKS.indexOf(!valid ? 'X' : alarmOf(release) ? '!' : status === 'backport' ? 'b' : isPrerelease ? '+' : 'o');
}
function timeline(own, count, width, paint) {
    const step = Math.min(3, (width - 1) / Math.max(count - 1, 1));
    const columns = [];
    for (const [release, place] of own) {
        const column = Math.round(place * step);
        columns[column] = Math.max(columns[column] ?? 0, markOf(release));
    }
    const start = columns.findIndex((mark) => mark !== undefined);
    const strip = Array.from(columns, (mark, column) => MARKS[mark ?? -1] ?? (column < start ? ' ' : '-')).join('');
    return strip.replace(/X+/g, (marks) => paint('red', marks));
}
function nameOf({ tagPrefix }) {
    return tagPrefix === '' ? '(no prefix)' : tagPrefix;
}
function period(releases) {
    return `${releases[0]?.date.slice(0, 10) ?? ''} to ${releases.at(-1)?.date.slice(0, 10) ?? ''}`;
}
function linesOf(own) {
    const group = (depth) => {
        const lines = new Map();
        own.forEach((release, place) => {
            const numbers = release.version.match(/\d+/g)?.slice(0, depth);
            const line = numbers ? `${numbers.join('.')}.x` : 'other';
            (0,memory/* addTo */.DN)(lines, line, [release, place]);
        });
        return lines;
    };
    const [minors, majors] = [group(2), group(1)];
    const lines = [...(minors.size > MOST_LINES * 2 && majors.size > 2 ? majors : minors)];
    const latest = lines.toSorted(([, a], [, b]) => (b.at(-1)?.[1] ?? 0) - (a.at(-1)?.[1] ?? 0));
    const shown = lines.length > MOST_LINES ? latest.slice(0, MOST_LINES - 1) : latest;
    const older = latest.slice(shown.length).flatMap(([, releases]) => releases);
    shown.sort(([a], [b]) => Number(a === 'other') - Number(b === 'other') || b.localeCompare(a, 'en', { numeric: true }));
    return older.length > 0 ? [...shown, ['older', older]] : shown;
}
function detailed(series, releases, paint) {
    const own = releases.filter(({ tagPrefix }) => tagPrefix === series.tagPrefix);
    const latest = own.find(({ tag }) => tag === series.latest)?.version;
    const title = `${fitName(nameOf(series), 24).trim()}: ${series.scheme}${latest ? `, latest ${fit(latest, 16).trim()}` : ''}, ${period(own)}`;
    return [
        paint('bold', fit(title, WIDTH).trim()),
        ...linesOf(own).map(([line, tags]) => `  ${fit(line, 10)} ${timeline(tags, own.length, WIDTH - 13, paint)}`),
        '',
    ];
}
function overview(series, releases, paint) {
    const places = releases.map((release, place) => [release, place]);
    const shown = series.toSorted((a, b) => Number(b.refusals > 0) - Number(a.refusals > 0)).slice(0, MOST_SERIES);
    const row = (name, scheme, latest, strip) => `${fitName(name, 28)} ${fit(scheme, 6)} ${fit(latest, 14)} ${strip}`;
    const rows = shown.map((each) => {
        const own = places.filter(([{ tagPrefix }]) => tagPrefix === each.tagPrefix);
        return row(nameOf(each), each.scheme, own.find(([{ tag }]) => tag === each.latest)?.[0].version ?? '-', timeline(own, releases.length, WIDTH - 51, paint));
    });
    const more = series.length > shown.length ? [`and ${series.length - shown.length} more series, which --json lists`] : [];
    return [paint('bold', row('series', 'scheme', 'latest', period(releases))), ...rows, ...more, ''];
}
function ignoredUnder({ ignoreTags = [] }) {
    return (0,glob/* globMatcher */.fU)([ignoreTags].flat());
}
function refusals({ releases, suggested }, paint) {
    const refused = releases.filter(({ valid }) => !valid);
    const shown = refused.filter(report_audit/* isInSeries */.l3).slice(-MOST_REFUSALS);
    const others = refused.filter((release) => !(0,report_audit/* isInSeries */.l3)(release));
    const earlier = refused.length - others.length - shown.length;
    const width = Math.min(Math.max(...shown.map(({ tag }) => tag.length + 1)), 30);
    const isDoubtful = ({ isAnnotated, status }) => !isAnnotated && status !== 'invalid-version';
    const isIgnored = ignoredUnder(suggested);
    const example = (others.findLast(({ tag }) => isIgnored(tag)) ?? others.at(-1))?.tag ?? '';
    const cure = isIgnored(example)
        ? 'The step below lists such tags in ignore-tags.'
        : suggested.scheme
            ? 'The step below reads the tags by its own scheme.'
            : 'Such tags pass once there are enough to show how the series counts.';
    const notes = [
        earlier > 0 &&
            `${earlier} earlier ${earlier === 1 ? 'refusal is' : 'refusals are'} not shown; --json has them all.`,
        others.length > 0 &&
            `${others.length === 1 ? '1 tag holds' : `${others.length} tags hold`} no version, such as ${fit(example, 40).trim()}. ${cure}`,
        shown.some(isDoubtful) &&
            "* A lightweight tag has only its commit's date. It may have been made in another order, so an old refusal may be only that.",
    ];
    if (refused.length === 0)
        return [];
    return [
        paint('bold', 'Would have been refused'),
        ...shown.map((each) => `  ${each.date.slice(0, 10)} ${fitName(each.tag + (isDoubtful(each) ? '*' : ''), width)} ${fit(each.shortReason, WIDTH - width - 14)}`.trimEnd()),
        ...notes.flatMap((note) => (note ? wrap(note, WIDTH - 2).map((line) => `  ${line}`) : [])),
        '',
    ];
}
function alarms({ releases }, paint) {
    const warned = releases.filter((release) => release.valid && alarmOf(release));
    const shown = warned.slice(-MOST_REFUSALS);
    const width = Math.min(Math.max(...shown.map(({ tag }) => tag.length)), 30);
    const rows = shown.map((each) => {
        const { id = '', shortReason = '' } = alarmOf(each) ?? {};
        return `  ${each.date.slice(0, 10)} ${fitName(each.tag, width)} ${fit(`${id}: ${shortReason}`, WIDTH - width - 14)}`.trimEnd();
    });
    const earlier = warned.length > shown.length ? [`  and ${warned.length - shown.length} earlier, which --json lists`] : [];
    return warned.length === 0 ? [] : [paint('bold', 'Would have passed with a warning'), ...rows, ...earlier, ''];
}
function asText(value) {
    return (0,quote/* printable */.g$)(value).replaceAll('${{', () => "${{ '${{' }}");
}
function inYaml(value) {
    return /^[a-z]+(?:(?:-|, )[a-z]+)*$/.test(value) ? value : `'${asText(value).replaceAll("'", "''")}'`;
}
function step({ releases, suggested, next }, paint) {
    const inputs = Object.entries(suggested).flatMap(([key, value]) => {
        const all = [value].flat().map(String);
        const items = key === 'failOn' || key === 'allow' ? [all.join(', ')] : all;
        const name = `      ${(0,options/* kebabCase */.kW)(key)}:`;
        return items.length === 1
            ? [`${name} ${inYaml(items[0] ?? '')}`]
            : [`${name} |`, ...items.map((item) => `        ${asText(item)}`)];
    });
    const tags = (valid) => (0,text_choices/* listOf */.c3)(next
        .filter((each) => each.valid === valid)
        .slice(0, 3)
        .map(({ tag }) => fit(tag, 70).trim()), 'and');
    const isIgnored = ignoredUnder(suggested);
    const dropped = releases.findLast((each) => each.valid && (0,report_audit/* isInSeries */.l3)(each) && isIgnored(each.tag));
    const proof = [
        tags(true) && `Under it ${tags(true)} would pass next.`,
        tags(false) && `${tags(false)} would not: run a check on it to see why.`,
        dropped &&
            `It ignores ${fit(dropped.tag, 70).trim()}, as the releases went on below that. If it is a release, and they are backports made on its branch, set backports: allow instead.`,
    ].filter(Boolean);
    return [
        paint('bold', 'The step to paste, in a workflow that runs on tag pushes'),
        '  - uses: OWNER/version-ratchet@v1',
        ...(inputs.length > 0 ? ['    with:', ...inputs] : []),
        ...(proof.length > 0 ? ['', ...wrap(proof.join(' '), WIDTH)] : []),
    ];
}
function pictureOf(result, paint) {
    const { series, message } = result;
    const releases = result.releases.filter(report_audit/* isInSeries */.l3);
    const timelines = series.length > MOST_DETAILED
        ? overview(series, releases, paint)
        : series.flatMap((each) => detailed(each, releases, paint));
    const legend = series.length > 0 ? ['In order of making:  o release  + prerelease  b backport  ! warned  X refused', ''] : [];
    return [
        ...wrap(message, WIDTH),
        '',
        ...timelines,
        ...legend,
        ...refusals(result, paint),
        ...alarms(result, paint),
        ...step(result, paint),
    ];
}

// EXTERNAL MODULE: ./.build/src/check/check.js
var check = __webpack_require__(2040);
// EXTERNAL MODULE: ./.build/src/report/packages.js
var report_packages = __webpack_require__(6601);
// EXTERNAL MODULE: ./.build/src/report/result.js + 1 modules
var report_result = __webpack_require__(7946);
// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var prefix = __webpack_require__(2959);
;// CONCATENATED MODULE: ./.build/src/cli/flag-words.js

const NAMES = new Set([...options/* OPTION_KEYS */.XJ.map(options/* kebabCase */.kW), 'last']);
function withFlags(text, own = []) {
    return text.replace(/(?:the )?"([a-z-]+)"(?: input)?/g, (whole, name) => {
        if (!NAMES.has(name) || own.includes(name))
            return whole;
        const start = whole.startsWith('the ') && !whole.endsWith(' input') ? 'the ' : '';
        return start + (name === 'token' ? 'GITHUB_TOKEN' : `--${name}`);
    });
}
function resultWithFlags(result, own) {
    const reword = (text) => withFlags(text, own);
    return {
        ...result,
        message: reword(result.message),
        learnt: reword(result.learnt),
        versionSource: reword(result.versionSource),
        previousSource: reword(result.previousSource),
        findings: result.findings.map((each) => ({ ...each, message: reword(each.message), cure: reword(each.cure) })),
        packages: result.packages.map((each) => resultWithFlags(each, own)),
    };
}

;// CONCATENATED MODULE: ./.build/src/cli/check-command.js











const FLAG_KEYS = options/* OPTION_KEYS */.XJ.filter((key) => key !== 'token');
function flagsFor(keys) {
    return {
        ...Object.fromEntries(keys.map((key) => [(0,options/* kebabCase */.kW)(key), options/* OPTIONS */.lw[key]])),
        json: { kind: 'boolean', help: 'Print the whole result as JSON, and nothing else' },
    };
}
function optionsIn({ flags }, keys) {
    return Object.fromEntries(keys.map((key) => [key, flags[(0,options/* kebabCase */.kW)(key)]]));
}
function printPackages({ packages }) {
    const rows = (0,report_packages/* inReadingOrder */.g)(packages).map((each) => [
        (0,report_packages/* labelOf */.Wy)(each),
        each.previousVersion || '-',
        each.version || '-',
        each.status,
    ]);
    if (rows.length > 0)
        writeLines(process.stdout, [...table([['package', 'from', 'to', 'verdict'], ...rows]), '']);
}
function print(result) {
    if ((0,report_packages/* isOfSeveral */.yc)(result))
        printPackages(result);
    if (result.valid)
        writeParagraph(process.stdout, 'green', result.status, { message: result.message, cure: '' });
    for (const finding of result.findings) {
        if (finding.level === 'warning')
            writeParagraph(process.stderr, 'yellow', 'warning', { ...finding, message: `${finding.message} [${finding.id}]` });
        else if (finding.id === 'error')
            writeParagraph(process.stderr, 'red', 'error', finding);
        else
            writeParagraph(process.stdout, result.warnOnly ? 'yellow' : 'red', finding.id, finding);
    }
}
function withTagAtHead(result, tags) {
    const tag = tags.findLast((name) => (0,prefix/* prefixIn */.Is)(name) !== undefined) ??
        tags.findLast((name) => (0,prefix/* prefixOfLoneNumber */.pG)(name) !== undefined);
    if (tag === undefined)
        return result;
    const hint = (0,quote/* printable */.g$)(`HEAD has a tag, which was not checked: to check it, pass --tag ${(0,quote/* shellWord */.r7)(tag)}`);
    const last = result.findings.findLastIndex(({ level }) => level === 'error');
    const findings = result.findings.map((each, index) => index === last ? { ...each, cure: `${each.cure} ${hint}` } : each);
    return { ...result, message: `${result.message} ${hint}`, findings };
}
async function run(call) {
    const { operands, flags } = call;
    const wantsJson = isSet(call, 'json');
    if (operands.length > 0 && flags.version !== undefined)
        throw new cli_command/* UsageError */.e('Give the version once: as VERSION or with --version.');
    const version = operands[0] ?? flags.version;
    const token = process.env.GITHUB_TOKEN || process.env.GH_TOKEN;
    let opened;
    const checked = await (0,check/* check */.z)({ ...optionsIn(call, FLAG_KEYS), version, token }, {}, (settings) => (opened = (0,repository_open/* openRepository */.h)(settings, process.env)));
    const isFromFiles = (version ?? 'auto') === 'auto' && !flags.tag;
    const tags = isFromFiles ? await opened?.repository.checkedOut() : undefined;
    const own = [version, flags.tag, flags.base].filter((each) => each !== undefined);
    const result = withTagAtHead(resultWithFlags(checked, own), tags?.tags ?? []);
    if (wantsJson)
        writeJson(result);
    else
        print(result);
    if ((0,report_result/* isIncomplete */.Ne)(result))
        return 2;
    return result.valid || result.warnOnly ? 0 : 1;
}
const checkCommand = {
    name: 'check',
    usage: '[VERSION]',
    summary: 'Check a version against the tags (the default command)',
    details: 'With no VERSION and no --tag, the version comes from --version-file or from the manifest in the working directory, or from those of the packages below it. ' +
        "Tags come from the clone and its origin, or from GitHub's API when GITHUB_REPOSITORY and GITHUB_TOKEN (or GH_TOKEN) are set. " +
        'Exits 0 when the version passes, 1 when it is refused, and 2 when the check cannot run.',
    example: 'version-ratchet check 1.3.0 --tag-prefix cli/ --sequential',
    operands: [0, 1],
    flags: flagsFor(FLAG_KEYS),
    run,
};

;// CONCATENATED MODULE: ./.build/src/cli/on-demand.js

const loadRanges = (0,memory/* once */.Oo)(() => Promise.all(/* import() */[__webpack_require__.e(714), __webpack_require__.e(351)]).then(__webpack_require__.bind(__webpack_require__, 1351)));
async function optimiseLess() {
    if (!process.versions.node.startsWith('20.'))
        return;
    await new Promise(setImmediate);
    const { setFlagsFromString } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 8877, 19));
    setFlagsFromString('--no-turbo-inlining --max-optimized-bytecode-size=400');
}

;// CONCATENATED MODULE: ./.build/src/cli/audit-command.js









const QUIET_MS = 300;
const CLEAR_LINE = '\r\u001b[K';
const KEYS = FLAG_KEYS.filter((key) => !audit_options/* OF_ONE_VERSION */.u.includes(key));
function progressOn(stream) {
    if (!stream.isTTY || process.env.TERM === 'dumb')
        return undefined;
    let shownAt = performance.now();
    return (done, total) => {
        if (done === total)
            stream.write(CLEAR_LINE);
        if (done === total || performance.now() - shownAt < QUIET_MS)
            return;
        shownAt = performance.now();
        stream.write(`${CLEAR_LINE}Replaying tag ${done} of ${total}`);
    };
}
async function audit_command_run(call) {
    const wantsJson = isSet(call, 'json');
    const options = { ...optionsIn(call, KEYS), last: call.flags.last };
    const [result] = await Promise.all([
        (0,audit/* audit */.s)(options, (settings) => (0,repository_open/* openRepository */.h)(settings, process.env), progressOn(process.stderr)),
        optimiseLess(),
    ]);
    if (wantsJson)
        writeJson(result);
    else if (result.status === 'error')
        writeParagraph(process.stderr, 'red', 'error', { message: withFlags(result.message), cure: '' });
    else
        writeLines(process.stdout, pictureOf(result, (style, text) => paint(process.stdout, style, text)));
    return result.status === 'error' ? 2 : 0;
}
const auditCommand = {
    name: 'audit',
    usage: '',
    summary: "Show what the check would have said of this clone's tags",
    details: 'It replays them in the order in which they were made, changes nothing and uses no network. It needs the whole history and all tags. ' +
        'Exits 0 whatever it finds, and 2 when it cannot run.',
    example: 'version-ratchet audit --last 100',
    operands: [0, 0],
    flags: {
        last: { kind: 'text', help: 'Check only so many of the latest tags' },
        ...flagsFor(KEYS),
    },
    run: audit_command_run,
};

;// CONCATENATED MODULE: ./.build/src/cli/help.js


const help_WIDTH = process.stdout.isTTY ? Math.min(Math.max(process.stdout.columns, 50), 100) : 80;
function heading(text) {
    return paint(process.stdout, 'bold', text);
}
function twoColumns(rows) {
    const indent = Math.max(...rows.map(([left]) => left.length)) + 4;
    return rows.flatMap(([left, right]) => wrap(right, help_WIDTH - indent).map((line, index) => (index === 0 ? `  ${left}` : '').padEnd(indent) + line));
}
function flagRow([name, { kind, help, values, default: fallback }]) {
    const placeholder = { text: values ? ' WORD' : ' TEXT', list: ' LIST', boolean: '' }[kind];
    const choices = values ? `: ${(0,text_choices/* listOf */.c3)(values)}` : '';
    return [
        `--${name}${placeholder}`,
        `${help}${choices}${fallback && kind !== 'boolean' ? ` (default: ${fallback})` : ''}`,
    ];
}
function commandHelp({ name, usage, summary, details, flags, example }) {
    return [
        `${heading('Usage:')} version-ratchet ${name} ${usage && `${usage} `}[flags]`,
        '',
        ...wrap(`${summary}. ${details}`, help_WIDTH),
        '',
        heading('Flags:'),
        ...twoColumns(Object.entries(flags).map(flagRow)),
        '',
        heading('Example:'),
        `  ${example}`,
    ];
}
function generalHelp(commands, main) {
    return [
        `${heading('Usage:')} version-ratchet [COMMAND] [ARGUMENT ...] [flags]`,
        '',
        ...wrap("Refuses a version that is not above the latest release in a repository's tags.", help_WIDTH),
        '',
        heading('Commands:'),
        ...twoColumns(commands.map(({ name, summary }) => [name, summary])),
        '',
        heading(`Flags of ${main.name}:`),
        ...twoColumns(Object.entries(main.flags).map(flagRow)),
        '',
        heading('Examples:'),
        ...commands.map(({ example }) => `  ${example}`),
        '',
        ...wrap('"version-ratchet COMMAND --help" tells more, and "--version" alone prints the version of this program.', help_WIDTH),
        'Exit codes: 0 passes, 1 refused, 2 could not run.',
    ];
}

// EXTERNAL MODULE: ./.build/src/range/dialect.js
var dialect = __webpack_require__(8819);
// EXTERNAL MODULE: ./.build/src/report/spelling.js
var spelling = __webpack_require__(9858);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __webpack_require__(7702);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(104);
// EXTERNAL MODULE: ./.build/src/version/sort.js
var sort = __webpack_require__(4922);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version = __webpack_require__(8684);
;// CONCATENATED MODULE: ./.build/src/cli/version-commands.js













const SCHEME = {
    scheme: { kind: 'text', values: version/* SCHEMES */.dz, default: 'semver', help: 'How versions are written' },
};
function readVersion(text = '', { flags }, where) {
    const scheme = /^(auto)?$/i.test(flags.scheme ?? '') ? 'semver' : (0,text_choices/* choose */.Sw)('scheme', flags.scheme, version/* SCHEMES */.dz);
    const scanned = (0,parse/* scanVersion */.c$)(text.trim(), scheme);
    if (scanned instanceof version/* Version */.Rx)
        return scanned;
    const { message, cure } = (0,spelling/* misspelt */.IM)(text.trim(), scanned, scheme);
    throw new cli_command/* UsageError */.e((0,words/* sentences */.hC)(where, message, cure));
}
const compareCommand = {
    name: 'compare',
    usage: 'A B',
    summary: 'Print -1, 0 or 1 as A is below, equal to or above B',
    details: 'Exits 0 whatever the order, and 2 when one of them is no version.',
    example: 'version-ratchet compare 1.9.1 1.10.0',
    operands: [2, 2],
    flags: SCHEME,
    run(call) {
        const [a, b] = call.operands;
        writeLines(process.stdout, [String((0,compare/* compare */.UD)(readVersion(a, call), readVersion(b, call)))]);
        return 0;
    },
};
const satisfiesCommand = {
    name: 'satisfies',
    usage: 'VERSION RANGE',
    summary: 'Exit 0 if the range admits the version, else 1',
    details: 'In a pipe it prints nothing. A bad version or range exits 2; it is never taken for "no".',
    example: "version-ratchet satisfies 1.9.0 '>= 1.2, < 2' --dialect cargo",
    operands: [2, 2],
    flags: {
        dialect: { kind: 'text', values: dialect/* DIALECTS */.O, default: 'npm', help: 'The syntax of the range' },
        'include-prerelease': { kind: 'boolean', help: 'Admit prereleases within the range, as --constraint does' },
        ...SCHEME,
    },
    async run(call) {
        const version = readVersion(call.operands[0], call);
        const range = (await loadRanges()).readRange(call.operands[1], call);
        const isAdmitted = range.test(version, { includePrerelease: isSet(call, 'include-prerelease') });
        if (process.stdout.isTTY) {
            const hint = !isAdmitted && range.test(version, { includePrerelease: true }) ? ' without --include-prerelease' : '';
            writeLines(process.stdout, [
                `${version.original} ${isAdmitted ? 'satisfies' : 'does not satisfy'} ${range.toString()}${hint}`,
            ]);
        }
        return isAdmitted ? 0 : 1;
    },
};
const sortCommand = {
    name: 'sort',
    usage: '[VERSION ...]',
    summary: 'Print versions as written, lowest first',
    details: 'With no VERSION it reads standard input, one a line, and passes over blank lines. Any other line that is no version exits 2.',
    example: 'version-ratchet sort v1.10.0 v1.9.1 v1.10.0-rc.1',
    operands: [0, Infinity],
    flags: SCHEME,
    async run(call) {
        const versions = call.operands.length > 0
            ? call.operands.map((text) => readVersion(text, call))
            : (await readLines()).map(({ text, number }) => readVersion(text, call, `Line ${number}:`));
        writeLines(process.stdout, (0,sort/* sortVersions */.M)(versions).map(({ original }) => original));
        return 0;
    },
};
const bumpCommand = {
    name: 'bump',
    usage: 'VERSION major|minor|patch|prerelease',
    summary: 'Print the next version',
    details: 'It counts as "npm version" does: the minor after 1.3.0-rc.1 is 1.3.0.',
    example: 'version-ratchet bump 1.2.3 minor',
    operands: [2, 2],
    flags: SCHEME,
    run(call) {
        const part = (0,text_choices/* choose */.Sw)('part of a version', call.operands[1], bump/* BUMP_PARTS */.c7);
        writeLines(process.stdout, [(0,bump/* bumpVersion */.Bx)(readVersion(call.operands[0], call), part).toString()]);
        return 0;
    },
};

;// CONCATENATED MODULE: ./.build/src/cli/main.js










const COMMANDS = [checkCommand, auditCommand, compareCommand, satisfiesCommand, sortCommand, bumpCommand];
function ownVersion() {
    const manifest = (0,external_node_fs_.readFileSync)(new URL(/* webpackIgnore: true */ '../../../package.json', __webpack_require__.b), 'utf8');
    return JSON.parse(manifest).version;
}
function commandNamed(word, hasFlags) {
    const command = COMMANDS.find(({ name }) => name === word);
    if (command || word === undefined || !/^(?!auto$|draft$)[a-z]+$/i.test(word))
        return command;
    const names = COMMANDS.map(({ name }) => name);
    const meant = (0,text_choices/* closest */.kp)(word, names);
    if (!meant && hasFlags)
        return undefined;
    throw new cli_command/* UsageError */.e(`There is no command ${(0,quote/* quote */.hD)(word)}. ${meant ? `Did you mean ${meant}?` : `Use ${(0,text_choices/* listOf */.c3)(names)}.`}`);
}
function splitCommand(args) {
    const at = args[0] === '--scheme' ? 2 : args[0]?.startsWith('--scheme=') ? 1 : 0;
    const command = commandNamed(args[at], args.some((word) => word.startsWith('--')));
    return [command, command ? args.toSpliced(at, 1) : [...args]];
}
async function dispatch(args) {
    const [command, rest] = splitCommand(args[0] === 'help' ? [...args.slice(1), '--help'] : args);
    const flags = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
    if (flags.includes('--help') || flags.includes('-h')) {
        writeLines(process.stdout, command ? commandHelp(command) : generalHelp(COMMANDS, checkCommand));
        return 0;
    }
    if (args.length === 1 && (args[0] === '--version' || args[0] === '-v')) {
        writeLines(process.stdout, [ownVersion()]);
        return 0;
    }
    const chosen = command ?? checkCommand;
    return chosen.run(parseArguments(rest, chosen));
}
async function main(args) {
    try {
        return await dispatch(args);
    }
    catch (error) {
        const message = (0,quote/* printable */.g$)(error instanceof Error ? error.message : String(error));
        const name = COMMANDS.find((command) => command.name === args[0])?.name;
        const cure = `See "version-ratchet ${name ? `${name} ` : ''}--help".`;
        writeParagraph(process.stderr, 'red', 'error', { message, cure });
        return 2;
    }
}


/***/ }),

/***/ 1492:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ staleFile),
/* harmony export */   KZ: () => (/* binding */ unfetchable),
/* harmony export */   Qi: () => (/* binding */ unseenChanges),
/* harmony export */   cX: () => (/* binding */ searchLimit),
/* harmony export */   og: () => (/* binding */ unmatchedItems)
/* harmony export */ });
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1827);



const MOST_ITEMS = 5;
const REFRESHERS = {
    'Cargo.lock': 'cargo update --workspace',
    'uv.lock': 'uv lock',
    'package-lock.json': 'npm install --package-lock-only',
};
function staleFile({ found: { text, file, line }, manifest }) {
    const command = REFRESHERS[file.slice(file.lastIndexOf('/') + 1)];
    return {
        message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file)} has ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} for this package, but ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(manifest.file)} has ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(manifest.text)}.`,
        cure: command
            ? `Run "${command}", commit the file, and release that commit.`
            : 'Write the same version there, commit the file, and release that commit.',
        file,
        line,
    };
}
function unmatchedItems({ why, items, directory, }) {
    const more = items.length > MOST_ITEMS ? [`${items.length - MOST_ITEMS} more`] : [];
    const named = (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)([...items.slice(0, MOST_ITEMS).map(_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), ...more]);
    const start = directory === '' ? "the repository's root" : (0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(directory);
    const [message, from] = why === 'paths'
        ? [
            `No file matches ${named} in "paths", so no change there would call for a bump.`,
            `the package's folder, such as ${start}`,
        ]
        : [`No folder with a manifest matches ${named} in "packages", so nothing was checked there.`, start];
    return {
        message,
        cure: `Correct or remove ${items.length > 1 ? 'those items' : 'that item'}: globs start at ${from}.`,
    };
}
function searchLimit(limit) {
    return {
        message: `The search for the package that the tag names ended at ${limit} manifests, the limit with no checkout.`,
        cure: 'Run actions/checkout first, or name the package\'s manifest in "version-file" and its prefix in "tag-prefix".',
    };
}
function unseenChanges({ message, cure }) {
    return {
        message: (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sentences */ .hC)('The changed files could not be seen, so a step back in another manifest would go unnoticed.', message),
        cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sentences */ .hC)(cure, 'To check one file alone, name it in "version-file".'),
    };
}
function unfetchable(finding) {
    if (finding.why === 'go-twins') {
        const { module, file, line, other } = finding;
        return {
            message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file)} and ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(other)} both have the major of ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(module)}, so Go cannot fetch this release.`,
            cure: 'Remove one of them, or give the outer one the path of another major; commit, and tag that commit.',
            file,
            line,
        };
    }
    const reason = finding.hasMajor
        ? "a major's folder is no part of its tags"
        : 'its versions start with a lower-case "v"';
    return {
        message: `Go cannot fetch the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(finding.tag)}: ${reason}.`,
        cure: `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(finding.wanted)}.`,
    };
}


/***/ }),

/***/ 9858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ invalidVersion),
/* harmony export */   IM: () => (/* binding */ misspelt),
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   f4: () => (/* binding */ goModule),
/* harmony export */   rG: () => (/* binding */ schemeToRead),
/* harmony export */   zT: () => (/* binding */ withDroppedDots)
/* harmony export */ });
/* harmony import */ var _rules_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9561);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2959);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4266);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(983);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9211);
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9922);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(104);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1492);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1827);









const EXAMPLES = {
    semver: '1.2.3 or 1.3.0-rc.1',
    loose: '17.1 or 3.0.0.beta1',
    pep440: '1.2.3 or 1.3.0rc1',
    natural: '62, 2025-11-05 or 1.5.7-15',
};
function respell(text, scheme) {
    const [, v = '', numbers = '', label = '', build = ''] = /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? [];
    const isStamp = !numbers.includes('.') && (label !== '' || numbers.length > 3);
    if (numbers === '' || isStamp || /^(?:post|[a-z]$|p\d+$)/i.test(label))
        return undefined;
    const unpadded = (part) => part.replace(/^0+(?=\d+$)/, '');
    const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.');
    const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.');
    const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`;
    return (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(spelling, scheme) && spelling;
}
function schemeToRead(text) {
    if ((0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'semver'))
        return 'semver';
    const [loose, python] = [(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'loose'), (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'pep440')];
    const natural = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(text, 'natural');
    const isPythons = python?.isPrerelease === false && text.includes('.');
    if (natural && !natural.isPrerelease && (!loose || loose.isPrerelease) && !isPythons)
        return loose ? 'natural (if its label marks a prerelease, loose)' : 'natural';
    if (python && (!loose || loose.isPrerelease !== python.isPrerelease))
        return 'pep440';
    return loose ? (python ? 'loose (for Python, pep440)' : 'loose') : natural && 'natural';
}
function withDroppedDots({ written, series }, baseline) {
    const [, start = '', numbers = '', rest = ''] = /^(v?)([\d.]*\d)(.*)$/is.exec((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .afterPrefix */ .lY)(written, series.prefix)) ?? [];
    const steps = [baseline.core(), ...(0,_rules_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .stepsFrom */ .i6)(baseline)].map(String);
    const dotsIn = (text) => text.split('.').length;
    const meant = steps
        .slice(baseline.isPrerelease ? 0 : 1)
        .find((step) => step.replaceAll('.', '') === numbers.replaceAll('.', '') && dotsIn(step) > dotsIn(numbers));
    return meant && written.slice(0, written.length - (start + numbers + rest).length) + start + meant + rest;
}
function spellingCures(text, scheme) {
    const spelling = text.length > _version_error_js__WEBPACK_IMPORTED_MODULE_5__/* .LONGEST_VERSION */ .SF ? undefined : respell(text, scheme);
    const other = schemeToRead(text);
    const cures = (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(spelling && `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(spelling)}.`, other && `If the project numbers its releases this way, set "scheme" to ${other}.`);
    return cures || `Write a version such as ${EXAMPLES[scheme]}.`;
}
function misspelt(text, fault, scheme) {
    return {
        message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a ${scheme} version: ${(0,_version_error_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFault */ .Qx)(text, fault)}.`,
        cure: spellingCures(text, scheme),
    };
}
function unreadable({ written, fault, series }) {
    const { prefix, scheme, formats } = series;
    const text = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(written, series);
    const words = misspelt(text, fault, scheme);
    if (formats)
        return words;
    const reading = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .guessReading */ .g6)(text, scheme);
    const lone = reading ? undefined : (0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_1__/* .numberedPrefixIn */ .Sf)(written);
    if (lone && (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .canStartTag */ .dA)(lone) && prefix === '' && (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .toVersionOrNothing */ .oG)(written.slice(lone.length), 'natural'))
        return {
            ...words,
            cure: `${words.cure} If releases are lone numbers or dates, set "tag-prefix" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(lone)} and "scheme" to natural.`,
        };
    if (!reading?.prefix)
        return words;
    const write = `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(reading.version.toString())}`;
    if (!(0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .canStartTag */ .dA)(reading.prefix))
        return { ...words, cure: `${write}.` };
    const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix;
    const setPrefix = `this package's tags start so, set "tag-prefix" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(wholePrefix)}`;
    if (reading.version.scheme !== scheme)
        return { ...words, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` };
    return { ...words, cure: `${write}; or, if ${setPrefix}.` };
}
function lacksPrefix(tag, { prefix, scheme }) {
    const reading = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .guessReading */ .g6)(tag, scheme);
    return {
        message: `The tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(tag)} does not start with the prefix ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}.`,
        cure: reading
            ? `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix + reading.version.toString())}, or correct "tag-prefix".`
            : 'Write the prefix and then a version, or correct "tag-prefix".',
    };
}
function newPrefix({ written, prefix, usual, fault }) {
    const meant = usual?.prefix ?? '';
    const others = meant === ''
        ? 'the others have none'
        : fault === 'slip'
            ? `it is one slip from ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(meant)}`
            : `others have ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(meant)}`;
    const spelling = meant + (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .vOf */ .eW)(usual?.highest.tag ?? '', meant) + (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .afterPrefix */ .lY)(written, prefix).replace(/^v/i, '');
    if (fault === 'given-up') {
        return {
            message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)} has the prefix ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}, which was given up: the releases have gone on to ${usual?.highest.tag ?? ''}.`,
            cure: `Choose a version that follows that one, and spell it alike. If it is another package's, set "tag-prefix" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}, or to "*" for any.`,
        };
    }
    const version = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readLeniently */ .xV)((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .afterPrefix */ .lY)(written, prefix));
    const isLow = fault === 'new' && version && usual && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCores */ .Ou)(version, usual.highest.version) < 0;
    const formats = usual && `${prefix}${(0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .vOf */ .eW)(written, prefix)}{version}, ${meant}${(0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .vOf */ .eW)(usual.highest.tag, meant)}{version}`;
    return {
        message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)} has the prefix ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)}, which no release has: ${others}.`,
        cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(!isLow && `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(spelling)}.`, `If it starts a new series, set "tag-prefix" to "*" to check every series, or to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(prefix)} to check that one alone.`, isLow && `If it is of theirs, write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(spelling)}, which passes only as a backport.`, formats && `If the tags are renamed, set "tag-format" to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(formats)}, which keeps the history.`),
    };
}
function ofTag({ message, cure }) {
    return { message, cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(cure, 'If such tags are not releases, list them in "ignore-tags".') };
}
function invalidVersion(finding) {
    if (finding.why === 'lacks-prefix')
        return ofTag(lacksPrefix(finding.tag, finding.series));
    if (finding.why === 'format') {
        const { tag, isFormer, meant } = finding;
        return ofTag({
            message: `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(tag)} ${isFormer ? 'has a former name: only the first item of "tag-format" spells new tags' : 'does not fit "tag-format"'}.`,
            cure: `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(meant)}, or correct "tag-format".`,
        });
    }
    if (finding.why === 'prefix')
        return ofTag(newPrefix(finding));
    const { origin, isSameToPython } = finding;
    if (origin?.kind === 'tag' && !/\d/.test(origin.tag))
        return {
            message: `The tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(origin.tag)} is not a version.`,
            cure: 'If such tags are not releases, list them in "ignore-tags", or keep them out of the trigger.',
        };
    const words = unreadable(finding);
    if (origin?.kind !== 'file')
        return origin?.kind === 'tag' ? ofTag(words) : words;
    return {
        message: `In ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeOrigin */ .uN)(origin)}: ${words.message}`,
        cure: isSameToPython ? 'To Python it is the same version: set "scheme" to pep440.' : words.cure,
        file: origin.file,
        line: origin.line,
    };
}
function goModule({ module, version, file, line, }) {
    const suffix = module.startsWith('gopkg.in/') ? `.v${version.major}` : version.major < 2 ? '' : `/v${version.major}`;
    return {
        message: `The module path in ${file} is ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(module)}, so Go cannot fetch ${version.toString()} of it.`,
        cure: `Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(module.replace(/[/.]v\d+(?:-unstable)?$/, '') + suffix)} there and in its imports, commit, and tag that commit.`,
        file,
        line,
    };
}
function mismatch(finding) {
    if (finding.why === 'go-module')
        return goModule(finding);
    if (finding.why !== 'tag' && finding.why !== 'file')
        return (0,_manifests_js__WEBPACK_IMPORTED_MODULE_7__/* .unfetchable */ .KZ)(finding);
    const [wanted, source] = [finding.version.toString(), (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeOrigin */ .uN)(finding.origin)];
    if (finding.why === 'tag')
        return {
            message: `The tag is ${finding.tag}, but ${source} has ${wanted}.`,
            cure: 'Correct one of them, or pass only one.',
        };
    const { file, line } = finding.found;
    return {
        message: `The version is ${finding.held.toString()} in ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeOrigin */ .uN)({ kind: 'file', file, line })}, but ${wanted} in ${source}.`,
        cure: (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .sentences */ .hC)(finding.origin.kind === 'tag'
            ? `Set the file to ${wanted}, commit, and tag that commit.`
            : 'Set both to the same version.', !finding.isNamed && 'If only one file holds the version of this package, name it in "version-file".'),
        file,
        line,
    };
}


/***/ })

};
;