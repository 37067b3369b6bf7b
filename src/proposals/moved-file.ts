// A version file that the base lacks at its path may stand there at another, and is then not new.
import { posix } from 'node:path'
import type { Change } from '../commit/change.js'
import { identityOf } from '../packages/manifests.js'
import type { Member } from '../packages/package.js'
import type { Tree } from '../packages/tree.js'

/** Each may be two requests. */
const MOST_REMOVED_READ = 20

/** The manifest that the change took away from another folder, and that had the package's name. */
async function movedManifest(
  path: string,
  { name, siblings }: Member,
  tree: Tree,
  change: Change,
): Promise<string | undefined> {
  const before = (await change.base()).tree.files
  const removed = (await change.files(tree)).filter(
    (each) => posix.basename(each) === posix.basename(path) && !siblings.includes(posix.dirname(each)),
  )
  for (const other of removed.slice(0, MOST_REMOVED_READ))
    if ((await identityOf(other, before))?.name === name && !(await tree.files.read(other))) return other
  return undefined
}

/** Where the file was before the change linked to it, or moved its package. */
export async function formerPath(
  path: string,
  member: Member | undefined,
  tree: Tree,
  change: Change,
): Promise<string | undefined> {
  const real = await tree.files.realPath(path)
  if (real !== undefined && real !== path) return real
  return member && movedManifest(path, member, tree, change)
}
