// The range of a single version, which may be of a scheme that no dialect writes.
import { toInteger } from '../version/integer.js'
import type { Version } from '../version/version.js'
import { byPrecedence, comparator } from './alternative.js'
import { Bound } from './bound.js'
import { Range } from './range.js'

/** 2026.7.0 for 2026.07. An epoch or a fourth number that is not 0 has no such spelling, and stays as it is. */
function semverNumbers(core: Version): string {
  const { epoch = 0, numbers = [] } = core.rank ?? {}
  const fits = epoch === 0 && numbers.slice(3).every((number) => number === 0)
  return fits ? [core.major, core.minor, core.patch].join('.') : core.original
}

/** A SemVer label that the version's own scheme ranks as it ranks the version: rc.2 for 1.0rc02, post.1 for 1.0-1. */
function semverLabel(version: Version): string {
  if (version.scheme === 'semver') return version.prerelease
  const [suffix = ''] = version.toString().slice(version.core().original.length).split('+')
  const spelledOut = version.scheme === 'pep440' ? suffix.replace(/(?<![a-z])-(?=\d)/i, 'post') : suffix
  const runs = spelledOut.match(/\d+|[a-z]+/gi) ?? []
  return runs.map((run) => (/\d/.test(run) ? toInteger(run) : run)).join('.')
}

export function rangeOfVersion(version: Version): Range {
  const bound = new Bound(version.core(), semverLabel(version))
  const text = `=${semverNumbers(bound.core)}${bound.label && `-${bound.label}`}`
  return new Range('npm', text, true, () => [byPrecedence([comparator('=', bound)])])
}
