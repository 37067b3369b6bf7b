// Tags that call for no check.
import { areOnOneCommit, ifReadable } from '../repository/repository.js';
import { abbreviatedReleases, isOtherPackage } from '../rules/own-tag.js';
import { abbreviationIn, abbreviationsOf, readWritten, versionOfTag } from '../rules/series.js';
import { Version } from '../version/version.js';
/** A mistyped prefix makes every tag another package's, and the check would never run. */
async function warnIfPrefixIsUnused(series, { settings, repository }) {
    const tags = settings.previousVersion === '' ? await ifReadable(repository.listTags(series.prefix)) : undefined;
    if (!tags || tags.doubt || tags.names.some((name) => versionOfTag(series, name)))
        return [];
    return [{ id: 'unused-prefix', why: 'skipped', others: [], series }];
}
/** The release for which the tag is a moving short name, if it is one. */
async function movingTarget(tag, series, context) {
    const abbreviation = tag.startsWith(series.prefix) ? abbreviationIn(tag.slice(series.prefix.length)) : undefined;
    if (abbreviation === undefined)
        return undefined;
    const isVersion = versionOfTag(series, tag) !== undefined;
    const { tags, catalog } = await context.listing(series.prefix);
    if (!tags) {
        const previous = readWritten(context.settings.previousVersion, series);
        return !isVersion && previous instanceof Version && abbreviationsOf(previous).includes(abbreviation)
            ? previous.toString()
            : undefined;
    }
    for (const release of abbreviatedReleases(tag, catalog.of(series).releases(series, [tag]), series)) {
        // Only its commit tells a moving tag from a step back where 1.4 is a version itself, or from a mistyped 1.4.0
        // where there is only 1.4.0-rc.1.
        if (!isVersion && !release.version.isPrerelease)
            return release.tag;
        if (catalog.has(tag) && (await areOnOneCommit(tags, tag, release.tag)))
            return release.tag;
    }
    return undefined;
}
/** What needs no look at the other tags. */
export function skipUnread({ origin, tag, isTagDeleted }, { isIgnored }) {
    if (origin.kind !== 'tag')
        return { findings: [] };
    const skip = isTagDeleted || isIgnored(tag) ? { tag, why: isTagDeleted ? 'deleted' : 'ignored' } : undefined;
    return { skip, underCheck: tag, findings: [] };
}
export async function skipInSeries({ origin, tag }, series, context) {
    if (origin.kind !== 'tag')
        return { findings: [] };
    const { prefix, isLearnt } = series;
    if (!isLearnt && context.settings.tagPrefix !== '*' && isOtherPackage(tag, series))
        return { skip: { tag, why: 'other-package', prefix }, findings: await warnIfPrefixIsUnused(series, context) };
    const release = await movingTarget(tag, series, context);
    return { skip: release === undefined ? undefined : { tag, why: 'moving', release }, findings: [] };
}
