// The folders that may hold a package: those that `packages` names or the workspace declares, else those near the top.
import { posix } from 'node:path';
import { parentOf } from '../../repository/files/trees.js';
import { ifReadable } from '../../repository/repository.js';
import { Halted } from '../../rules/finding.js';
import { globListMatcher, hasWildcard, plainPath } from '../../rules/path-glob.js';
import { nameIn } from '../../rules/prefix.js';
import { workspacesIn } from './package.js';
import { ASIDE, manifestFolders } from './search.js';
const MOST_PACKAGES = 10_000;
const DEEPEST_UNDECLARED = 3;
/** `packages/test` may be a package like any; `examples`, `examples/kit` and `kit/test` are none. */
function isAside(folder, route, all) {
    const steps = route.split('/');
    const isAmongPackages = steps.length > 1 && !all.has(parentOf(folder));
    return (isAmongPackages ? steps.slice(0, -1) : steps).some((step) => ASIDE.test(step));
}
/** A member in `spec` or `bench` is a package like any if tags bear that name. */
async function hasOwnTags(route, { listing }) {
    return ((await ifReadable(listing('')))?.catalog.prefixesNaming(nameIn(route)).length ?? 0) > 0;
}
function isSubchart(folder, all) {
    const charts = parentOf(folder);
    return posix.basename(charts) === 'charts' && all.get(parentOf(charts))?.includes('Chart.yaml') === true;
}
/** By path from the root, below the working directory. Only their manifests tell which of them are packages. */
export async function packageFolders(files, context) {
    const { settings, repository } = context;
    const { directory } = repository.workspace;
    const globs = ['auto', 'all'].includes(settings.packages[0] ?? '') ? undefined : settings.packages;
    const isListed = globs && globListMatcher(globs);
    const literals = new Set(globs?.filter((glob) => !hasWildcard(glob)).map(plainPath));
    const isChosen = globs?.some((glob) => !glob.startsWith('!')) === true;
    const all = await manifestFolders(files, isChosen);
    const workspaces = isChosen
        ? []
        : (await workspacesIn(directory, files)).map((each) => ({ ...each, matches: globListMatcher(each.globs) }));
    const folders = new Map();
    for (const [folder, names] of all) {
        const route = posix.relative(`/${directory}`, `/${folder}`) || '.';
        const isNamed = literals.has(route);
        if (route === '..' || route.startsWith('../') || (!isNamed && (route === '.' || isSubchart(folder, all))))
            continue;
        const declared = workspaces
            .filter(({ manifest, matches }) => names.includes(manifest) && matches(route))
            .map(({ manifest }) => manifest);
        const isFound = workspaces.length > 0 ? declared.length > 0 : route.split('/').length <= DEEPEST_UNDECLARED;
        if (isListed?.(route) === false || (!isChosen && !isFound))
            continue;
        if (!isChosen && isAside(folder, route, all) && !(declared.length > 0 && (await hasOwnTags(route, context))))
            continue;
        folders.set(folder, { manifests: declared.length > 0 ? [...new Set(declared)] : undefined, isNamed });
        if (folders.size > MOST_PACKAGES)
            throw new Halted({ id: 'error', why: 'too-many-packages', limit: MOST_PACKAGES });
    }
    return folders;
}
