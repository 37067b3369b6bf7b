// Which files to read, and how. This is loaded on every run, so it imports no reader and no parser.
import { posix } from 'node:path';
import { quote } from '../text/quote.js';
import { ManifestError, outside } from './error.js';
import { formatOf, isKnown, MANIFEST_NAMES, takesKey } from './formats.js';
import { LONGEST_PATH, pathFrom } from './paths.js';
/** The files that the `version-file` items name. Items are relative to `directory`, and that to the root. */
export function planVersionFiles(items, directory, pattern) {
    const regex = compilePattern(pattern);
    const files = items.map((item) => parseItem(item, directory));
    if (!regex)
        return files;
    const needsPattern = (file) => file.key === undefined && !isKnown(formatOf(file.path));
    const useInKnown = files.some(needsPattern) ? 'rescue' : files.length === 1 ? 'alone' : 'first';
    return files.map((file) => file.key === undefined ? { ...file, pattern: { regex, use: needsPattern(file) ? 'alone' : useInKnown } } : file);
}
/** The manifests among the `names` in `directory`, in an order that does not depend on that of the listing. */
export function knownManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return MANIFEST_NAMES.flatMap((manifest) => names.filter((name) => manifest.test(name)).sort()).map((name) => ({
        path: pathInside(directory, name),
        pattern: regex && { regex, use: 'first' },
        discovered: true,
    }));
}
export function isPythonFile(path) {
    const format = formatOf(path);
    return format === 'pyproject' || format === 'setup-cfg' || format === 'python';
}
function pathInside(directory, path) {
    const inside = pathFrom(directory, path);
    if (inside === undefined)
        throw outside(pathFrom(directory, '.') === undefined ? posix.join(directory, path) : path);
    return inside;
}
/** A `#` may also be part of a path (`C#/App.csproj`), and a `/` part of a key. */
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
    if (!takesKey(formatOf(path))) {
        throw new ManifestError('bad-input', `${quote(item)} names a key, but only JSON, YAML, TOML, XML, INI and properties files have keys.`, 'Remove the key. If the version is not found then, set "version-pattern".');
    }
    return { path, key };
}
function compilePattern(pattern) {
    if (pattern === '')
        return undefined;
    const refuse = (cause) => new ManifestError('bad-input', `The "version-pattern" ${quote(pattern)} ${cause}.`, 'Write a JavaScript regular expression with one group around the version, such as Version = "(.+)". ' +
        'Write other groups as (?:...).');
    let regex;
    let groups;
    try {
        regex = new RegExp(pattern, 'm');
        // The empty alternative matches at once, and the match has a slot for every group.
        groups = (new RegExp(`|${pattern}`).exec('')?.length ?? 1) - 1;
    }
    catch (error) {
        // The engine's message repeats the pattern, and ends with the reason.
        throw refuse(`is not a regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}`);
    }
    if (groups !== 1)
        throw refuse(`has ${groups === 0 ? 'no group' : `${groups} groups`}, and needs exactly one`);
    return regex;
}
