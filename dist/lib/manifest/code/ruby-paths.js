// The files that a gem's specification means: by the paths that it builds, by what it requires, and by convention.
import { posix } from 'node:path';
import { RUBY, statementsOf } from './ruby-module.js';
import { isName, Scanner } from './scanner.js';
const MOST_REQUIRED = 6;
const MOST_LISTED = 6;
const LONGEST_STATEMENT = 40;
/** What `__dir__`, `File.join` and their like come to. The repository's root stands for that of the disk. */
export function pathCall(name, args, source, spec) {
    if (!args.every(({ kind }) => kind === 'text'))
        return undefined;
    const texts = args.map(({ text }) => text);
    const [first = '', second = ''] = texts;
    if (name === '__FILE__')
        return `/${source.path}`;
    if (name === '__dir__')
        return posix.join('/', source.directory);
    if (name === 'File.dirname' && args.length === 1)
        return posix.dirname(first);
    if (name === 'File.join')
        return posix.join(...texts);
    return name === 'File.expand_path' ? posix.resolve('/', spec.directory, second, first) : undefined;
}
/**
 * What each `require`, `require_relative` and `load` names, from the specification's folder. However the path is put
 * together, its texts in a row are the way from there, or from `lib`.
 */
function requiredFiles(spec) {
    const paths = [];
    for (const { first, second } of statementsOf(spec)) {
        if (!isName(first, 'require', 'require_relative', 'load'))
            continue;
        const scanner = new Scanner(spec.text, RUBY, second.offset);
        const texts = [];
        for (let count = 0, token = scanner.next(); token.kind !== 'newline' && count < LONGEST_STATEMENT; count++) {
            if (token.kind === 'string')
                texts.push(token.text.replace(/^#\{[^{}]*\}/, ''));
            token = scanner.next();
        }
        const folders = texts
            .flatMap((text) => text.split('/', LONGEST_STATEMENT))
            .filter((folder) => !/^\.{0,2}$/.test(folder));
        const path = `${folders.join('/').replace(/\.rb$/, '')}.rb`;
        if (first.text === 'require_relative')
            paths.push(`${texts.join('/').replace(/\.rb$/, '')}.rb`);
        else
            paths.push(folders[0] === 'lib' ? path : `lib/${path}`);
    }
    return paths;
}
/** `RSpec::CoreExt` is in `r_spec/core_ext` by the rule, and in `rspec/core_ext` as often. */
function foldersOf(constant) {
    const modules = constant.replace(/(?:::(?:VERSION|Version)\b.*|\.\w+|::\w+)$/, '').replaceAll('::', '/');
    return [modules.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase(), modules.toLowerCase()];
}
/** Each version.rb in `lib` and the few folders below it that are listed, nearest first. */
async function* listedVersionFiles(spec, files) {
    const folders = ['lib'];
    for (const [index, folder] of folders.entries()) {
        if (index === MOST_LISTED)
            return;
        const names = (await files.list(spec.directory, folder)) ?? [];
        if (names.includes('version.rb'))
            yield `${folder}/version.rb`;
        folders.push(...names
            .filter((name) => !name.includes('.'))
            .slice(0, MOST_LISTED)
            .map((name) => `${folder}/${name}`));
    }
}
/** The files that may define a constant, likeliest first, from the specification's folder. */
export async function* homesOf(constant, spec, files) {
    const required = requiredFiles(spec);
    const gem = posix.parse(spec.path).name;
    const folders = [...foldersOf(constant.slice(0, 500)), gem, gem.replaceAll('-', '/')].map((folder) => `lib/${folder}`);
    yield* required.filter((path) => /version/i.test(path)).slice(0, MOST_REQUIRED);
    yield* folders.map((folder) => `${folder}/version.rb`);
    yield* required.slice(0, MOST_REQUIRED);
    yield* folders.map((folder) => `${folder}.rb`);
    yield* listedVersionFiles(spec, files);
}
