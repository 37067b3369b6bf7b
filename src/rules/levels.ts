// Which findings fail a check, and which of them gives its status.
import type { Levels } from './facts.js'
import type { Finding } from './finding.js'
import { FAILING_STATUSES, WARNING_IDS, type Status, type WarningKind } from './status.js'

const ORDER: readonly Status[] = [...FAILING_STATUSES, ...WARNING_IDS]

/** A finding, before or after it is put into words. */
interface Graded {
  readonly id: string
  readonly level?: 'error' | 'warning'
}

/** Its place in the order of the statuses. Warnings come after them all. */
function rankOf({ id, level }: Graded): number {
  const rank = (ORDER as readonly string[]).indexOf(id)
  return rank < FAILING_STATUSES.length || level === 'error' ? rank : ORDER.length
}

export function fails(finding: Graded): boolean {
  return rankOf(finding) < ORDER.length
}

export function inOrder<Each extends Graded>(findings: readonly Each[]): Each[] {
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b))
}

export function failingStatusOf(findings: readonly Graded[]): Status | undefined {
  return ORDER[findings.reduce((first, finding) => Math.min(first, rankOf(finding)), Infinity)]
}

/** What is allowed is not looked into. */
export function isWanted(id: WarningKind, { allow }: Levels): boolean {
  return !allow?.includes(id)
}

/** The findings under `fail-on` and `allow`. */
export function graded(findings: readonly Finding[], { failOn = [], allow = [] }: Levels): Finding[] {
  return findings
    .filter((finding) => !allow.some((id) => id === finding.id))
    .map((finding) => (failOn.some((id) => id === finding.id) ? { ...finding, level: 'error' } : finding))
}
