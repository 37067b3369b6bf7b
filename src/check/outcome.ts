// From the values that the steps return to one outcome, and from that to the result.
import { ManifestError } from '../manifest/error.js'
import { InputError } from '../options/error.js'
import type { Proposals } from '../proposals/proposal.js'
import type { Outcome } from '../report/outcome.js'
import { resultOfSeveral, withRootsVersion } from '../report/packages.js'
import {
  resultOf,
  statusOf,
  type CheckResult,
  type Manner,
  type PackageResult,
  type WordedFinding,
} from '../report/result.js'
import { RepositoryError } from '../repository/repository.js'
import type { Levels } from '../rules/facts.js'
import { Halted, type Finding, type Halt } from '../rules/finding.js'
import { graded } from '../rules/levels.js'
import { onDemand } from './on-demand.js'

/** Whatever was thrown, as the finding that the check could not run. */
function haltOf(error: unknown): Halt {
  if (error instanceof Halted) return error.finding
  const isFailure = error instanceof InputError || error instanceof RepositoryError || error instanceof ManifestError
  return isFailure ? { id: 'error', why: 'failure', failure: error } : { id: 'error', why: 'bug', error }
}

/** Keeps what a step returned for the report, and gives it back for the later steps. */
export type Note = <Values extends Outcome>(step: Values) => Values

/** A step that throws ends the check, and what the earlier ones returned is still reported. */
export async function gather(start: Outcome, levels: Levels, run: (note: Note) => Promise<unknown>): Promise<Outcome> {
  const outcome: { -readonly [Key in keyof Outcome]: Outcome[Key] } = { findings: [] }
  const findings: Finding[] = []
  const note: Note = (step) => {
    Object.assign(outcome, step)
    findings.push(...step.findings)
    return step
  }
  note(start)
  try {
    await run(note)
  } catch (error) {
    findings.push(haltOf(error))
  }
  outcome.findings = graded(findings, levels)
  return outcome
}

export async function wordsFor(outcome: Outcome): Promise<WordedFinding[]> {
  return outcome.findings.length === 0 ? [] : (await onDemand.words()).wordFindings(outcome)
}

async function report(outcome: Outcome, manner: Manner): Promise<CheckResult> {
  return resultOf(outcome, await wordsFor(outcome), manner)
}

export async function reportAll(
  outcomes: readonly Outcome[],
  { packages, findings }: Proposals,
  manner: Manner,
): Promise<CheckResult> {
  const [only = { findings }] = outcomes
  const named = async (outcome: Outcome): Promise<PackageResult> => {
    const { name = '', directory = '' } = outcome.package ?? {}
    return { name, directory, ...(await report(outcome, manner)) }
  }
  // One that the base has overtaken since was not edited after all.
  const unlisted = outcomes.filter(
    (each) => each.proposal?.unlisted && (each.findings.length > 0 || statusOf(each) !== 'unchanged'),
  )
  if (packages !== 'several' && unlisted.length === 0) {
    const result = await report({ ...only, findings: [...only.findings, ...findings] }, manner)
    return packages === 'one' ? { ...result, packages: [await named(only)] } : result
  }
  const listed = outcomes.filter(({ proposal }) => !proposal?.unlisted)
  const several = resultOfSeveral(
    await report({ findings }, manner),
    await Promise.all([...listed, ...unlisted].map(named)),
  )
  return packages === 'several' ? several : withRootsVersion(several)
}

/** The result of a check that stopped before it had a version to look at. */
export function reportHalt(error: unknown, manner: Manner = { token: '', warnOnly: false }): Promise<CheckResult> {
  return report({ findings: [haltOf(error)] }, manner)
}
