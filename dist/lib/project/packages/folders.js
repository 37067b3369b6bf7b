// The folders that may hold a package: those that `packages` names or the workspace declares, else those near the top.
import { posix } from 'node:path';
import { Halted } from '../../rules/finding.js';
import { globListMatcher, hasWildcard, plainPath } from '../../rules/path-glob.js';
import { workspacesIn } from './package.js';
import { manifestFolders } from './search.js';
const MOST_PACKAGES = 10_000;
const DEEPEST_UNDECLARED = 3;
/** Folders of what is not released: examples, tests, fixtures, vendored code, and hidden ones. */
const ASIDE = /^(?:\..*|_*(?:examples?|samples?|demos?|tests?|specs?|e2e|test[-_]?data|(?:test[-_])?fixtures?|mocks?|bench(?:es|marks?)?|vendor(?:ed)?|(?:third|3rd)[-_]?party|externals?|deps|pods)_*)$/i;
export function parentOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
/** `packages/test` may be a package like any; `examples`, `examples/kit` and `kit/test` are none. */
function isAside(folder, route, all) {
    const steps = route.split('/');
    const isAmongPackages = steps.length > 1 && !all.has(parentOf(folder));
    return (isAmongPackages ? steps.slice(0, -1) : steps).some((step) => ASIDE.test(step));
}
function isSubchart(folder, all) {
    const charts = parentOf(folder);
    return posix.basename(charts) === 'charts' && all.get(parentOf(charts))?.includes('Chart.yaml') === true;
}
/** By path from the root, below the working directory. Only their manifests tell which of them are packages. */
export async function packageFolders(files, { settings, repository }) {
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
        if (isListed?.(route) === false || (!isChosen && (!isFound || isAside(folder, route, all))))
            continue;
        folders.set(folder, { manifests: declared.length > 0 ? [...new Set(declared)] : undefined, isNamed });
        if (folders.size > MOST_PACKAGES)
            throw new Halted({ id: 'error', why: 'too-many-packages', limit: MOST_PACKAGES });
    }
    return folders;
}
