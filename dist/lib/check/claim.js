// What is to be checked, still as text: the first that applies of the input, the draft, the tag and the files.
import { isPythonFile } from '../manifest/version-file.js';
import { tagOfRef } from '../repository/repository.js';
import { apparentPrefixOf, prefixOf } from '../rules/series.js';
import { quote } from '../text/quote.js';
import { InputError } from './error.js';
export function describeFile({ file, line }) {
    return `${file}, line ${line}`;
}
export async function readFiles(context, tag) {
    return (await import('./files.js')).readVersionFiles(context, tag);
}
function schemeFor({ settings }, firstFile) {
    if (settings.scheme !== 'auto')
        return settings.scheme;
    return firstFile !== undefined && isPythonFile(firstFile) ? 'pep440' : 'semver';
}
function seriesFor({ settings, isIgnored }, scheme, text, tag) {
    if (settings.tagPrefix !== '*')
        return { prefix: settings.tagPrefix, scheme, isIgnored };
    // A bare version says nothing of its package, so the tag beside it does.
    const prefix = (prefixOf(text, scheme) ?? apparentPrefixOf(text)) || (prefixOf(tag, scheme) ?? '');
    return { prefix, scheme, isIgnored };
}
export async function findClaim(context) {
    const { settings, run, namedFiles } = context;
    const tag = (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? '');
    const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted';
    const scheme = schemeFor(context, namedFiles[0]?.path);
    const claim = (kind, text, source) => ({
        kind,
        text,
        source,
        tag,
        isTagDeleted,
        series: seriesFor(context, scheme, text, tag),
    });
    const keyword = settings.version.toLowerCase();
    const literal = tagOfRef(settings.version) ?? settings.version;
    if (keyword === 'draft') {
        const { findDraft } = await import('./draft.js');
        const draft = await findDraft(context, scheme);
        return { ...claim('draft', draft.tag, `the draft release ${quote(draft.tag)}`), draft };
    }
    // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
    if (keyword !== 'auto' && (literal !== tag || tag === ''))
        return claim('input', literal, 'the "version" input');
    if (tag !== '')
        return claim('tag', tag, `the tag ${quote(tag)}`);
    if (settings.isVersionEmpty && namedFiles.length === 0) {
        throw new InputError('"version" is empty, and there is no tag and no "version-file" to take it from.', 'Check the expression or variable that should give it. To use the manifest, leave "version" out.');
    }
    const files = await readFiles(context, tag);
    const [first] = files.versions;
    const series = seriesFor(context, schemeFor(context, first.request.path), first.text, tag);
    return { kind: 'file', text: first.text, source: describeFile(first), tag, isTagDeleted, series, files };
}
