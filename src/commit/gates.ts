// `branches` and `signed`: where a release may come from, and who vouches for it.
import type { Repository } from '../repository/repository.js'
import type { Step } from '../rules/finding.js'
import { globListMatcher } from '../rules/path-glob.js'
import type { Version } from '../version/version.js'
import { commitUnderCheck, type Whereabouts } from './history.js'
import type { Run } from './run.js'

export async function branchGate(
  wanted: readonly string[],
  version: Version,
  where: Whereabouts,
  run: Run,
  repository: Pick<Repository, 'head' | 'resolve' | 'findBranch'>,
): Promise<Step> {
  const globs = wanted.map((glob) => glob.replace(/^(!?)refs\/heads\//, '$1').replace(/^\*$/, '**'))
  const matches = globListMatcher(globs)
  // A pull request counts as on its base.
  const base = where.underCheck === undefined && !where.target ? run.pull?.baseBranch : undefined
  const refused = (isNoneThere: boolean): Step => ({ findings: [{ id: 'wrong-branch', wanted, base, isNoneThere }] })
  if (base !== undefined) return matches(base) ? { findings: [] } : refused(false)

  const starts = globs.filter((glob) => !glob.startsWith('!')).map((glob) => glob.replace(/[[{\\].*/s, '*'))
  const { found, candidates } = await repository.findBranch(await commitUnderCheck(where, run, repository), {
    globs: starts.length > 0 ? starts : ['*'],
    matches,
    version: version.toString(),
  })
  return found === undefined ? refused(candidates.length === 0) : { findings: [] }
}

export async function signatureGate(
  { underCheck: tag, tags }: Whereabouts,
  repository: Pick<Repository, 'signatureOf' | 'listTags'>,
): Promise<Step> {
  if (tag === undefined) return { findings: [{ id: 'unused-input', why: 'signed' }] }
  const signature = await repository.signatureOf(tag, tags ?? (await repository.listTags(tag)))
  if (signature.kind === 'verified') return { findings: [] }
  const reason = signature.kind === 'refused' ? signature.reason : undefined
  return { findings: [{ id: 'unsigned', tag, isLightweight: signature.kind === 'lightweight', reason }] }
}
