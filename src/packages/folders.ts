// The folders that may hold a package: those that `packages` names or the workspace declares, else those near the top.
import { posix } from 'node:path'
import { parentOf } from '../repository/files/trees.js'
import { Halted, type Step } from '../rules/finding.js'
import { globListMatcher, hasWildcard, plainPath, unmatchedGlobs } from '../rules/path-glob.js'
import { nameIn } from '../rules/prefix.js'
import { membersAmong, workspaceOf } from './members.js'
import { workspacesIn } from './package.js'
import { ASIDE, manifestFolders } from './search.js'
import { foldersAbove, isWithin, routeTo, type Tree } from './tree.js'

const MOST_PACKAGES = 10_000
const DEEPEST_UNDECLARED = 3

export interface Folder {
  /** The manifests to read there. With none named, all are. */
  readonly manifests: readonly string[] | undefined
  /** `packages` names it letter for letter, so it counts even if it is private. */
  readonly isNamed: boolean
}

/** What decides which folders count. */
export interface Selection {
  /** The input `packages`. */
  readonly packages: readonly string[]
  /** Whether tags bear a name. A member in `spec` or `bench` is then a package like any. */
  readonly hasTagsNamed: (name: string) => Promise<boolean>
}

/** `packages/test` may be a package like any; `examples`, `examples/kit` and `kit/test` are none. */
function isAside(folder: string, route: string, all: ReadonlyMap<string, unknown>): boolean {
  const steps = route.split('/')
  const isAmongPackages = steps.length > 1 && !all.has(parentOf(folder))
  return (isAmongPackages ? steps.slice(0, -1) : steps).some((step) => ASIDE.test(step))
}

/** A folder that is aside holds a package only as a member whose name tags bear. */
export async function isPassedOver(
  folder: string,
  route: string,
  all: ReadonlyMap<string, unknown>,
  isMember: boolean,
  { hasTagsNamed }: Selection,
): Promise<boolean> {
  return isAside(folder, route, all) && !(isMember && (await hasTagsNamed(nameIn(route))))
}

export function isSubchart(folder: string, all: ReadonlyMap<string, readonly string[]>): boolean {
  const charts = parentOf(folder)
  return posix.basename(charts) === 'charts' && all.get(parentOf(charts))?.includes('Chart.yaml') === true
}

/**
 * By path from the root, below the working directory. Only their manifests tell which of them are packages.
 * `changes` gives the changed files, where only the packages that hold one are wanted.
 */
export async function packageFolders(
  tree: Tree,
  selection: Selection,
  changes?: () => Promise<Iterable<string>>,
): Promise<Step<{ folders: Map<string, Folder> }>> {
  const { files, directory } = tree
  const { packages } = selection
  const globs = ['auto', 'all'].includes(packages[0] ?? '') ? undefined : packages
  const isListed = globs && globListMatcher(globs)
  const literals = new Set(globs?.filter((glob) => !hasWildcard(glob)).map(plainPath))
  const isChosen = globs?.some((glob) => !glob.startsWith('!')) === true
  const all = await manifestFolders(files, isChosen)
  const inside = [...all.keys()].filter((folder) => isWithin(folder, directory))

  const worthFinding = async (others: string[], listed: number): Promise<string[]> => {
    const wanted: string[] = []
    for (const folder of others)
      if (!(await isPassedOver(folder, routeTo(folder, directory), all, true, selection))) wanted.push(folder)
    // A lone member would pass for the main package, so even the untouched ones beside it are found.
    if (wanted.length === 0 || listed <= 1 || tree.hasClone || !changes) return wanted
    const touched = new Set([...(await changes())].flatMap((path) => [...foldersAbove(path)]))
    return wanted.filter((folder) => touched.has(folder))
  }
  const workspaces: { manifest: string; members: Set<string> }[] = []
  for (const workspace of isChosen ? [] : (await workspacesIn(directory, files)).map(workspaceOf)) {
    const { manifest } = workspace
    const having = inside.filter((folder) => folder !== directory && all.get(folder)?.includes(manifest))
    workspaces.push({ manifest, members: await membersAmong(having, workspace, tree, worthFinding) })
  }

  const folders = new Map<string, Folder>()
  for (const folder of inside) {
    const route = routeTo(folder, directory)
    const isNamed = literals.has(route)
    if (!isNamed && (route === '.' || isSubchart(folder, all))) continue
    const declared = workspaces.filter(({ members }) => members.has(folder)).map(({ manifest }) => manifest)
    const isFound = workspaces.length > 0 ? declared.length > 0 : route.split('/').length <= DEEPEST_UNDECLARED
    if (isListed?.(route) === false || (!isChosen && !isFound)) continue
    if (!isChosen && (await isPassedOver(folder, route, all, declared.length > 0, selection))) continue
    folders.set(folder, { manifests: declared.length > 0 ? [...new Set(declared)] : undefined, isNamed })
    if (folders.size > MOST_PACKAGES) throw new Halted({ id: 'error', why: 'too-many-packages', limit: MOST_PACKAGES })
  }
  const routes = inside.map((folder) => routeTo(folder, directory))
  const items = unmatchedGlobs(globs ?? [], routes, 'names')
  return { folders, findings: items.length > 0 ? [{ id: 'unused-input', why: 'packages', items, directory }] : [] }
}
