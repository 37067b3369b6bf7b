// The series of a package in a folder: the one that bears its name or its folder's, or one that it shares with others.
import { posix } from 'node:path';
import { ecosystemOf } from '../../manifest/formats.js';
import { nameIn, subjectIn, wordsOf } from '../../rules/prefix.js';
import { vOf } from '../../rules/series.js';
import { survey } from '../../rules/survey.js';
import { compareCores } from '../../version/compare.js';
import { identifyPackage } from '../packages/package.js';
import { hasKeptStep, hasReleased, heldAt, sightings } from './sighting.js';
/** How the release tools of an ecosystem part the name from the version. The others write `name-v1.0.0`. */
const ENDINGS = { npm: '@', deno: '@', helm: '-' };
/** Each may take two requests. */
const MOST_NAMESAKES = 3;
/** `api` and `kit` for `kit-api`. */
function shortenings(name) {
    const words = wordsOf(name);
    return words.slice(1).flatMap((_, at) => [words.slice(at + 1).join('-'), words.slice(0, at + 1).join('-')]);
}
/** `kit-chart`, `chart-kit` and `chart`, for a chart beside the program that it installs. */
function kindsOf({ name, manifest = '' }) {
    const ecosystem = ecosystemOf(manifest);
    const kinds = ecosystem === 'helm' ? ['helm', 'chart', 'helm-chart'] : ecosystem ? [ecosystem] : [];
    return kinds.flatMap((kind) => [`${nameIn(name)}-${kind}`, `${kind}-${nameIn(name)}`, kind]);
}
/** Whether another package declares the name of the series. Only one in a folder of that name is looked at. */
async function isAnothers({ prefix }, own, { proposal: { member, files } }) {
    const name = nameIn(prefix);
    if (!member || !files || name === '' || name === nameIn(own.name))
        return false;
    const isAlike = (folder) => `-${name}`.endsWith(`-${nameIn(posix.basename(folder))}`);
    for (const folder of member.siblings
        .filter((each) => each !== own.directory && isAlike(each))
        .slice(0, MOST_NAMESAKES)) {
        const other = await identifyPackage(folder, files.source);
        if (other.isPublished && nameIn(other.name) === name)
            return true;
    }
    return false;
}
/** Of packages that share the bare tags, one that had no changes may have sat out the last releases. */
async function leftBehind({ versionFile }, evidence) {
    const { proposal, version } = evidence;
    const [bare] = proposal.member ? sightings([''], evidence) : [];
    const last = bare && (await heldAt(versionFile, bare.highest, evidence));
    const highest = last && version && compareCores(version, last) <= 0 && survey(bare.releases, last).same;
    if (!highest || !(await hasReleased(versionFile, { ...bare, highest }, { ...evidence, before: undefined })))
        return undefined;
    return { prefix: '', from: 'manifest', last, findings: [] };
}
/**
 * A series that has its very name needs no proof. A higher one is taken only if the package was released under it: the
 * bare tags of packages that are released together, or a shorter or a later name.
 */
export async function memberPrefix(own, evidence) {
    const { catalog, context } = evidence;
    const naming = (name) => catalog.prefixesNaming(name);
    const spelling = (name) => naming(name).filter((prefix) => nameIn(prefix) === name);
    const [first] = own.names.map(nameIn).flatMap((name) => sightings(spelling(name), evidence));
    const named = first && !(await isAnothers(first, own, evidence)) ? first : undefined;
    const repository = subjectIn((await context.repository.name()) ?? '');
    const alike = [...own.names.map(subjectIn), ...own.names.flatMap(shortenings), ...kindsOf(own), repository, ''];
    for (const series of sightings(alike.flatMap(naming), evidence)) {
        if (named && compareCores(series.highest.version, named.highest.version) <= 0)
            break;
        if (!(await hasReleased(own.versionFile, series, evidence)))
            continue;
        const mayBeChance = subjectIn(series.prefix) !== repository && (await isAnothers(series, own, evidence));
        if (!mayBeChance || (await hasKeptStep(own.versionFile, series, evidence)))
            return { prefix: series.prefix, from: 'manifest', findings: [] };
    }
    return named ? { prefix: named.prefix, from: 'name', findings: [] } : leftBehind(own, evidence);
}
const models = new WeakMap();
/** A sibling's series, to spell tags by: one that is named after a package's folder, or else any that has a name. */
function modelAmong({ siblings }, evidence) {
    const { catalog } = evidence;
    if (!models.has(catalog)) {
        const folders = new Set(siblings.map((folder) => wordsOf(posix.basename(folder)).at(-1)));
        const named = catalog.prefixes().filter((prefix) => subjectIn(prefix) !== '' && /[/@_-]$/.test(prefix));
        const all = sightings(named, evidence);
        models.set(catalog, all.find(({ prefix }) => folders.has(wordsOf(prefix).at(-1))) ?? all[0]);
    }
    return models.get(catalog);
}
/** For a package that is in no series. It is held against its base alone. */
export function prefixLikeSiblings(member, evidence) {
    const inNoSeries = (prefix, firstV) => ({
        prefix,
        from: 'new',
        firstV,
        findings: [],
    });
    const model = modelAmong(member, evidence);
    const [bare] = sightings([''], evidence);
    // It joins the packages that are released together, unless their tags have already used its number.
    if (!model && bare && evidence.version && compareCores(evidence.version, bare.highest.version) > 0)
        return inNoSeries('', vOf(bare.highest.tag, ''));
    const { name, directory } = member;
    if (!model) {
        const ending = ENDINGS[ecosystemOf(member.manifest ?? '') ?? ''];
        return inNoSeries(name + (ending ?? '-'), ending ? '' : 'v');
    }
    const [stem, ending] = [model.prefix.slice(0, -1), model.prefix.slice(-1)];
    const unscoped = name.slice(name.lastIndexOf('/') + 1);
    const spelt = stem.includes('/') && member.siblings.includes(stem)
        ? directory
        : ending === '@' || stem.includes('/')
            ? name
            : unscoped;
    return inNoSeries(spelt + ending, vOf(model.highest.tag, model.prefix));
}
