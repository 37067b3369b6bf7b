export { checkRelease } from './check/check.js';
export { RangeSyntaxError } from './range/error.js';
export { anyRange, exactRange, parseRange, satisfies } from './range/parse.js';
export { bumpVersion } from './version/bump.js';
export { compareVersions } from './version/compare.js';
export { VersionError } from './version/error.js';
export { parseVersion, tryParseVersion } from './version/parse.js';
export { maxVersion, sortVersions } from './version/sort.js';
