// The releases that a version is compared with, and the doubts that must be settled before "none" can be believed.
import { RepositoryError } from '../repository/repository.js';
import { warning } from '../rules/finding.js';
import { abbreviationsOf, versionOfTag } from '../rules/series.js';
import { readWritten } from '../rules/spelling.js';
import { suggestPrefix, suggestScheme, unreadTags, warnOfUnread } from '../rules/strays.js';
import { releasesAmong } from '../rules/survey.js';
import { quote } from '../text/quote.js';
import { Version } from '../version/version.js';
import { InputError } from './error.js';
export const NO_RELEASES = { releases: () => undefined, tags: undefined, strays: new Set() };
function namedRelease(text, series) {
    const version = readWritten(text.replace(/^refs\/tags\//, ''), series);
    if (!(version instanceof Version)) {
        throw new InputError(`"previous-version" cannot be read: ${version.message}`, version.cure);
    }
    const releases = (visit) => {
        visit(version, '');
    };
    return { ...NO_RELEASES, releases };
}
/** Under `loose` and `pep440`, v2 is a version too. Pushed along with v2.0.0, it is no earlier release of it. */
async function movingTagsBeside(tag, tags, series) {
    const version = series.scheme === 'semver' ? undefined : versionOfTag(series, tag);
    if (!version || !tags.names.includes(tag))
        return [];
    const names = abbreviationsOf(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`]);
    const moving = [];
    for (const name of names) {
        if (tags.names.includes(name) && (await tags.commitOf(name)) === (await tags.commitOf(tag)))
            moving.push(name);
    }
    return moving;
}
export async function findReleases({ series, tag }, underCheck, context) {
    const { settings, findings } = context;
    if (settings.previousVersion !== '')
        return namedRelease(settings.previousVersion, series);
    const tags = await context.listTags(series.prefix);
    findings.push(...tags.warnings.map(({ message, cure }) => warning('tag-source', message, cure)));
    if (settings.tag !== '' && tag.startsWith(series.prefix) && !tags.names.includes(tag)) {
        throw new InputError(`The tag ${quote(tag)} does not exist in ${tags.source}.`, 'Check its name. For a tag that is still to be made, pass "version" instead.');
    }
    const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, series))];
    const strays = new Set();
    return { releases: releasesAmong(tags.names, series, leftOut, strays), tags, strays };
}
/** A listing that lacks the very tag that started the run is out of date, or of another repository. */
function doubtOf(tags, underCheck) {
    if (tags.doubt || underCheck === undefined || tags.names.includes(underCheck))
        return tags.doubt;
    return new RepositoryError(`The tag ${quote(underCheck)} started this run, but is not among the tags in ${tags.source}.`, 'If it has not been deleted since, run the check again.');
}
async function confirmFirstRelease(claim, strays, tags, context) {
    const { series } = claim;
    const { tagPrefix } = context.settings;
    const scheme = suggestScheme(unreadTags(strays, tags.names, series), series);
    if (scheme)
        throw new InputError(scheme.message, scheme.cure);
    // A version from a file has no prefix for `*` to take, so the user has chosen none.
    const isChosen = tagPrefix !== '' && !(tagPrefix === '*' && claim.kind === 'file');
    const prefix = suggestPrefix((await context.listTags('')).names, series, isChosen);
    if (prefix?.level === 'error')
        throw new InputError(prefix.message, prefix.cure);
    if (prefix)
        context.findings.push(prefix);
}
/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export async function auditReleases(claim, { tags, strays }, comparison, context) {
    if (!tags)
        return;
    const doubt = doubtOf(tags, comparison.underCheck);
    if (comparison.isEmpty) {
        if (doubt) {
            const causes = [...tags.warnings, doubt].map(({ message }) => message).join(' ');
            throw new RepositoryError(`${causes} No earlier release was seen, and that cannot be trusted.`, doubt.cure);
        }
        await confirmFirstRelease(claim, [...strays], tags, context);
    }
    if (doubt)
        context.findings.push(warning('tag-source', doubt.message, doubt.cure));
    context.findings.push(...warnOfUnread(unreadTags([...strays], tags.names, claim.series), comparison.previous, claim.series));
}
