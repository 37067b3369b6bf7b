// A group of tags that is asked about thousands of times as it grows, as when a history is replayed. It keeps its releases
// in order, so that a question looks only at the ones around its answer.
import { compare, compareCores } from '../version/compare.js'
import type { Scheme, Version } from '../version/version.js'
import { TagGroup } from './catalog.js'
import { isRelease, versionOfTag, type Naming, type Series } from './series.js'
import type { Release, Releases } from './survey.js'
import { asUnread } from './unread-tags.js'

/** The index of the first release above `version`. Most questions are about the top. */
function firstAbove(sorted: readonly Release[], version: Version, order = compare): number {
  let [low, high] = [0, sorted.length]
  for (let middle = high - 1; low < high; middle = (low + high) >>> 1) {
    if (order((sorted[middle] as Release).version, version) > 0) high = middle
    else low = middle + 1
  }
  return low
}

function insert(sorted: Release[], version: Version, tag: string, order = compare): void {
  sorted.splice(firstAbove(sorted, version, order), 0, { version, tag, twins: [] })
}

/** The releases of one scheme, lowest first. It catches up with a growing list of tags when it is asked. */
class Order {
  readonly all: Release[] = []
  /** The tags that the scheme does not read. */
  readonly others: string[] = []
  /** Those of them that look like releases all the same, by their numbers. A lone number matters only where there is no release. */
  readonly unread: Release[] = []
  readonly #series: Series
  #seen = 0

  constructor({ prefix, formats }: Naming, scheme: Scheme) {
    this.#series = { prefix, formats, scheme, isIgnored: () => false }
  }

  catchUp(names: readonly string[]): this {
    for (; this.#seen < names.length; this.#seen++) {
      const tag = names[this.#seen] ?? ''
      const version = versionOfTag(this.#series, tag)
      if (version) insert(this.all, version, tag)
      else this.others.push(tag)
      const unread = version ? undefined : asUnread(tag, this.#series)
      if (unread && !unread.isLone) insert(this.unread, unread.version, tag, compareCores)
    }
    return this
  }
}

export class SortedGroup extends TagGroup {
  readonly #known = new Set<string>()
  readonly #orders: Partial<Record<Scheme, Order>> = {}
  readonly #odd = new Order(this.lenient, 'loose')

  #order(scheme: Scheme): Order {
    return (this.#orders[scheme] ??= new Order(this.lenient, scheme)).catchUp(this.names)
  }

  /** The tags that are not SemVer, as `loose` reads them. */
  #oddOrder(): Order {
    return this.#odd.catchUp(this.#order('semver').others)
  }

  override add(name: string): void {
    super.add(name)
    this.#known.add(name)
  }

  override has(name: string): boolean {
    return this.#known.has(name)
  }

  override releases({ scheme, admits }: Series, leftOut: readonly string[]): Releases {
    const { all } = this.#order(scheme)
    const counts = ({ tag, version }: Release): boolean => !leftOut.includes(tag) && admits?.(version) !== false
    return (visit, near) => {
      let nearest = near ? firstAbove(all, near) : all.length
      while (nearest < all.length && !counts(all[nearest] as Release)) nearest++
      // From the top, once a stable release and its twins are seen, the walk may go on from here.
      const resume = nearest < all.length ? firstAbove(all, (all[nearest] as Release).version) : all.length
      let floor: Version | undefined
      let stable: Version | undefined
      for (let at = all.length - 1; at >= 0; at--) {
        if (at >= resume && stable && compare((all[at] as Release).version, stable) < 0) at = resume - 1
        const release = all[at] as Release
        if (floor && compare(release.version, floor) < 0) return
        if (!counts(release)) continue
        floor = visit(release.version, release.tag)
        if (!release.version.isPrerelease) stable ??= release.version
      }
    }
  }

  override outsiders(series: Series, leftOut: readonly string[], floor: Version | undefined): string[] {
    if (!floor) return super.outsiders(series, leftOut, floor)
    const { all: nonSemver, unread } = this.#oddOrder()
    const isOnLowerLine = ({ version }: Release): boolean =>
      version.major < floor.major || (version.major === floor.major && version.minor < floor.minor)
    const tags = [unread, nonSemver].flatMap((each) =>
      each.slice(each.findLastIndex(isOnLowerLine) + 1).map(({ tag }) => tag),
    )
    return tags.filter((tag) => !leftOut.includes(tag) && !versionOfTag(series, tag))
  }

  override *nonSemver(leftOut: readonly string[], floor?: Version): Iterable<Release> {
    const nonSemver = this.#oddOrder().all
    for (let at = nonSemver.length - 1; at >= 0; at--) {
      const release = nonSemver[at] as Release
      if (floor && compare(release.version, floor) <= 0) return
      if (isRelease(release.version) && !leftOut.includes(release.tag)) yield release
    }
  }
}
