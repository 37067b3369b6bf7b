// The series that a proposal belongs to: as the inputs set it, or else as the repository shows it.
// This file settles the usual case, a SemVer version among SemVer tags, and its neighbours settle the rest.
import { isPythonFile } from '../../manifest/version-file.js';
import { asRepositoryError, RepositoryError } from '../../repository/repository.js';
import { Catalog } from '../../rules/catalog.js';
import { prefixIn } from '../../rules/prefix.js';
import { apparentPrefixOf, afterPrefix, prefixOf, readLeniently } from '../../rules/series.js';
import { survey } from '../../rules/survey.js';
import { compare, compareCores } from '../../version/compare.js';
import { toVersionOrNothing } from '../../version/parse.js';
import { historyOf } from '../history.js';
import { onDemand } from '../on-demand.js';
export const SEMVER = { scheme: 'semver', learnt: { from: 'semver' } };
/** The scheme, where the input or a Python version file sets it. */
export function givenScheme({ settings, namedFiles }, firstFile = namedFiles[0]?.path) {
    if (settings.scheme !== 'auto')
        return { scheme: settings.scheme, learnt: { from: 'input' } };
    if (firstFile === undefined || !isPythonFile(firstFile))
        return undefined;
    return { scheme: 'pep440', learnt: { from: 'file', example: firstFile } };
}
/** For `tag-prefix: '*'`. */
export function prefixUnder(scheme, name) {
    return prefixOf(name, scheme ?? 'semver') ?? (scheme ? undefined : prefixOf(name, 'loose'));
}
function givenPrefix({ text, tag, member }, scheme, { settings }) {
    if (settings.tagPrefix !== '*')
        return settings.tagPrefix || undefined;
    if (member)
        return undefined;
    // A bare version says nothing of its package, so the tag beside it does.
    return (prefixUnder(scheme, text) ?? apparentPrefixOf(text)) || (prefixUnder(scheme, tag) ?? '');
}
function versionIn(name, prefix) {
    return readLeniently(afterPrefix(name, prefix ?? prefixIn(name) ?? ''));
}
/** Tags that cannot be listed are missed later, where they are needed. Only what they might have explained stops here. */
async function listingFor(text, prefix, scheme, context) {
    const listing = await context.listing(prefix ?? '').catch(asRepositoryError);
    if (!(listing instanceof RepositoryError))
        return listing;
    const isPlain = toVersionOrNothing(afterPrefix(text, prefix ?? ''), scheme ?? 'semver') !== undefined;
    if (!isPlain && versionIn(text, prefix) && !(prefix !== undefined && scheme))
        throw listing;
    return { tags: undefined, catalog: new Catalog([], context.isIgnored) };
}
async function gatherEvidence(proposal, prefix, listing, context) {
    const { text, tag, isTagDeleted, files } = proposal;
    const version = versionIn(text, prefix);
    const tagged = tag === text ? version : versionIn(isTagDeleted ? '' : tag, prefix);
    const isOwnTag = version && tagged?.scheme === version.scheme && compare(tagged, version) === 0;
    const underCheck = listing.tags && (isOwnTag || proposal.origin.kind === 'tag') ? tag : undefined;
    const before = files && context.base && (await (await onDemand.base()).textOnBase(files, context));
    const history = historyOf({ proposal, underCheck }, listing.tags, context);
    return {
        tags: listing.tags,
        catalog: listing.catalog,
        proposal,
        context,
        history,
        version,
        before,
        leftOut: underCheck === undefined ? [] : [underCheck],
    };
}
async function learnPrefix(evidence) {
    const { proposal, catalog, leftOut } = evidence;
    const isAllBare = !proposal.member && catalog.prefixes().every((prefix) => prefix === '');
    if (isAllBare && ![proposal.text, ...leftOut].some(prefixIn))
        return { prefix: '', from: 'bare', findings: [] };
    return (await onDemand.prefix()).learnPrefix(evidence);
}
/** It is `semver` while the version, and every tag from its previous release up, is SemVer. */
async function learnScheme(group, series, evidence) {
    const { proposal, leftOut, before } = evidence;
    const version = toVersionOrNothing(afterPrefix(proposal.text, series.prefix), 'semver');
    const { below, same } = version ? survey(group.releases(series, leftOut), version) : {};
    if (same && version?.build)
        return (await onDemand.scheme()).learnFromBuilds(group, evidence);
    const floor = toVersionOrNothing(below?.version, 'loose');
    const isPlain = version && (before === undefined || toVersionOrNothing(before, 'semver'));
    const [odd] = isPlain ? group.nonSemver(leftOut, floor) : [];
    if (isPlain && !odd)
        return SEMVER;
    return (await onDemand.scheme()).learnScheme(group, isPlain ? { floor } : undefined, evidence);
}
export async function findSeries(proposal, context) {
    const setScheme = givenScheme(context, proposal.files?.versions[0].request.path);
    const setPrefix = givenPrefix(proposal, setScheme?.scheme, context);
    const listing = await listingFor(proposal.text, setPrefix, setScheme?.scheme, context);
    const evidence = await gatherEvidence(proposal, setPrefix, listing, context);
    const choice = setPrefix === undefined ? await learnPrefix(evidence) : { prefix: setPrefix, from: 'input', findings: [] };
    const { isIgnored } = context;
    const { firstV, last } = choice;
    const isPartial = firstV !== undefined || last !== undefined;
    const plain = {
        prefix: choice.prefix,
        scheme: 'semver',
        isIgnored,
        isLearnt: setPrefix === undefined,
        admits: isPartial ? (version) => last !== undefined && compareCores(version, last) <= 0 : undefined,
        firstV,
        isPartial,
    };
    const { scheme, admits, learnt } = setScheme ?? (await learnScheme(listing.catalog.of(plain), plain, evidence));
    const series = { ...plain, scheme, admits: plain.admits ?? admits };
    return { series, learnt: { prefix: choice.from, scheme: learnt }, findings: choice.findings };
}
