// A version file that the base lacks at its path may stand there at another, and is then not new.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readIdentity } from '../manifest/identity.js'
import type { BaseCommit, Context } from './context.js'
import { onDemand } from './on-demand.js'
import type { Member } from './packages/package.js'
import type { VersionFiles } from './version-files.js'

/** Each may be two requests. */
const MOST_REMOVED_READ = 20

/** The manifest that the change took away from another folder, and that had the package's name. */
async function movedManifest(
  path: string,
  { name, siblings }: Member,
  files: VersionFiles,
  tip: BaseCommit,
  context: Context,
): Promise<string | undefined> {
  const before = context.repository.filesAt(tip.commit)
  const changes = await (await onDemand.changes()).listChanges(tip, files.commit, context)
  const removed = changes.filter(
    (each) => posix.basename(each) === posix.basename(path) && !siblings.includes(posix.dirname(each)),
  )
  for (const other of removed.slice(0, MOST_REMOVED_READ)) {
    const identity = await unlessBroken(readIdentity(other, (wanted) => before.read(wanted)))
    if (identity?.name === name && !(await files.source.read(other))) return other
  }
  return undefined
}

/** Where the file was before the change linked to it, or moved its package. */
export async function formerPath(
  path: string,
  member: Member | undefined,
  files: VersionFiles,
  tip: BaseCommit,
  context: Context,
): Promise<string | undefined> {
  const real = await files.source.realPath(path)
  if (real !== undefined && real !== path) return real
  return member && movedManifest(path, member, files, tip, context)
}
