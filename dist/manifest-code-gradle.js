'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const properties = require('./manifest-data-properties.js');
const expansion = require('./manifest-expansion.js');
const expression = require('./manifest-code-expression.js');
const versionFiles = require('./project-version-files.js');
const definitions = require('./manifest-code-definitions.js');

const GROOVY = {
    comment: /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/y,
    opaque: /(?=\/)(?<=[=~(,] ?)\/(?:[^/\\\n]|\\.){1,200}\//y,
    stringStart: /("""|'''|"|')/y,
    isTemplate: (start) => start.startsWith('"'),
    codeStart: '${',
    placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*(?:\.[A-Za-z_]\w*){0,20})/g,
    continuation: /[.?:+]/y,
};
const KOTLIN = { ...GROOVY, nestsComments: true, placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*)/g };
const SUBPROJECTS_VERSION = 'subprojects version';
const ANDROID_VERSION = 'android versionName';
const ANDROID_CODE = 'android versionCode';
const LOCAL_VERSION = 'local version';
const OWNER = /^(?:(?:project|rootProject|this|ext|extra)\.)+/;
const SAME_PROJECT = ['allprojects', 'buildscript', 'ext', 'extra.apply', 'project.ext', 'rootProject.ext'];
const BRANCHES = ['if', 'else', 'for', 'while', 'try', 'catch', 'finally', 'when', 'switch', 'case', 'default'];
const LATER = /^(?:afterEvaluate|project\.afterEvaluate|gradle\..*)$/;
const DECLARATIONS = ['val', 'var', 'def', 'final', 'String', 'int', 'Integer', 'const', 'private', 'static'];
const LONGEST_HEAD = 20;
function syntaxOf(source) {
    return source.path.endsWith('.kts') ? KOTLIN : GROOVY;
}
function blockAfter([first, second], outer) {
    const name = first?.text ?? '';
    if (name === 'configure' && second && expression.isSymbol(second, '('))
        return { ...outer, mayNotRun: true };
    if (BRANCHES.includes(name) || LATER.test(name) || first?.kind !== 'name')
        return { ...outer, mayNotRun: true };
    if (SAME_PROJECT.includes(name) || (name === 'defaultConfig' && outer.owner === 'android'))
        return outer;
    const isOwner = outer.owner === 'project' && (name === 'subprojects' || name === 'android');
    return isOwner ? { ...outer, owner: name } : { owner: 'other', mayNotRun: true };
}
function after(token) {
    return token.offset + token.text.length;
}
function assignmentIn(tokens) {
    const start = tokens.findIndex((token) => !expression.isName(token, ...DECLARATIONS));
    const [target, second, third, fourth, fifth] = tokens.slice(start);
    if (target?.kind !== 'name' || !second)
        return undefined;
    const { text } = target;
    if (start > 0) {
        const rest = tokens.slice(start + 1);
        const opening = rest.find((token, index) => expression.isSymbol(token, rest[index - 1]?.text === 'extra' ? '(' : '='));
        return opening && { target: text, value: after(opening), isDeclaration: true };
    }
    if (expression.isSymbol(second, '=', '+='))
        return { target: text, value: second.text === '=' ? after(second) : undefined };
    const mark = expression.isSymbol(second, '[') ? fifth : fourth;
    if (/(?:^|\.)(?:ext|extra)(?:\.set)?$|^set$/.test(text) &&
        third?.kind === 'string' &&
        mark &&
        expression.isSymbol(mark, '=', ',')) {
        return { target: third.text, value: after(mark) };
    }
    const isCall = second.kind === 'string' || second.kind === 'name' || (expression.isSymbol(second, '(') && third?.text !== ')');
    const property = text.replace(/\bsetVersion$/, 'version');
    return isCall && /(?:^|\.)version(?:Name)?$/.test(property) ? { target: property, value: second.offset } : undefined;
}
function versionCodeIn([first, second], block) {
    if (block.owner !== 'android' || !first || !second || !expression.isName(first, 'versionCode'))
        return undefined;
    return expression.isSymbol(second, '=') ? after(second) : second.offset;
}
function nameOf({ target, isDeclaration }, block, definitions) {
    const name = target.replace(OWNER, '');
    if (isDeclaration)
        return block.mayNotRun ? undefined : name === 'version' ? LOCAL_VERSION : name;
    if (name === 'versionName' && block.owner === 'android' && name === target)
        return ANDROID_VERSION;
    if (name === 'version' && block.owner === 'subprojects')
        return SUBPROJECTS_VERSION;
    if (name !== target || block.owner === 'project')
        return name;
    return name !== 'version' && definitions.last(name) ? name : undefined;
}
function definitionsOf(source) {
    const definitions$1 = new definitions.Definitions(source);
    const scanner = new expression.Scanner(source.text, syntaxOf(source));
    const outer = [];
    let block = { owner: 'project', mayNotRun: false };
    let brackets = 0;
    let head = [];
    let isBranch = false;
    for (let token = scanner.next();; token = scanner.next()) {
        if (!expression.isSymbol(token, '{', '}'))
            brackets = Math.max(0, brackets + expression.nestingOf(token));
        const endsCondition = expression.isSymbol(token, ')') && head[0] !== undefined && expression.isName(head[0], ...BRANCHES);
        const isArrow = expression.isSymbol(token, '>') && source.text[token.offset - 1] === '-';
        const opensBranch = brackets === 0 && (endsCondition || isArrow || expression.isName(token, 'else'));
        const endsLine = brackets === 0 && (token.kind === 'newline' || expression.isSymbol(token, ';'));
        if (!opensBranch && !endsLine && token.kind !== 'end' && !expression.isSymbol(token, '{', '}')) {
            if (head.length < LONGEST_HEAD)
                head.push(token);
            continue;
        }
        const here = isBranch ? { ...block, mayNotRun: true } : block;
        const assignment = assignmentIn(head);
        const name = assignment && nameOf(assignment, here, definitions$1);
        if (name && head[0])
            definitions$1.add(name, { offset: head[0].offset, value: here.mayNotRun ? undefined : assignment.value });
        const code = versionCodeIn(head, here);
        if (code !== undefined)
            definitions$1.add(ANDROID_CODE, { offset: code, value: here.mayNotRun ? undefined : code });
        if (token.kind === 'end')
            return definitions$1;
        if (expression.isSymbol(token, '{')) {
            if (outer.push({ block, brackets }) > versionFiles.DEEPEST_NESTING)
                throw source.tooDeep(token.offset);
            block = blockAfter(head, here);
            brackets = 0;
        }
        else if (expression.isSymbol(token, '}')) {
            ({ block, brackets } = outer.pop() ?? { block, brackets });
        }
        isBranch = opensBranch || (isBranch && endsLine && head.length === 0);
        head = [];
    }
}

const READS_PROPERTY = /^(?:property|findProperty|getProperty|providers\.gradleProperty)$/;
const ROOT_NAME = /^[ \t]*rootProject\.name[ \t]*=[ \t]*["']([^"'$\n]+)["'][ \t;]*(?:$|\/\/)/m;
function valuesOf(source, files) {
    const definitions = definitionsOf(source);
    const budget = new expansion.Budget(source, 'variables');
    const fromProperties = async (name) => {
        const properties$1 = await files.openFirst(source.directory, ['gradle.properties']);
        const value = properties$1 && (await properties.findProperty(properties$1, [name], budget));
        return value && { ...value, kind: 'text' };
    };
    const fromScript = async (name, before) => {
        const definition = definitions.last(name, before);
        if (!definition)
            return undefined;
        const lookup = async (written, args) => {
            const own = written.replace(OWNER, '');
            const other = args ? READS_PROPERTY.test(own) && args.length === 1 && args[0]?.text : own;
            if (!other)
                return undefined;
            const local = written === 'version' ? await fromScript(LOCAL_VERSION, definition.offset) : undefined;
            const set = local ?? (own.startsWith('providers') ? undefined : await fromScript(other, definition.offset));
            return set ?? fromProperties(other);
        };
        return expression.evaluate({ source, syntax: syntaxOf(source), budget, lookup }, definition);
    };
    return { fromScript, fromProperties };
}
async function findVersionCode(source, files) {
    const code = await valuesOf(source, files).fromScript(ANDROID_CODE);
    if (code)
        return expression.asVersion(code);
    const properties$1 = await files.openFirst(source.directory, ['gradle.properties']);
    return properties$1 && properties.findCodeProperty(properties$1);
}
async function gradleName(source, files) {
    const properties$1 = await files.openFirst(source.directory, ['gradle.properties']);
    const artifact = properties$1 && (await properties.findProperty(properties$1, ['POM_ARTIFACT_ID']));
    if (artifact)
        return artifact.text;
    const names = ['settings.gradle.kts', 'settings.gradle'];
    const settings = await files.openFirst(source.directory, source.path.endsWith('.gradle') ? names.reverse() : names);
    return ROOT_NAME.exec(settings?.text ?? '')?.[1];
}
async function readGradle(source, files) {
    const { fromScript, fromProperties } = valuesOf(source, files);
    const version = (await fromScript('version')) ??
        (await fromScript(SUBPROJECTS_VERSION)) ??
        (await fromScript(ANDROID_VERSION)) ??
        (await fromProperties('version')) ??
        (await fromProperties('VERSION_NAME'));
    if (!version)
        throw source.noVersion('"version" for the project, in the script or in a gradle.properties beside it');
    return expression.asVersion(version);
}

exports.findVersionCode = findVersionCode;
exports.gradleName = gradleName;
exports.readGradle = readGradle;
