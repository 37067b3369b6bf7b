// The result of a check: the `json` output, from which every other output and every report is made.
import { tagOf } from '../proposals/proposal.js'
import { hasPlaceholderLabel, isPlaceholderCycle } from '../rules/left-out.js'
import { failingStatusOf } from '../rules/levels.js'
import { bumpBetween } from '../rules/policy.js'
import type { FailingStatus, Status, WarningId } from '../rules/status.js'
import { printable } from '../text/quote.js'
import { nextVersion, type Bump } from '../version/bump.js'
import { compare } from '../version/compare.js'
import type { Integer } from '../version/integer.js'
import type { Scheme } from '../version/version.js'
import type { Outcome } from './outcome.js'
import { describeLearnt, passMessage, previousSource } from './pass.js'
import { describeOrigin, sentences } from './words.js'

/** Something that the check has to say, as whole sentences. */
export interface WordedFinding {
  /** An `error` refuses the version, as a warning on `failOn` does, or says that the check could not run. A `warning` changes no verdict. */
  readonly level: 'error' | 'warning'
  /** The status of an error, or the kind of a warning. */
  readonly id: FailingStatus | WarningId
  readonly message: string
  readonly cure: string
  /** A shell command that is part of the cure. */
  readonly command?: string | undefined
  /** From the repository's root. */
  readonly file?: string | undefined
  readonly line?: number | undefined
  /** Among several packages, the one that it is about. The message starts with that name. */
  readonly package?: string | undefined
}

/** What is not known, or does not exist, is the empty string. */
export interface CheckResult {
  readonly valid: boolean
  readonly status: Status
  /** One line: the verdict, and for a failure each cause with its cure. */
  readonly message: string
  /** As written, without prefix or `v`. */
  readonly version: string
  /** The tag under check, else the name that the version's tag would get. */
  readonly tag: string
  readonly previousVersion: string
  readonly previousTag: string
  /** The highest stable release below the version. */
  readonly previousStableTag: string
  readonly bump: Bump | ''
  /** A number; or its digits as a string, past 2^53 - 1. */
  readonly major: number | string
  readonly minor: number | string
  readonly patch: number | string
  readonly prerelease: string
  readonly build: string
  readonly isPrerelease: boolean
  /** A new, passing, stable version with no stable release above it. */
  readonly isLatest: boolean
  readonly nextMajor: string
  readonly nextMinor: string
  readonly nextPatch: string
  /** The scheme and the prefix of the series, whether they were set or learnt. */
  readonly scheme: Scheme | ''
  readonly tagPrefix: string
  /** What was learnt and from what, in words for people. */
  readonly learnt: string
  /** The rules that chose the prefix and the scheme, by their names in the manual. A later release may have others. */
  readonly prefixRule: string
  readonly schemeRule: string
  /** Where the version came from, in words for people. */
  readonly versionSource: string
  readonly previousSource: string
  /** The `warnOnly` option: a refusal is to be reported without failing. */
  readonly warnOnly: boolean
  /** Errors in the order of their statuses, then warnings. */
  readonly findings: readonly WordedFinding[]
  /** The packages that were found and checked. With several, all that describes one version is empty. */
  readonly packages: readonly PackageResult[]
  /** Each new version that passes. It is empty when the check fails. */
  readonly releases: readonly NewRelease[]
}

export interface PackageResult extends CheckResult {
  readonly name: string
  /** From the repository's root, for which it is empty. */
  readonly directory: string
}

export type NewRelease = Pick<PackageResult, 'name' | 'directory' | 'version' | 'tag' | 'isPrerelease' | 'isLatest'>

/** Shorter than this, a token would be found in ordinary words. */
const SHORTEST_TOKEN = 8

/** @internal A finding as one line. */
export function describeFinding({ message, cure, command }: WordedFinding): string {
  return sentences(message, cure, command)
}

/** @internal Whether the check could not run to its end. `warn-only` does not excuse that. */
export function isIncomplete({ findings }: Pick<CheckResult, 'findings'>): boolean {
  return findings.some(({ id }) => id === 'error')
}

function jsonNumber(value: Integer | undefined): number | string {
  return typeof value === 'number' ? value : String(value ?? '')
}

function tagName({ underCheck, proposal, series, version, verdict }: Outcome): string {
  if (!proposal || !series || !version) return underCheck ?? ''
  return tagOf({ proposal, series, version, underCheck }, verdict?.previous ?? verdict?.survey.highest)
}

/** @internal The first failing status among the findings, else the passing one. */
export function statusOf({ findings, skip, verdict }: Outcome): Status {
  return failingStatusOf(findings) ?? (skip ? 'skipped' : (verdict?.status ?? 'error'))
}

/** @internal What every result of one check is made with. */
export interface Manner {
  readonly token: string
  readonly warnOnly: boolean
}

/** @internal */
export function resultOf(outcome: Outcome, worded: readonly WordedFinding[], { token, warnOnly }: Manner): CheckResult {
  const { proposal, version, verdict } = outcome
  const clean = (text: string): string =>
    printable(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'))
  const findings = worded.map((finding) => ({
    ...finding,
    message: clean(finding.message),
    cure: clean(finding.cure),
    ...(finding.command !== undefined && { command: clean(finding.command) }),
  }))
  const errors = findings.filter(({ level }) => level === 'error')
  const status = statusOf(outcome)
  const valid = errors.length === 0

  const baseline = verdict?.baseline
  const isStepUp =
    version !== undefined &&
    baseline !== undefined &&
    verdict?.status !== 'unchanged' &&
    (compare(version, baseline) > 0 || (isPlaceholderCycle(version, outcome.base) && valid))
  const higher = isStepUp ? version : (baseline ?? version)
  const next = (index: number): string => (higher && verdict && nextVersion(higher, index)?.toString()) ?? ''
  const isNew = valid && status !== 'unchanged' && version !== undefined
  const release = {
    version: version?.toString() ?? '',
    tag: clean(tagName(outcome)),
    isPrerelease: version?.isPrerelease ?? false,
    // GitHub refuses to make a release that is marked as a prerelease the latest.
    isLatest: isNew && !version.isPrerelease && !outcome.isMarkedPrerelease && verdict?.survey.hasStableAbove === false,
  }
  const { name = '', directory = '' } = outcome.package ?? {}
  const isRelease = isNew && !(proposal?.files && hasPlaceholderLabel(version))
  return {
    valid,
    status,
    message: valid ? clean(passMessage(outcome)) : errors.map(describeFinding).join(' '),
    ...release,
    previousVersion: baseline?.toString() ?? '',
    previousTag: verdict?.previous?.tag ?? '',
    previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
    bump: isStepUp ? bumpBetween(baseline, version) : '',
    major: jsonNumber(version?.major),
    minor: jsonNumber(version?.minor),
    patch: jsonNumber(version?.patch),
    prerelease: version?.prerelease ?? '',
    build: version?.build ?? '',
    nextMajor: next(0),
    nextMinor: next(1),
    nextPatch: next(2),
    scheme: outcome.series?.scheme ?? '',
    tagPrefix: clean(outcome.series?.prefix ?? ''),
    learnt: clean(describeLearnt(outcome)),
    prefixRule: outcome.learnt?.prefix.rule ?? '',
    schemeRule: outcome.learnt?.scheme.rule ?? '',
    versionSource: clean(proposal ? describeOrigin(proposal.origin) : ''),
    previousSource: clean(previousSource(outcome)),
    warnOnly,
    findings,
    packages: [],
    releases: isRelease ? [{ name, directory, ...release }] : [],
  }
}
