// What a Gradle script, in Groovy or Kotlin, sets for its own project: the version, variables and extra properties.
import { DEEPEST_NESTING } from '../source.js';
import { Definitions } from './definitions.js';
import { isName, isSymbol, nestingOf, Scanner } from './scanner.js';
const GROOVY = {
    comment: /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/y,
    // A slashy string, as used for regular expressions.
    opaque: /(?=\/)(?<=[=~(,] ?)\/(?:[^/\\\n]|\\.){1,200}\//y,
    stringStart: /("""|'''|"|')/y,
    isTemplate: (start) => start.startsWith('"'),
    codeStart: '${',
    placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*(?:\.[A-Za-z_]\w*){0,20})/g,
    continuation: /[.?:+]/y,
};
const KOTLIN = { ...GROOVY, nestsComments: true, placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*)/g };
/** Versions that are not the project's own, and a variable that hides it. They are kept under these names. */
export const SUBPROJECTS_VERSION = 'subprojects version';
export const ANDROID_VERSION = 'android versionName';
export const ANDROID_CODE = 'android versionCode';
export const LOCAL_VERSION = 'local version';
/** Ways to say "of this project". */
export const OWNER = /^(?:(?:project|rootProject|this|ext|extra)\.)+/;
const SAME_PROJECT = ['allprojects', 'buildscript', 'ext', 'extra.apply', 'project.ext', 'rootProject.ext'];
const BRANCHES = ['if', 'else', 'for', 'while', 'try', 'catch', 'finally', 'when', 'switch', 'case', 'default'];
const LATER = /^(?:afterEvaluate|project\.afterEvaluate|gradle\..*)$/;
const DECLARATIONS = ['val', 'var', 'def', 'final', 'String', 'int', 'Integer', 'const', 'private', 'static'];
const LONGEST_HEAD = 20;
export function syntaxOf(source) {
    return source.path.endsWith('.kts') ? KOTLIN : GROOVY;
}
function blockAfter([first, second], outer) {
    const name = first?.text ?? '';
    // `configure(projects) { ... }` may or may not mean this project; `configure<Extension> { ... }` does not.
    if (name === 'configure' && second && isSymbol(second, '('))
        return { ...outer, mayNotRun: true };
    // In a `when`, a branch has no name.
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
/** What a statement that starts with these tokens sets, if anything. */
function assignmentIn(tokens) {
    const start = tokens.findIndex((token) => !isName(token, ...DECLARATIONS));
    const [target, second, third, fourth, fifth] = tokens.slice(start);
    if (target?.kind !== 'name' || !second)
        return undefined;
    const { text } = target;
    if (start > 0) {
        // `val x: String = ...` and `val x by extra(...)`; `val x: String by project` only reads a property.
        const rest = tokens.slice(start + 1);
        const opening = rest.find((token, index) => isSymbol(token, rest[index - 1]?.text === 'extra' ? '(' : '='));
        return opening && { target: text, value: after(opening), isDeclaration: true };
    }
    if (isSymbol(second, '=', '+='))
        return { target: text, value: second.text === '=' ? after(second) : undefined };
    // `extra["x"] = ...` and `ext.set("x", ...)`.
    const mark = isSymbol(second, '[') ? fifth : fourth;
    if (/(?:^|\.)(?:ext|extra)(?:\.set)?$|^set$/.test(text) &&
        third?.kind === 'string' &&
        mark &&
        isSymbol(mark, '=', ',')) {
        return { target: third.text, value: after(mark) };
    }
    // Groovy's `version '1.0'`, and `setVersion("1.0")`.
    const isCall = second.kind === 'string' || second.kind === 'name' || (isSymbol(second, '(') && third?.text !== ')');
    const property = text.replace(/\bsetVersion$/, 'version');
    return isCall && /(?:^|\.)version(?:Name)?$/.test(property) ? { target: property, value: second.offset } : undefined;
}
/** Where the value starts in `versionCode 17`, `versionCode = 17` or `versionCode(17)`. */
function versionCodeIn([first, second], block) {
    if (block.owner !== 'android' || !first || !second || !isName(first, 'versionCode'))
        return undefined;
    return isSymbol(second, '=') ? after(second) : second.offset;
}
/** The name under which an assignment is kept, or `undefined` when it is to some other object. */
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
export function definitionsOf(source) {
    const definitions = new Definitions(source);
    const scanner = new Scanner(source.text, syntaxOf(source));
    const outer = [];
    let block = { owner: 'project', mayNotRun: false };
    let brackets = 0;
    let head = [];
    // Whether the statement follows an `if (...)`, an `else` or a `->`, with no braces around it.
    let isBranch = false;
    for (let token = scanner.next();; token = scanner.next()) {
        if (!isSymbol(token, '{', '}'))
            brackets = Math.max(0, brackets + nestingOf(token));
        const endsCondition = isSymbol(token, ')') && head[0] !== undefined && isName(head[0], ...BRANCHES);
        const isArrow = isSymbol(token, '>') && source.text[token.offset - 1] === '-';
        const opensBranch = brackets === 0 && (endsCondition || isArrow || isName(token, 'else'));
        const endsLine = brackets === 0 && (token.kind === 'newline' || isSymbol(token, ';'));
        if (!opensBranch && !endsLine && token.kind !== 'end' && !isSymbol(token, '{', '}')) {
            if (head.length < LONGEST_HEAD)
                head.push(token);
            continue;
        }
        const here = isBranch ? { ...block, mayNotRun: true } : block;
        const assignment = assignmentIn(head);
        const name = assignment && nameOf(assignment, here, definitions);
        if (name && head[0])
            definitions.add(name, { offset: head[0].offset, value: here.mayNotRun ? undefined : assignment.value });
        const code = versionCodeIn(head, here);
        if (code !== undefined)
            definitions.add(ANDROID_CODE, { offset: code, value: here.mayNotRun ? undefined : code });
        if (token.kind === 'end')
            return definitions;
        if (isSymbol(token, '{')) {
            if (outer.push({ block, brackets }) > DEEPEST_NESTING)
                throw source.tooDeep(token.offset);
            block = blockAfter(head, here);
            brackets = 0;
        }
        else if (isSymbol(token, '}')) {
            ;
            ({ block, brackets } = outer.pop() ?? { block, brackets });
        }
        isBranch = opensBranch || (isBranch && endsLine && head.length === 0);
        head = [];
    }
}
