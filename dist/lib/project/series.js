// The series that a proposal belongs to.
import { isPythonFile } from '../manifest/version-file.js';
import { apparentPrefixOf, prefixOf } from '../rules/series.js';
export function schemeFor({ settings, namedFiles }, firstFile = namedFiles[0]?.path) {
    if (settings.scheme !== 'auto')
        return settings.scheme;
    return firstFile !== undefined && isPythonFile(firstFile) ? 'pep440' : 'semver';
}
export function findSeries({ text, tag, files }, context) {
    const { settings, isIgnored } = context;
    const scheme = schemeFor(context, files?.versions[0].request.path);
    if (settings.tagPrefix !== '*')
        return { prefix: settings.tagPrefix, scheme, isIgnored };
    // A bare version says nothing of its package, so the tag beside it does.
    const prefix = (prefixOf(text, scheme) ?? apparentPrefixOf(text)) || (prefixOf(tag, scheme) ?? '');
    return { prefix, scheme, isIgnored };
}
