import type { AuditOptions } from './options/audit-options.js';
import type { CheckOptions } from './options/options.js';
import type { AuditResult } from './report/audit.js';
import type { CheckResult } from './report/result.js';
/** The whole check. It prints nothing and never rejects: a check that could not run has the status `error`. */
export declare function checkRelease(options?: CheckOptions): Promise<CheckResult>;
/** What the check would have said of each of a clone's tags. It prints nothing and never rejects, as `checkRelease`. */
export declare function auditReleases(options?: AuditOptions): Promise<AuditResult>;
export type { AuditOptions, AuditResult, CheckOptions, CheckResult };
export type { AuditedRelease, AuditedSeries, AuditedWarning } from './report/audit.js';
export type { Dialect } from './range/dialect.js';
export { RangeSyntaxError, type RangeErrorKind } from './range/error.js';
export { anyRange, exactRange, parseRange, satisfies, type RangeOptions } from './range/parse.js';
export type { MatchOptions, Range } from './range/range.js';
export type { NewRelease, PackageResult, WordedFinding as Finding } from './report/result.js';
export type { Status } from './rules/status.js';
export { bumpVersion, type BumpPart } from './version/bump.js';
export { compareVersions } from './version/compare.js';
export { VersionError, type VersionErrorKind } from './version/error.js';
export { parseVersion, tryParseVersion, type SchemeOptions, type VersionLike } from './version/parse.js';
export { maxVersion, sortVersions } from './version/sort.js';
export type { Scheme, Version } from './version/version.js';
