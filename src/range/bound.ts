// A point on the line of versions. It is written in SemVer's syntax, and compared with versions of any scheme.
import { compareCores, compareLabels, type Order } from '../version/compare.js'
import { successor, type Integer } from '../version/integer.js'
import { scanUnbounded } from '../version/parse.js'
import { compareSemverLabels } from '../version/semver.js'
import { Version, type Scheme } from '../version/version.js'
import type { PartialVersion } from './partial.js'

/** SemVer's lowest label. In a bound it means "below every prerelease of these numbers", under every scheme. */
export const LOWEST_LABEL = '0'

export class Bound {
  /** The label as each scheme reads it, worked out when a version of that scheme first needs it. */
  private readonly readings: Partial<Record<Scheme, Version>> = {}

  /** @param core The numbers, as a version with no label. */
  constructor(
    readonly core: Version,
    readonly label: string,
  ) {}

  /** -1 when `version` is below this point, 1 when it is above. Build metadata plays no part. */
  locate(version: Version): Order {
    const order = compareCores(version, this.core)
    if (order !== 0) return order
    if (version.scheme === 'semver') return compareSemverLabels(version.prerelease, this.label)

    const byLabel = compareLabels(version, (this.readings[version.scheme] ??= readLabel(this.label, version.scheme)))
    if (this.label !== LOWEST_LABEL) return byLabel
    // `loose` ranks -dev below -0, and PEP 440 takes -0 for a post-release. Else a version that is spelt -0 is at this point.
    return byLabel === 0 && version.scheme !== 'pep440' ? 0 : 1
  }
}

/**
 * A version of `scheme` that has this label. PEP 440 knows only a few words; any other is ranked as `loose` ranks it,
 * which puts -next between b and rc. A label of hyphens alone, which only SemVer reads, ranks as -dev.
 */
function readLabel(label: string, scheme: Scheme): Version {
  const scanned = scanUnbounded(label === '' ? '0.0' : `0.0-${label}`, scheme)
  if (scanned instanceof Version) return scanned
  return readLabel(scheme === 'pep440' ? label : 'dev', 'loose')
}

/** Missing numbers are 0. */
function boundOf([major = 0, minor = 0, patch = 0]: readonly Integer[], label: string): Bound {
  return new Bound(new Version('semver', [major, minor, patch].join('.'), major, minor, patch, '', ''), label)
}

/** Where a partial version starts: 1.2.0 for `1.2`, 1.2.3-rc.1 for `1.2.3-rc.1`. */
export function startOf(partial: PartialVersion, label = partial.label): Bound {
  return boundOf(partial.numbers, label)
}

/** Where the versions that share its first `fixed` numbers end: 2.0.0-0 for one number of `1.2.3`, 1.3.0-0 for two. */
export function endOf({ numbers }: PartialVersion, fixed = numbers.length, label = LOWEST_LABEL): Bound {
  const raised = numbers.slice(0, fixed).map((number, index) => (index === fixed - 1 ? successor(number) : number))
  return boundOf(raised, label)
}

/** The end of a caret range, which keeps the numbers up to the first that is not 0: `^0.4.2` ends at 0.5.0-0. */
export function caretEndOf(partial: PartialVersion): Bound {
  const firstNonZero = partial.numbers.findIndex((number) => number !== 0)
  return endOf(partial, firstNonZero < 0 ? partial.numbers.length : firstNonZero + 1)
}

/** The end of a tilde range, which keeps a written minor number: `~1.2.3` ends at 1.3.0-0, `~1` at 2.0.0-0. */
export function tildeEndOf(partial: PartialVersion): Bound {
  return endOf(partial, Math.min(partial.numbers.length, 2))
}
