import { onDemand } from './on-demand.js';
import { findManifests, mayBeIdle, noManifest, proposeFile, readNamedFiles, sourceOf } from './version-files.js';
export async function proposeFromFiles(start, context) {
    const { settings, namedFiles, repository } = context;
    if (namedFiles.length > 0) {
        const files = await readNamedFiles(start, context);
        return { proposed: [{ proposal: proposeFile(start, files), findings: [] }], findings: [] };
    }
    const place = await sourceOf(start, context);
    const { directory, hasClone } = repository.workspace;
    const [mode] = settings.packages;
    const root = mode === 'auto' || mode === 'all' ? await findManifests(directory, place.source, context) : undefined;
    const [first, ...rest] = root?.versions ?? [];
    const own = first && {
        proposal: proposeFile(start, { ...place, versions: [first, ...rest] }),
        findings: root?.findings ?? [],
    };
    if (own?.proposal.files && mode === 'auto' && !(await mayBeIdle(own.proposal.files, context)))
        return { proposed: [own], findings: [] };
    // Outside any repository, a search could take in a whole home folder.
    const isAdrift = !hasClone && context.run.workspace === undefined && !repository.hasApi && settings.previousVersion === '';
    const packages = isAdrift
        ? undefined
        : await (await onDemand.packages()).proposePackages(start, place, own, root?.without ?? [], context);
    if (packages)
        return packages;
    if (own)
        return { proposed: [own], findings: [] };
    throw noManifest(root?.without ?? [], context);
}
