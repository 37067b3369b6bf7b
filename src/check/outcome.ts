// From the values that the steps return to one outcome, and from that to the result.
import { ManifestError } from '../manifest/error.js'
import { InputError } from '../options/error.js'
import type { Proposals } from '../project/proposal.js'
import type { Outcome } from '../report/outcome.js'
import { resultOfSeveral } from '../report/packages.js'
import { resultOf, type CheckResult, type Manner, type PackageResult, type WordedFinding } from '../report/result.js'
import { RepositoryError } from '../repository/repository.js'
import { Halted, type Halt } from '../rules/finding.js'
import { onDemand } from './on-demand.js'

/** Whatever was thrown, as the finding that the check could not run. */
export function haltOf(error: unknown): Halt {
  if (error instanceof Halted) return error.finding
  const isFailure = error instanceof InputError || error instanceof RepositoryError || error instanceof ManifestError
  return isFailure ? { id: 'error', why: 'failure', failure: error } : { id: 'error', why: 'bug', error }
}

/** Yields what a step returned, and gives it back for the later steps to use. */
export async function* noted<Values extends Outcome>(step: Values | Promise<Values>): AsyncGenerator<Outcome, Values> {
  yield step
  return step
}

/** A step that throws ends the check, and what the earlier ones returned is still reported. */
export async function gather(start: Outcome, steps: AsyncIterable<Outcome>): Promise<Outcome> {
  let outcome = start
  try {
    for await (const step of steps) outcome = { ...outcome, ...step, findings: [...outcome.findings, ...step.findings] }
    return outcome
  } catch (error) {
    return { ...outcome, findings: [...outcome.findings, haltOf(error)] }
  }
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
  if (packages !== 'several') {
    const result = await report({ ...only, findings: [...only.findings, ...findings] }, manner)
    return packages === 'one' ? { ...result, packages: [await named(only)] } : result
  }
  return resultOfSeveral(await report({ findings }, manner), await Promise.all(outcomes.map(named)))
}

/** The result of a check that stopped before it had a version to look at. */
export function reportHalt(error: unknown, manner: Manner = { token: '', warnOnly: false }): Promise<CheckResult> {
  return report({ findings: [haltOf(error)] }, manner)
}
