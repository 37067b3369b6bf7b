import bundle from './bundle/library.js'

export const {
  RangeSyntaxError,
  VersionError,
  anyRange,
  auditReleases,
  bumpVersion,
  checkRelease,
  compareVersions,
  exactRange,
  maxVersion,
  parseRange,
  parseVersion,
  satisfies,
  sortVersions,
  tryParseVersion,
} = bundle.library
