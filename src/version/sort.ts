import { compare } from './compare.js'
import { schemeFor, toVersion, toVersionOrNothing, type SchemeOptions, type VersionLike } from './parse.js'
import { Version, type Scheme } from './version.js'

function schemeOfList(list: readonly VersionLike[], options: SchemeOptions | undefined): Scheme {
  return schemeFor(
    options,
    list.find((item) => item instanceof Version),
  )
}

/** A new list, lowest first. Equal versions keep their order. An item that is no version throws a VersionError. */
export function sortVersions(list: Iterable<VersionLike>, options?: SchemeOptions): Version[] {
  const items = [...list]
  const scheme = schemeOfList(items, options)
  return items.map((item) => toVersion(item, scheme)).sort(compare)
}

/** The highest version, or the first of several equal ones. Items that are no version are passed over. */
export function maxVersion(list: Iterable<VersionLike>, options?: SchemeOptions): Version | undefined {
  const items = [...list]
  const scheme = schemeOfList(items, options)
  let highest: Version | undefined
  for (const item of items) {
    const version = toVersionOrNothing(item, scheme)
    if (version && (!highest || compare(version, highest) > 0)) highest = version
  }
  return highest
}
