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
    if (context.settings.previousVersion !== '') {
        const previous = readWritten(context.settings.previousVersion, series);
        return !isVersion && previous instanceof Version && abbreviationsOf(previous).includes(abbreviation)
            ? previous.toString()
            : undefined;
    }
    const tags = await context.repository.listTags(series.prefix);
    for (const release of abbreviatedReleases(tag, tags.names, series)) {
        // Only its commit tells a moving tag from a step back where 1.4 is a version itself, or from a mistyped 1.4.0
        // where there is only 1.4.0-rc.1.
        if (!isVersion && !release.version.isPrerelease)
            return release.tag;
        if (tags.names.includes(tag) && (await areOnOneCommit(tags, tag, release.tag)))
            return release.tag;
    }
    return undefined;
}
export async function findSkip({ origin, tag, isTagDeleted }, series, context) {
    const skipped = (skip, findings = []) => ({ skip, underCheck: tag, findings });
    if (origin.kind !== 'tag')
        return { skip: undefined, findings: [] };
    if (isTagDeleted || series.isIgnored(tag))
        return skipped({ tag, why: isTagDeleted ? 'deleted' : 'ignored' });
    if (context.settings.tagPrefix !== '*' && isOtherPackage(tag, series))
        return skipped({ tag, why: 'other-package', prefix: series.prefix }, await warnIfPrefixIsUnused(series, context));
    const release = await movingTarget(tag, series, context);
    return skipped(release === undefined ? undefined : { tag, why: 'moving', release });
}
