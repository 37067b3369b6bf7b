// Tags that call for no check.
import { areOnOneCommit, ifReadable } from '../repository/repository.js';
import { warning } from '../rules/finding.js';
import { abbreviatedReleases, isOtherPackage } from '../rules/own-tag.js';
import { abbreviationIn, abbreviationsOf, versionOfTag } from '../rules/series.js';
import { readWritten } from '../rules/spelling.js';
import { quote } from '../text/quote.js';
import { Version } from '../version/version.js';
/** A mistyped prefix makes every tag another package's, and the check would never run. */
async function warnIfPrefixIsUnused({ series }, context) {
    if (context.settings.previousVersion !== '')
        return;
    const tags = await ifReadable(context.sources.listTags(series.prefix));
    if (!tags || tags.doubt || tags.names.some((name) => versionOfTag(series, name)))
        return;
    context.findings.push(warning('unused-prefix', `No release has a tag with the prefix ${quote(series.prefix)}.`, 'If this package is not new, correct "tag-prefix".'));
}
/** The release for which the tag is a moving short name, if it is one. */
async function movingTarget({ text: tag, series }, context) {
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
    const tags = await context.sources.listTags(series.prefix);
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
/** Why the claim is not checked, as a sentence, if it is not. */
export async function reasonToSkip(claim, context) {
    if (claim.kind !== 'tag')
        return undefined;
    const subject = `The tag ${quote(claim.text)}`;
    if (claim.isTagDeleted)
        return `${subject} was deleted, so there is nothing to check.`;
    if (claim.series.isIgnored(claim.text))
        return `${subject} is on "ignore-tags", so it was not checked.`;
    if (context.settings.tagPrefix !== '*' && isOtherPackage(claim.text, claim.series)) {
        await warnIfPrefixIsUnused(claim, context);
        return `${subject} belongs to another package than ${quote(claim.series.prefix)}, so it was not checked.`;
    }
    const target = await movingTarget(claim, context);
    return target === undefined ? undefined : `${subject} is a moving tag for ${target}, so it was not checked.`;
}
