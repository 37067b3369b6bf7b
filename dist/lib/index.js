import { audit } from './check/audit.js';
import { check } from './check/check.js';
import { openRepository } from './repository/open.js';
/** The whole check. It prints nothing and never rejects: a check that could not run has the status `error`. */
export function checkRelease(options = {}) {
    return check(options, {}, (settings) => openRepository(settings, process.env));
}
/** What the check would have said of each of a clone's tags. It prints nothing and never rejects, as `checkRelease`. */
export function auditReleases(options = {}) {
    return audit(options, (settings) => openRepository(settings, process.env));
}
export { RangeSyntaxError } from './range/error.js';
export { anyRange, exactRange, parseRange, satisfies } from './range/parse.js';
export { bumpVersion } from './version/bump.js';
export { compareVersions } from './version/compare.js';
export { VersionError } from './version/error.js';
export { parseVersion, tryParseVersion } from './version/parse.js';
export { maxVersion, sortVersions } from './version/sort.js';
