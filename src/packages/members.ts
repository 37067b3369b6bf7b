// The members of a workspace: those that its globs match, and those that its members bring in.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readLinkedManifests, readWorkspace, type DeclaredWorkspace } from '../manifest/workspace.js'
import { remember } from '../memory/memory.js'
import { parentOf } from '../repository/files/trees.js'
import { globListMatcher } from '../rules/path-glob.js'
import { MOST_READ } from './search.js'
import { foldersAbove, routeTo, type Tree } from './tree.js'

/** Both tests take a folder's path from the root. */
export interface Workspace extends Pick<DeclaredWorkspace, 'file' | 'manifest' | 'growsBy'> {
  readonly lists: (folder: string) => boolean
  readonly excludes: (folder: string) => boolean
}

export function workspaceOf({ members, excluded, kept, ...rest }: DeclaredWorkspace): Workspace {
  const matcher = (globs: readonly string[]): ((folder: string) => boolean) => {
    const matches = globs.length > 0 && globListMatcher(globs, 'members')
    return (folder) => matches && matches(routeTo(folder, parentOf(rest.file)))
  }
  const [isMember, isExcluded, isKept] = [matcher(members), matcher(excluded), matcher(kept)]
  const excludes = (folder: string): boolean => isExcluded(folder) && !isKept(folder)
  return { ...rest, excludes, lists: (folder) => isMember(folder) && !excludes(folder) }
}

type Growth = (workspace: Workspace, members: Set<string>, others: readonly string[], tree: Tree) => Promise<void>

/** Only the members above a folder can declare it, so no others are read. */
const addNested: Growth = async ({ manifest }, members, others, { files }) => {
  const declared = new Map<string, Promise<Workspace[]>>()
  const declaredBy = async (member: string): Promise<Workspace[]> =>
    ((await unlessBroken(readWorkspace([manifest], member, (path) => files.read(path)))) ?? []).map(workspaceOf)
  for (const folder of others.toSorted((a, b) => a.length - b.length))
    for (const above of foldersAbove(folder)) {
      const nested = members.has(above) ? await remember(declared, above, () => declaredBy(above)) : []
      if (nested.some(({ lists }) => lists(folder))) members.add(folder)
    }
}

/** Cargo builds no crate in a workspace that is neither a member nor excluded, so past the limit all count as members. */
const addDependencies: Growth = async ({ file, manifest, excludes }, members, others, { files, hasClone }) => {
  const open = new Set(others)
  const above = others.flatMap((folder) => [...foldersAbove(folder)]).filter((folder) => members.has(folder))
  const queue = new Set([parentOf(file), ...above, ...members])
  let count = 0
  for (const crate of queue) {
    if (open.size === 0) return
    const isPastLimit = !hasClone && ++count > MOST_READ
    const linked = isPastLimit
      ? [...open]
      : (await unlessBroken(readLinkedManifests(posix.join(crate, manifest), (path) => files.read(path))))?.map(
          parentOf,
        )
    for (const folder of linked ?? []) {
      if (!excludes(folder)) queue.add(folder)
      if (open.delete(folder)) members.add(folder)
    }
  }
}

const GROWTHS = { nesting: addNested, dependencies: addDependencies }

/**
 * Those of the `folders` that are members. To find the ones that are brought in takes a read of other members, so
 * `worthFinding` picks among the folders that may be. It is told how many members are listed.
 */
export async function membersAmong(
  folders: readonly string[],
  workspace: Workspace,
  tree: Tree,
  worthFinding: (folders: string[], listed: number) => Promise<string[]>,
): Promise<Set<string>> {
  const { lists, excludes, growsBy } = workspace
  const members = new Set(folders.filter(lists))
  if (!growsBy) return members
  const others = await worthFinding(
    folders.filter((folder) => !members.has(folder) && !excludes(folder)),
    members.size,
  )
  await GROWTHS[growsBy](workspace, members, others, tree)
  return members
}
