// `version-file: auto`: the manifests of the package that a tag, a draft or a typed version is of.
import { subjectIn } from '../../rules/prefix.js';
import { hasReleased, sightings } from '../learning/sighting.js';
import { findManifests, sourceOf } from '../version-files.js';
import { packageFolders } from './folders.js';
import { identifyPackage } from './package.js';
import { readPackage } from './read.js';
import { isIdleRoot } from './root.js';
import { findPackageNamed } from './search.js';
/** Each takes two reads. */
const MOST_TRIED = 100;
/** The only package, or those that were released under the series' highest tag. */
async function releasedTogether({ series, underCheck }, files, context) {
    const leftOut = underCheck === undefined ? [] : [underCheck];
    const evidence = { ...(await context.listing(series.prefix)), context, leftOut, before: undefined };
    const [seen] = sightings([series.prefix.replace(/v$/, '')], evidence);
    const packages = [];
    for (const [directory, folder] of [...(await packageFolders(files, context))].slice(0, MOST_TRIED)) {
        const { versions } = await readPackage(directory, folder, files, context);
        if (versions)
            packages.push(versions);
    }
    if (packages.length === 1 && !seen)
        return packages.flat();
    const released = [];
    for (const versions of packages)
        if (seen && (await hasReleased(versions[0]?.request, seen, evidence)))
            released.push(...versions);
    return released;
}
async function rootManifests(prefix, place, context) {
    const { repository } = context;
    const { directory } = repository.workspace;
    const [first, ...rest] = (await findManifests(directory, place.source, context)).versions;
    if (!first)
        return [];
    const { names } = await identifyPackage(directory, place.source, first.request);
    const isItsPrefix = directory !== '' || ['', ...names, (await repository.name()) ?? ''].map(subjectIn).includes(subjectIn(prefix));
    const isOnlySeries = (await context.listing(prefix)).catalog.prefixes().length === 1 && context.settings.tagPrefix === '';
    return (isItsPrefix || isOnlySeries) && !(await isIdleRoot({ ...place, versions: [first, ...rest] }, context))
        ? [first, ...rest]
        : [];
}
export async function findOwnManifests(candidate, context) {
    const prefix = candidate.series.prefix.replace(/(?<=^|[/@_-])v$/, '');
    const place = await sourceOf(candidate.proposal, context);
    const named = subjectIn(prefix) === '' ? undefined : await findPackageNamed(prefix, place.source, context);
    let versions = named
        ? (await findManifests(named.directory, place.source, context)).versions
        : await rootManifests(prefix, place, context);
    if (versions.length === 0 && !named)
        versions = await releasedTogether(candidate, place.source, context);
    // A Go module holds its major alone, and is held to that by a step of its own.
    const isGo = versions.length === 0 &&
        (await place.source.list(named?.directory ?? context.repository.workspace.directory)).includes('go.mod');
    return { versions, findings: versions.length > 0 || isGo ? [] : [{ id: 'unused-input', why: 'version-file' }] };
}
