// What a version is compared with: the base of the change, and the releases.
import { areOnOneCommit, ifReadable, tagOfRef } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
import { abbreviationsOf, apparentPrefixOf, readWritten, tagFor, tagForFile, typedModel, versionOfTag, } from '../rules/series.js';
import { survey } from '../rules/survey.js';
import { isExempt } from '../rules/verdict.js';
import { compare } from '../version/compare.js';
import { Version } from '../version/version.js';
import { historyOf } from './history.js';
import { onDemand } from './on-demand.js';
const NO_RELEASES = { releases: () => undefined, tags: undefined, leftOut: [], findings: [] };
/** Only a version that was read from a file has a version before the change. */
export async function findBase(candidate, context) {
    const { files, origin } = candidate.proposal;
    if (files && context.base)
        return (await onDemand.base()).readBase({ ...candidate, files }, context.base(), context);
    return {
        base: undefined,
        findings: context.settings.base === '' ? [] : [{ id: 'unused-input', why: 'base', origin }],
    };
}
function namedRelease(text, series) {
    const version = readWritten(tagOfRef(text) ?? text, series);
    if (!(version instanceof Version))
        throw new Halted({ id: 'error', why: 'previous-version', unreadable: version });
    return { ...NO_RELEASES, releases: (visit) => void visit(version, '') };
}
/** Under `loose` and `pep440`, v2 is a version too. Pushed along with v2.0.0, it is no earlier release of it. */
async function movingTagsBeside(tag, tags, catalog, series) {
    const version = series.scheme === 'semver' ? undefined : versionOfTag(series, tag);
    if (!version || !catalog.has(tag))
        return [];
    const names = abbreviationsOf(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`]);
    const moving = [];
    for (const name of names) {
        const short = versionOfTag(series, name);
        if (short && compare(short, version) === 0 && catalog.has(name) && (await areOnOneCommit(tags, name, tag)))
            moving.push(name);
    }
    return moving;
}
async function listReleases({ series, underCheck }, context) {
    const { tags, catalog } = await context.listing(series.prefix);
    if (!tags)
        return namedRelease(context.settings.previousVersion, series);
    const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, catalog, series))];
    const findings = tags.warnings.map((doubt) => ({ id: 'tag-source', doubt }));
    return { releases: catalog.of(series).releases(series, leftOut), tags, leftOut, findings };
}
/** The tag that the `tag` input names must exist, and be the same everywhere. */
export async function confirmTag(tag, context) {
    const { tagPrefix, tag: named } = context.settings;
    const prefix = tagPrefix === '*' ? apparentPrefixOf(tag) : tagPrefix;
    if (named === '' || !tag.startsWith(prefix))
        return;
    const { tags, catalog } = (await ifReadable(context.listing(prefix))) ?? {};
    const why = tags && (catalog?.has(tag) ? (await tags.isMoved(tag)) && 'moved-tag' : 'no-such-tag');
    if (why)
        throw new Halted({ id: 'error', why, tag, source: tags.source });
}
/** Where the releases serve only the outputs, tags that cannot be read count as none. */
async function findReleases(subject, isNeeded, context) {
    const compared = listReleases(subject, context);
    return isNeeded ? compared : ((await ifReadable(compared)) ?? NO_RELEASES);
}
/** All that the rules ask about a candidate. */
export async function findFacts(candidate, base, context) {
    const { proposal, series, version, underCheck } = candidate;
    const { policy } = context;
    const compared = await findReleases(candidate, !isExempt(base, version, policy), context);
    const catalog = compared.tags && (await context.listing(series.prefix)).catalog;
    const ignoredTagOf = (other, model) => {
        const isOwn = compare(other, version) === 0;
        const tag = isOwn ? (underCheck ?? proposal.draft?.tag) : undefined;
        const like = model?.tag ?? typedModel(proposal.text, series);
        const name = tag ?? (proposal.files ? tagForFile(other, series, like, model?.version) : tagFor(other, series, like));
        return series.isIgnored(name) && catalog?.has(name) ? name : undefined;
    };
    const history = historyOf(candidate, compared.tags, context);
    const isFromFile = proposal.files !== undefined;
    const { releases, tags, leftOut, findings } = compared;
    return {
        releases,
        tags,
        leftOut,
        findings,
        facts: { releases, base, policy, history, isFromFile, underCheck, ignoredTagOf },
    };
}
/** With no version to judge, the outputs can still name the latest release. */
export async function describeSeries(subject, context) {
    const compared = await findReleases(subject, false, context);
    const around = survey(compared.releases, undefined);
    const previous = around.highest;
    return {
        ...compared,
        verdict: { status: 'ok', refusals: [], warnings: [], baseline: previous?.version, previous, survey: around },
    };
}
