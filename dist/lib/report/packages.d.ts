import { type CheckResult, type PackageResult } from './result.js';
export declare function labelOf({ name, directory }: PackageResult): string;
/** Whether the result is of a repository's packages, rather than of one version. */
export declare function isOfSeveral({ packages, status, versionSource }: CheckResult): boolean;
/** `whole` is a result with no version, and with the findings that are of no package. */
export declare function resultOfSeveral(whole: CheckResult, results: readonly PackageResult[]): CheckResult;
/** Failures first, in the order of their statuses; then new versions; then the rest. */
export declare function inReadingOrder(packages: readonly PackageResult[]): PackageResult[];
