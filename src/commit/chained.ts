// Under `workflow_run` the event names what started the first workflow, but not whether that was a tag or a branch.
import { ifReadable, type Ancestry, type TagList } from '../repository/repository.js'
import { Halted } from '../rules/finding.js'
import { prefixIn } from '../rules/prefix.js'
import type { Run } from './run.js'

/** The run, with its tag if a tag of that name is on its commit. */
export async function settleChainedRun(
  run: Run,
  name: string,
  tags: TagList,
  repository: Pick<Ancestry, 'branchTip'>,
): Promise<Run> {
  const isListed = tags.names.includes(name)
  if (isListed && (await tags.commitOf(name)) === run.commit) return { ...run, branch: undefined, tag: { name } }
  // A refused tag is often deleted or moved at once. The manifest of its commit must not be checked in its place.
  const mayBeTag = name !== run.defaultBranch && (isListed || prefixIn(name) !== undefined)
  if (mayBeTag && (await ifReadable(repository.branchTip(name))) === undefined)
    throw new Halted({ id: 'error', why: 'lost-ref', name, isMoved: isListed })
  return run
}
