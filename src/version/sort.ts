import { compare } from './compare.js'
import type { Integer } from './integer.js'
import { schemeFor, toVersion, toVersionOrNothing, type SchemeOptions, type VersionLike } from './parse.js'
import { Version, type Scheme } from './version.js'

function readList(list: Iterable<VersionLike>, options: SchemeOptions | undefined): [VersionLike[], Scheme] {
  if (typeof list === 'string') throw new TypeError('Pass a list of versions, not one string.')
  const items = [...list]
  const parsed = items.find((item) => item instanceof Version)
  return [items, schemeFor(options, parsed)]
}

/** A shorter list is sorted sooner than the counters are set up. */
const SHORTEST_PRESORTED = 200
/** Numbers from here on share one counter, and are left to the real sort. */
const LARGEST_COUNTED = 4095

/** What the presort goes by, the least weighty first. */
const DIGITS: readonly ((version: Version) => Integer)[] = [
  ({ prerelease }) => (prerelease === '' ? 1 : 0),
  ({ patch }) => patch,
  ({ minor }) => minor,
  ({ major }) => major,
]

/** A counting sort of the indexes in `order` by their digits. Those with equal digits keep their order. */
function orderBy(digits: Uint16Array, order: Uint32Array): Uint32Array {
  const next = new Uint32Array(LARGEST_COUNTED + 2)
  for (let at = 0; at < digits.length; at++) (next[(digits[at] ?? 0) + 1] as number)++
  for (let digit = 1; digit < next.length; digit++) (next[digit] as number) += next[digit - 1] ?? 0
  const sorted = new Uint32Array(order.length)
  for (let at = 0; at < order.length; at++) {
    const index = order[at] ?? 0
    sorted[(next[digits[index] ?? 0] as number)++] = index
  }
  return sorted
}

/** A radix sort by x.y.z, with no comparisons. It leaves the list so nearly in order that the real sort has little to do. */
function presort(versions: Version[]): Version[] {
  if (versions.length < SHORTEST_PRESORTED) return versions
  const digits = new Uint16Array(versions.length)
  let order: Uint32Array = new Uint32Array(versions.length).map((_, index) => index)
  for (const digitOf of DIGITS) {
    versions.forEach((version, index) => (digits[index] = Math.min(Number(digitOf(version)), LARGEST_COUNTED)))
    order = orderBy(digits, order)
  }
  return versions.map((_, at) => versions[order[at] ?? 0] as Version)
}

/** A new list, lowest first. Equal versions keep their order. An item that is no version throws a VersionError. */
export function sortVersions(list: Iterable<VersionLike>, options?: SchemeOptions): Version[] {
  const [items, scheme] = readList(list, options)
  return presort(items.map((item) => Object.freeze(toVersion(item, scheme)))).sort(compare)
}

/** The highest version, or the first of several equal ones. Items that are no version are passed over. */
export function maxVersion(list: Iterable<VersionLike>, options?: SchemeOptions): Version | undefined {
  const [items, scheme] = readList(list, options)
  let highest: Version | undefined
  for (const item of items) {
    const version = toVersionOrNothing(item, scheme)
    if (version && (!highest || compare(version, highest) > 0)) highest = version
  }
  return Object.freeze(highest)
}
