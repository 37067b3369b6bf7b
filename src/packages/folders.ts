// The folders that may hold a package: those that `packages` names or the workspace declares, else those near the top.
import { posix } from 'node:path'
import { parentOf } from '../repository/files/trees.js'
import { Halted } from '../rules/finding.js'
import { globListMatcher, hasWildcard, plainPath } from '../rules/path-glob.js'
import { nameIn } from '../rules/prefix.js'
import { workspacesIn } from './package.js'
import { ASIDE, manifestFolders } from './search.js'
import type { Tree } from './tree.js'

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

function isSubchart(folder: string, all: ReadonlyMap<string, readonly string[]>): boolean {
  const charts = parentOf(folder)
  return posix.basename(charts) === 'charts' && all.get(parentOf(charts))?.includes('Chart.yaml') === true
}

/** By path from the root, below the working directory. Only their manifests tell which of them are packages. */
export async function packageFolders(
  { files, directory }: Tree,
  { packages, hasTagsNamed }: Selection,
): Promise<Map<string, Folder>> {
  const globs = ['auto', 'all'].includes(packages[0] ?? '') ? undefined : packages
  const isListed = globs && globListMatcher(globs)
  const literals = new Set(globs?.filter((glob) => !hasWildcard(glob)).map(plainPath))
  const isChosen = globs?.some((glob) => !glob.startsWith('!')) === true
  const all = await manifestFolders(files, isChosen)
  const workspaces = isChosen
    ? []
    : (await workspacesIn(directory, files)).map((each) => ({ ...each, matches: globListMatcher(each.globs) }))

  const folders = new Map<string, Folder>()
  for (const [folder, names] of all) {
    const route = posix.relative(`/${directory}`, `/${folder}`) || '.'
    const isNamed = literals.has(route)
    if (route === '..' || route.startsWith('../') || (!isNamed && (route === '.' || isSubchart(folder, all)))) continue
    const declared = workspaces
      .filter(({ manifest, matches }) => names.includes(manifest) && matches(route))
      .map(({ manifest }) => manifest)
    const isFound = workspaces.length > 0 ? declared.length > 0 : route.split('/').length <= DEEPEST_UNDECLARED
    if (isListed?.(route) === false || (!isChosen && !isFound)) continue
    if (!isChosen && isAside(folder, route, all) && !(declared.length > 0 && (await hasTagsNamed(nameIn(route)))))
      continue
    folders.set(folder, { manifests: declared.length > 0 ? [...new Set(declared)] : undefined, isNamed })
    if (folders.size > MOST_PACKAGES) throw new Halted({ id: 'error', why: 'too-many-packages', limit: MOST_PACKAGES })
  }
  return folders
}
