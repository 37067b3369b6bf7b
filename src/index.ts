import { audit } from './check/audit/audit.js'
import { check } from './check/check.js'
import type { AuditOptions } from './options/audit-options.js'
import type { CheckOptions } from './options/options.js'
import type { AuditResult } from './report/audit.js'
import type { CheckResult } from './report/result.js'
import { openRepository } from './repository/open.js'

/** The whole check. It prints nothing and never rejects: a check that could not run has the status `error`. */
export function checkRelease(options: CheckOptions = {}): Promise<CheckResult> {
  return check(options, {}, (settings) => openRepository(settings, process.env))
}

/** What the check would have said of each of a clone's tags. It prints nothing and never rejects, as `checkRelease`. */
export function auditReleases(options: AuditOptions = {}): Promise<AuditResult> {
  return audit(options, (settings) => openRepository(settings, process.env))
}

export type { AuditOptions, AuditResult, CheckOptions, CheckResult }
export type { AuditedRelease, AuditedSeries, AuditedWarning } from './report/audit.js'
export type { Dialect } from './range/dialect.js'
export { RangeSyntaxError, type RangeErrorKind } from './range/error.js'
export { anyRange, exactRange, parseRange, satisfies, type RangeOptions } from './range/parse.js'
export type { MatchOptions, Range } from './range/range.js'
export type { NewRelease, PackageResult, WordedFinding as Finding } from './report/result.js'
export type { Status } from './rules/status.js'
export { bumpVersion, type BumpPart } from './version/bump.js'
export { compareVersions } from './version/compare.js'
export { VersionError, type VersionErrorKind } from './version/error.js'
export { parseVersion, tryParseVersion, type SchemeOptions, type VersionLike } from './version/parse.js'
export { maxVersion, sortVersions } from './version/sort.js'
export type { Scheme, Version } from './version/version.js'
