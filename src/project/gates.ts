// `branches` and `signed`: where a release may come from, and who vouches for it.
import type { TagList } from '../repository/repository.js'
import type { Finding, Step } from '../rules/finding.js'
import { globListMatcher } from '../rules/path-glob.js'
import type { Candidate } from './agreement.js'
import type { Context } from './context.js'
import { commitUnderCheck } from './history.js'

async function branchGate(
  { proposal, underCheck, version }: Candidate,
  tags: TagList | undefined,
  context: Context,
): Promise<Finding[]> {
  const { settings, run, repository } = context
  const wanted = settings.branches
  if (wanted.length === 0) return []
  const globs = wanted.map((glob) => glob.replace(/^(!?)refs\/heads\//, '$1').replace(/^\*$/, '**'))
  const matches = globListMatcher(globs)
  // A pull request counts as on its base.
  const base = underCheck === undefined && !proposal.target ? run.pull?.baseBranch : undefined
  if (base !== undefined) return matches(base) ? [] : [{ id: 'wrong-branch', wanted, base, isNoneThere: false }]

  const commit = await commitUnderCheck(proposal, underCheck, tags, context)
  const starts = globs.filter((glob) => !glob.startsWith('!')).map((glob) => glob.replace(/[[{\\].*/s, '*'))
  const { found, candidates } = await repository.findBranch(commit, {
    globs: starts.length > 0 ? starts : ['*'],
    matches,
    version: version.toString(),
  })
  return found === undefined ? [{ id: 'wrong-branch', wanted, base, isNoneThere: candidates.length === 0 }] : []
}

async function signatureGate(
  { underCheck: tag }: Candidate,
  tags: TagList | undefined,
  { settings, repository }: Context,
): Promise<Finding[]> {
  if (!settings.signed) return []
  if (tag === undefined) return [{ id: 'unused-input', why: 'signed' }]
  const signature = await repository.signatureOf(tag, tags ?? (await repository.listTags(tag)))
  if (signature.kind === 'verified') return []
  return [
    {
      id: 'unsigned',
      tag,
      isLightweight: signature.kind === 'lightweight',
      reason: signature.kind === 'refused' ? signature.reason : undefined,
    },
  ]
}

export type Gate = (candidate: Candidate, tags: TagList | undefined, context: Context) => Promise<Step>

/** Each is a step of its own, so that a refusal by the first is reported though the second cannot be seen. */
export const GATES = [branchGate, signatureGate].map((gate): Gate => async (...given) => ({
  findings: await gate(...given),
}))
