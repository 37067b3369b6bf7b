// What the check of one good tag does not need. project/on-demand.ts has the reason.
import type { Context } from '../project/context.js'
import type { Gate } from '../project/gates.js'
import { onDemand } from '../project/on-demand.js'
import { once } from '../project/once.js'
import type { Outcome } from '../report/outcome.js'
import type { WordedFinding } from '../report/result.js'
import type { Advice } from '../rules/advice.js'
import type { Facts, Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'

const loadAdvice = once(() => import('../rules/advice.js'))
const loadGates = once(() => import('../project/gates.js'))
const loadWords = once(() => import('../report/findings.js'))

/** What a replay will need, to be loaded while git reads the history. */
export async function loadForReplay(): Promise<void> {
  await Promise.all([loadWords(), onDemand.prefix()])
}

export async function advise(
  version: Version,
  verdict: Verdict,
  facts: Facts,
  triesBackports: boolean,
): Promise<Advice> {
  return (await loadAdvice()).advise(version, verdict, facts, triesBackports)
}

export async function gatesOf({ settings }: Context): Promise<readonly Gate[]> {
  return settings.branches.length > 0 || settings.signed ? (await loadGates()).GATES : []
}

export async function wordsFor(outcome: Outcome): Promise<WordedFinding[]> {
  return outcome.findings.length === 0 ? [] : (await loadWords()).wordFindings(outcome)
}
