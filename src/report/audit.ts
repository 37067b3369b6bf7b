// The result of an audit.
import { addTo } from '../memory/memory.js'
import type { CheckOptions } from '../options/options.js'
import type { DatedTag } from '../repository/repository.js'
import { inOrder } from '../rules/levels.js'
import type { Status } from '../rules/status.js'
import { printable } from '../text/quote.js'
import type { Scheme } from '../version/version.js'
import { briefly } from './brief.js'
import type { Outcome } from './outcome.js'
import { statusOf, type CheckResult, type WordedFinding } from './result.js'

export interface AuditedWarning extends Pick<WordedFinding, 'id' | 'message'> {
  /** The same in a few words. */
  readonly shortReason: string
}

/** A tag, and what the check would have said on its push. What is not known is the empty string. */
export interface AuditedRelease extends Pick<
  CheckResult,
  'tag' | 'status' | 'valid' | 'version' | 'previousTag' | 'isPrerelease' | 'scheme' | 'tagPrefix'
> {
  /** In ISO 8601. A tag that is not annotated has only its commit's. */
  readonly date: string
  readonly isAnnotated: boolean
  /** Why it would have been refused. */
  readonly reason: string
  /** The same in a few words. */
  readonly shortReason: string
  readonly warnings: readonly AuditedWarning[]
}

export interface AuditedSeries {
  readonly tagPrefix: string
  /** That of its last release. */
  readonly scheme: Scheme | ''
  /** The tag of the last release that was the highest when it was made. */
  readonly latest: string
  readonly releases: number
  readonly backports: number
  readonly refusals: number
}

/** Options for `checkRelease`. A workflow has them as inputs of the same names, with hyphens. */
export type Suggested = CheckOptions

/** The release that would follow in a series that is in use, as checked with the suggested options. */
export type NextRelease = Pick<CheckResult, 'tag' | 'status' | 'valid'>

export interface AuditResult {
  /** `ok` whenever the audit could run, whatever it found. */
  readonly status: 'ok' | 'error'
  /** One line: the counts, or else the cause and the cure. */
  readonly message: string
  /** Oldest first. */
  readonly releases: readonly AuditedRelease[]
  /** The one with the latest tag first. */
  readonly series: readonly AuditedSeries[]
  readonly suggested: Suggested
  readonly next: readonly NextRelease[]
}

/** @internal */
export function auditedRelease(
  { name, date, isAnnotated }: DatedTag,
  outcome: Outcome,
  findings: readonly WordedFinding[],
): AuditedRelease {
  const { version, series, verdict } = outcome
  const refusal = findings.find(({ level }) => level === 'error')
  const briefs = inOrder(outcome.findings).map((finding) => printable(briefly(finding, name, series?.prefix ?? '')))
  const time = new Date(date * 1000)
  return {
    tag: name,
    status: statusOf(outcome),
    valid: !refusal,
    version: version?.toString() ?? '',
    previousTag: verdict?.previous?.tag ?? '',
    isPrerelease: version?.isPrerelease ?? false,
    scheme: series?.scheme ?? '',
    tagPrefix: series?.prefix ?? '',
    date: Number.isNaN(time.getTime()) ? '' : time.toISOString(),
    isAnnotated,
    reason: refusal ? printable(refusal.message) : '',
    shortReason: refusal ? (briefs[0] ?? '') : '',
    warnings: findings.flatMap(({ id, level, message }, index) =>
      level === 'warning' ? { id, message: printable(message), shortReason: briefs[index] ?? '' } : [],
    ),
  }
}

/** @internal A tag that was skipped, or holds no two numbers, is in no series. */
export function isInSeries({ status, tag, version }: AuditedRelease): boolean {
  return status !== 'skipped' && (version !== '' || /\d[._]\d/.test(tag))
}

function seriesOf(releases: readonly AuditedRelease[]): AuditedSeries[] {
  const groups = new Map<string, AuditedRelease[]>()
  for (const release of releases.filter(isInSeries).reverse()) addTo(groups, release.tagPrefix, release)
  return [...groups].map(([tagPrefix, own]) => {
    const count = (test: (status: Status, valid: boolean) => boolean): number =>
      own.filter(({ status, valid }) => test(status, valid)).length
    const latest = own.find(({ status }) => status === 'ok' || status === 'first-release')
    return {
      tagPrefix,
      scheme: (own.find(({ valid }) => valid) ?? own[0])?.scheme ?? '',
      latest: latest?.tag ?? '',
      releases: own.length,
      backports: count((status) => status === 'backport'),
      refusals: count((_, valid) => !valid),
    }
  })
}

function counts(releases: readonly AuditedRelease[]): string {
  if (releases.length === 0) return 'The clone has no tags. If its remote has some, run "git fetch --tags".'
  const count = (test: (release: AuditedRelease) => boolean): number => releases.filter(test).length
  const [skipped, refused, unchecked] = [
    count(({ status }) => status === 'skipped'),
    count(({ valid }) => !valid),
    count(({ status }) => status === 'error'),
  ]
  const parts = [
    `${releases.length - skipped - refused} would have passed`,
    `${refused - unchecked} refused`,
    skipped > 0 && `${skipped} skipped`,
    unchecked > 0 && `${unchecked} stopped by an error`,
  ]
  return `${releases.length} ${releases.length === 1 ? 'tag' : 'tags'} replayed: ${parts.filter(Boolean).join(', ')}.`
}

/** @internal */
export function auditOf(
  releases: readonly AuditedRelease[],
  suggested: Suggested,
  next: readonly NextRelease[],
): AuditResult {
  return { status: 'ok', message: counts(releases), releases, series: seriesOf(releases), suggested, next }
}

/** @internal */
export function failedAudit({ message }: CheckResult): AuditResult {
  return { status: 'error', message, releases: [], series: [], suggested: {}, next: [] }
}
