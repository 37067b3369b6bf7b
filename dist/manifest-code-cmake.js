'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const versionFiles = require('./project-version-files.js');
const expansion = require('./manifest-expansion.js');

const PIECE = /#?\[(=*)\[|#[^\n]*|["()]|[^\s"()#]+/g;
function endOfQuoted(text, from) {
    let at = from;
    while (at < text.length && text[at] !== '"')
        at += text[at] === '\\' ? 2 : 1;
    return at < text.length ? at : -1;
}
function* commandsOf(source) {
    const { text } = source;
    const pieces = new RegExp(PIECE);
    let name = source.locate('', 0);
    let args = [];
    let depth = 0;
    for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
        const [start, level] = match;
        let content = start;
        if (level !== undefined || start === '"') {
            const closing = level === undefined ? '"' : `]${level}]`;
            const end = level === undefined ? endOfQuoted(text, pieces.lastIndex) : text.indexOf(closing, pieces.lastIndex);
            if (end < 0)
                throw source.malformed('CMake', 'a quote or a long bracket is not closed', match.index);
            content = text.slice(pieces.lastIndex, end);
            pieces.lastIndex = end + closing.length;
        }
        if (start.startsWith('#'))
            continue;
        if (content === start && /(?<!\\)\\$/.test(start))
            pieces.lastIndex++;
        if (start === '(') {
            if (depth++ === 0)
                args = [];
        }
        else if (start === ')') {
            if (depth > 0 && --depth === 0)
                yield { name: name.text.toLowerCase(), args, offset: name.offset };
        }
        else if (depth === 0) {
            name = source.locate(content, match.index);
        }
        else if (args.push(source.locate(content, match.index)) > versionFiles.MOST_KEPT) {
            throw source.tooCrowded();
        }
    }
    if (depth > 0)
        throw source.malformed('CMake', 'a command is not closed', name.offset);
}

const REFERENCE = /\$\{([\w./+-]*)\}/g;
const THIS_FOLDER = /^\$\{CMAKE_(?:CURRENT_SOURCE|CURRENT_LIST|SOURCE)_DIR\}\//;
const BRANCHES = ['if', 'foreach', 'while', 'block'];
const ROUTINES = ['function', 'macro'];
const ONLY_READ = [
    'if',
    'elseif',
    'else',
    'endif',
    'while',
    'message',
    'project',
    'cmake_minimum_required',
    'cmake_policy',
];
const SETS_VERSIONS = /version|git/i;
class Script {
    constructor(source, files) {
        this.projects = new Map();
        this.steps = [];
        this.routines = new Set();
        this.source = source;
        this.files = files;
        this.budget = new expansion.Budget(source, 'variables');
        let branches = 0;
        let openRoutines = 0;
        for (const command of commandsOf(source)) {
            const block = command.name.replace(/^end/, '');
            const change = block === command.name ? 1 : -1;
            if (BRANCHES.includes(block))
                branches += change;
            if (ROUTINES.includes(block))
                openRoutines += change;
            if (ROUTINES.includes(command.name))
                this.routines.add(command.args[0]?.text.toLowerCase() ?? '');
            const step = { ...command, mayNotRun: branches > 0 || openRoutines > 0 };
            if (step.name === 'project' && openRoutines === 0)
                this.projects.set(this.steps.length, step);
            if (this.steps.push(step) > versionFiles.MOST_KEPT)
                throw source.tooCrowded();
        }
    }
    async expand(argument, before) {
        const value = await this.budget.expand(argument, REFERENCE, (name) => this.variable(name, argument, before));
        if (/[$@\\]/.test(value.text))
            throw this.source.computed(`${main.quote(value.text)} needs a build`, argument.offset);
        return value;
    }
    async variable(name, use, before) {
        const index = this.steps.slice(0, before).findLastIndex((step) => {
            this.budget.scan(step.args.length + 1);
            return this.routines.has(step.name) || mayChange(step, name);
        });
        const step = this.steps[index];
        const value = step && !step.mayNotRun ? await this.valueGiven(step, name, index) : undefined;
        if (value)
            return value;
        throw this.source.computed(`only a build would tell the variable ${main.quote(name)}`, (step ?? use).offset);
    }
    async valueGiven({ name: command, args }, name, index) {
        const [first, second, third] = args;
        if (command === 'set' && first?.text === name && (!third || third.text === 'CACHE')) {
            return this.expand(second ?? { ...first, text: '' }, index);
        }
        if (!second || third?.text !== name)
            return undefined;
        if (command === 'string' && first?.text === 'STRIP') {
            const value = await this.expand(second, index);
            return { ...value, text: value.text.trim() };
        }
        const isWhole = args.length === 3 || (args.length === 5 && args[3]?.text === 'LIMIT_COUNT');
        if (command !== 'file' || !['READ', 'STRINGS'].includes(first?.text ?? '') || !isWhole)
            return undefined;
        const path = await this.expand({ ...second, text: second.text.replace(THIS_FOLDER, '') }, index);
        return versionFiles.readPlain(await this.files.follow({ ...second, text: path.text }));
    }
}
function mayChange({ name: command, args }, variable) {
    if (command === 'set')
        return args[0]?.text === variable;
    if (command === 'include')
        return SETS_VERSIONS.test(args[0]?.text ?? '');
    return SETS_VERSIONS.test(command) || (!ONLY_READ.includes(command) && args.some(({ text }) => text === variable));
}
async function cmakeName(source, files) {
    const script = new Script(source, files);
    const [[index, project] = []] = script.projects;
    return index === undefined || !project?.args[0] ? undefined : (await script.expand(project.args[0], index)).text;
}
async function readCmake(source, files) {
    const script = new Script(source, files);
    let found;
    for (const [index, { args }] of script.projects) {
        const keyword = args.findIndex(({ text }, at) => at > 0 && text === 'VERSION');
        const argument = keyword < 0 ? undefined : args[keyword + 1];
        if (!argument)
            continue;
        const version = await script.expand(argument, index);
        found ??= version;
        if (version.text !== found.text)
            throw source.computed('its calls of "project" differ in it', argument.offset);
    }
    if (!found)
        throw source.noVersion('VERSION in a call of "project"');
    return { ...found, isNumbersOnly: true };
}

exports.cmakeName = cmakeName;
exports.readCmake = readCmake;
