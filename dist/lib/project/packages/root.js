// A workspace's private root often has a version that nobody ever releases. It must not stand in for the packages.
import { ifReadable } from '../../repository/repository.js';
import { subjectIn } from '../../rules/prefix.js';
import { readLeniently } from '../../rules/series.js';
import { survey } from '../../rules/survey.js';
import { textOnBase } from '../base.js';
import { listChanges } from '../changes.js';
import { hasKeptStep, hasReleased, sightings } from '../learning/sighting.js';
import { mayBeIdle } from '../version-files.js';
import { identifyPackage, isVirtual, workspacesIn } from './package.js';
import { findPackageNamed } from './search.js';
async function isBumped(files, context) {
    const [{ text, file }] = files.versions;
    if (!context.base || (await textOnBase(files, context)) === text)
        return false;
    const changes = await ifReadable(context.base().then((base) => listChanges(base, files.commit, context)));
    return changes?.includes(file) ?? true;
}
async function isMembers(series, files, context) {
    const except = context.repository.workspace.directory;
    return (await findPackageNamed(series.prefix, files, context, { except })) !== undefined;
}
/** Whether it is a workspace's root that the change leaves alone, and that has not released under any series in use. */
export async function isIdleRoot(files, context) {
    const { repository, settings } = context;
    const { directory } = repository.workspace;
    const [{ text, request }] = files.versions;
    if (settings.previousVersion !== '' || !(await mayBeIdle(files, context)))
        return false;
    if ((await workspacesIn(directory, files.source)).length === 0)
        return false;
    const root = await identifyPackage(directory, files.source, request);
    // Where its members have tags of their own, each is to be held against those.
    if (isVirtual(root) && (await context.listing('')).catalog.prefixes().length > 1)
        return true;
    if (await isBumped(files, context))
        return false;
    const listing = await context.listing('');
    const own = ['', ...root.names].map(subjectIn);
    const set = settings.tagPrefix === '*' ? '' : settings.tagPrefix.replace(/v$/, '');
    const named = [...own, subjectIn((await repository.name()) ?? '')].flatMap((name) => listing.catalog.prefixesNaming(name));
    const evidence = { ...listing, context, leftOut: [], before: undefined };
    const version = readLeniently(text);
    for (const series of sightings([set, ...named], evidence)) {
        // A root that was set back below all its releases, as to 0.0.0, has handed them over.
        const { same, below } = survey(series.releases, version);
        if (!same && !below)
            continue;
        // A series that is named after the repository may be a member's, whose version the root has only by chance.
        const isOwn = series.prefix === set || own.includes(subjectIn(series.prefix));
        if (!(await hasReleased(request, series, { ...evidence, before: isOwn ? text : undefined })))
            continue;
        if (isOwn || !(await isMembers(series, files.source, context)) || (await hasKeptStep(request, series, evidence)))
            return false;
    }
    return true;
}
