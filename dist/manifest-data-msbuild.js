'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const node_path = require('node:path');
const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const xml = require('./manifest-data-xml.js');

const LONGEST_CONDITION = 1000;
const COMPARISON = /^(?:'([^']*)'|(\$\([\w-]+\)|\w+))\s*([=!])=\s*(?:'([^']*)'|(\$\([\w-]+\)|\w+))$/;
async function combine(parts, decisive, test) {
    let truth = !decisive;
    for (const part of parts) {
        const value = await test(part);
        if (value === decisive)
            return decisive;
        if (value === undefined)
            truth = undefined;
    }
    return truth;
}
async function compare(comparison, expand) {
    const match = COMPARISON.exec(comparison.trim());
    if (!match)
        return undefined;
    const left = await expand(match[1] ?? match[2] ?? '');
    const right = await expand(match[4] ?? match[5] ?? '');
    if (left === undefined || right === undefined)
        return undefined;
    return (left.toLowerCase() === right.toLowerCase()) === (match[3] === '=');
}
function allHold(conditions, expand) {
    return combine(conditions, false, async (condition) => {
        if (condition.length > LONGEST_CONDITION || /(?:^|[\s!])\(/.test(condition))
            return undefined;
        return combine(condition.split(/\sor\s/i), true, (alternative) => combine(alternative.split(/\sand\s/i), false, (comparison) => compare(comparison, expand)));
    });
}

const SECTIONS = ['PropertyGroup', 'Import', 'ImportGroup', 'Choose', 'When', 'Otherwise'];
const FILE_ABOVE = /^\$\(\[MSBuild\]::GetPathOfFileAbove\(\s*['"]?([\w.-]+)|GetDirectoryNameOfFileAbove\(.*[/\\]([\w.-]+)$/i;
function stepsOf(source) {
    const xml$1 = new xml.XmlFile(source, (name) => SECTIONS.includes(name));
    const steps = [];
    const visit = (parent, outer) => {
        let isLaterBranch = false;
        for (const element of xml.elementsIn(parent)) {
            const own = isLaterBranch ? 'no earlier When holds' : element.attributes.Condition?.trim();
            const conditions = own ? [...outer, own] : outer;
            if (parent.name === 'PropertyGroup') {
                steps.push({ property: element.name.toLowerCase(), value: xml$1.textOf(element), conditions });
            }
            else if (element.name === 'Import') {
                const value = xml$1.source.locate(element.attributes.Project ?? '', element.start);
                const others = conditions.filter((condition) => !/^Exists\s*\(|OfFileAbove/i.test(condition));
                steps.push({ property: undefined, value, conditions: others });
            }
            else if (SECTIONS.includes(element.name)) {
                visit(element, conditions);
            }
            isLaterBranch = parent.name === 'Choose';
        }
    };
    visit(xml$1.root, []);
    return steps;
}
function importedPaths({ text, source }) {
    if (text.length > 1000)
        return [];
    const above = FILE_ABOVE.exec(text)?.slice(1).join('');
    if (above)
        return main.pathsUpwards(source.directory, above).filter((path) => path !== source.path);
    const path = text.replace(/^\$\(MSBuildThisFileDirectory\)[/\\]?/i, '');
    return /^$|^[/\\]|[$*:]/.test(path) ? [] : [node_path.posix.join(source.directory, path.replaceAll('\\', '/'))];
}

const REFERENCE = /\$\(([\w-]+)\)/g;
const NEEDS_BUILD = /\$\((?![\w-]+\))|[@%]\(/;
const VERSION_PROPERTIES = ['version', 'versionprefix', 'versionsuffix'];
class Evaluation {
    constructor(source, files) {
        this.parsed = new Map();
        this.source = source;
        this.files = files;
        this.budget = new expansion.Budget(source, 'properties');
    }
    async property(name) {
        const { path, directory } = this.source;
        const shared = /proj$/i.test(path) ? main.pathsUpwards(directory, 'Directory.Build.props') : [];
        const earlier = async () => {
            const props = await this.files.openFirst('.', shared);
            return props && this.endOf(props);
        };
        const setting = await this.lastSetting(name.toLowerCase(), { ...this.endOf(this.source), earlier });
        const value = setting && (await this.valueOf(setting));
        return value?.text ? value : undefined;
    }
    endOf(source) {
        const steps = this.parsed.get(source) ?? stepsOf(source);
        this.parsed.set(source, steps);
        return { steps, index: steps.length };
    }
    async lastSetting(name, from) {
        return from && ((await this.lastInFile(name, from)) ?? this.lastSetting(name, await from.earlier?.()));
    }
    async lastInFile(name, from) {
        this.budget.spend(from.index);
        for (let index = from.index - 1; index >= 0; index--) {
            const step = from.steps[index];
            if (!step || (step.property !== undefined && step.property !== name))
                continue;
            this.budget.spend(0);
            const here = { step, position: { ...from, index } };
            const setting = step.property === undefined ? await this.lastInImport(name, here) : here;
            if (!setting)
                continue;
            const holds = await allHold(step.conditions, (operand) => this.operand(operand, here));
            if (holds)
                return setting;
            if (holds === undefined) {
                const reason = `it depends on the condition ${main.quote(step.conditions.join(' and '))}`;
                throw step.value.source.computed(reason, step.value.offset);
            }
        }
        return undefined;
    }
    async lastInImport(name, { step, position }) {
        const imported = await this.files.openFirst('.', importedPaths(step.value));
        return imported && this.lastInFile(name, { ...this.endOf(imported), earlier: () => Promise.resolve(position) });
    }
    valueOf({ step: { value }, position }) {
        if (NEEDS_BUILD.test(value.text))
            throw value.source.computed(`${main.quote(value.text)} needs a build`, value.offset);
        return this.budget.expand(value, REFERENCE, async (name) => {
            const setting = await this.lastSetting(name.toLowerCase(), position);
            if (setting)
                return this.valueOf(setting);
            if (name.toLowerCase() === 'versionsuffix')
                return { ...value, text: '' };
            throw value.source.computed(`the property ${main.quote(name)} is set only during a build`, value.offset);
        });
    }
    async operand(text, { step, position }) {
        let isDecided = !NEEDS_BUILD.test(text);
        const expanded = await this.budget.expand({ ...step.value, text }, REFERENCE, async (written) => {
            const name = written.toLowerCase();
            const setting = await this.lastSetting(name, position);
            const isFixed = setting?.step.conditions.every((condition) => !condition.toLowerCase().includes(`$(${name})`));
            isDecided &&= isFixed === true || name === step.property || VERSION_PROPERTIES.includes(name);
            return setting && isDecided ? this.valueOf(setting) : { ...step.value, text: '' };
        });
        return isDecided ? expanded.text : undefined;
    }
}
async function readMsbuild(source, files) {
    const evaluation = new Evaluation(source, files);
    const version = await evaluation.property('Version');
    if (version)
        return version;
    const prefix = await evaluation.property('VersionPrefix');
    if (!prefix)
        throw source.noVersion('<Version> and no <VersionPrefix>');
    const suffix = await evaluation.property('VersionSuffix');
    return suffix ? { ...prefix, text: `${prefix.text}-${suffix.text}` } : prefix;
}
async function readMsbuildKey(source, key, files) {
    const name = key.replace(/^(?:Project\.)?PropertyGroup\./, '');
    const value = await new Evaluation(source, files).property(name);
    if (!value)
        throw source.noVersion(`property ${main.quote(name)}`);
    return value;
}
async function identifyMsbuild(source, files) {
    const evaluation = new Evaluation(source, files);
    const property = async (name) => (await evaluation.property(name))?.text;
    const ownName = /proj$/i.test(source.path) ? node_path.posix.parse(source.path).name : undefined;
    const name = await main.ifWritten(async () => (await property('PackageId')) ?? (await property('AssemblyName')) ?? ownName);
    const packable = ownName === undefined ? undefined : await main.ifWritten(() => property('IsPackable'));
    return { name, isPrivate: packable?.toLowerCase() === 'false' };
}

exports.identifyMsbuild = identifyMsbuild;
exports.readMsbuild = readMsbuild;
exports.readMsbuildKey = readMsbuildKey;
