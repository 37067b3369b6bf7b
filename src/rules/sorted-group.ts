// A group of tags that is asked about thousands of times as it grows, as when a history is replayed. It keeps its releases
// in order, so that a question looks only at the ones around its answer.
import { remember } from '../memory/memory.js'
import { compare, compareCores } from '../version/compare.js'
import type { Scheme, Version } from '../version/version.js'
import { TagGroup } from './catalog.js'
import { isRelease, versionOfTag, type Naming, type Series } from './series.js'
import { isBelowLine, type Release, type Releases } from './survey.js'
import { asUnread } from './unread-tags.js'

type Admits = NonNullable<Series['admits']>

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

/** The releases of one series, lowest first. It catches up with a growing list of tags when it is asked. */
class Order {
  readonly all: Release[] = []
  /** The tags that are not in it. */
  readonly others: string[] = []
  /** Those of them that look like releases all the same, by their numbers. A lone number matters only where there is no release. */
  readonly unread: Release[] = []
  readonly #series: Series
  #seen = 0

  constructor({ prefix, formats }: Naming, scheme: Scheme, admits?: Admits) {
    this.#series = { prefix, formats, scheme, admits, isIgnored: () => false }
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

type Orders = Partial<Record<Scheme, Order>>
/** How many tags there were when a test was first met, and the orders that it has got since. */
type Test = { count: number; orders: Orders }

export class SortedGroup extends TagGroup {
  readonly #known = new Set<string>()
  readonly #orders: Orders = {}
  /** The tags that are not SemVer, as `loose` reads them. */
  readonly #odd = new Order(this.lenient, 'loose')
  readonly #tests = new WeakMap<Admits, Test>()

  /** A test that serves the checks of several tags gets an order of its own. Any other is left for the caller to apply. */
  #order(scheme: Scheme, admits?: Admits): [Order, Admits | undefined] {
    const count = this.names.length
    const test = admits && remember(this.#tests, admits, (): Test => ({ count, orders: {} }))
    if (test && test.count < count)
      return [(test.orders[scheme] ??= new Order(this.lenient, scheme, admits)).catchUp(this.names), undefined]
    return [(this.#orders[scheme] ??= new Order(this.lenient, scheme)).catchUp(this.names), admits]
  }

  override add(name: string): void {
    super.add(name)
    this.#known.add(name)
  }

  override has(name: string): boolean {
    return this.#known.has(name)
  }

  override releases(series: Series, leftOut: readonly string[]): Releases {
    const [{ all }, admits] = this.#order(series.scheme, series.admits)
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
    const [{ all, unread }, admits] = this.#order(series.scheme, series.admits)
    const fromFloor = (sorted: Release[]): Release[] =>
      sorted.slice(sorted.findLastIndex(({ version }) => isBelowLine(version, floor)) + 1)
    const refused = admits ? fromFloor(all).filter(({ version }) => !admits(version)) : []
    return [...fromFloor(unread), ...refused].map(({ tag }) => tag).filter((tag) => !leftOut.includes(tag))
  }

  override *nonSemver(leftOut: readonly string[], floor?: Version): Iterable<Release> {
    const nonSemver = this.#odd.catchUp(this.#order('semver')[0].others).all
    for (let at = nonSemver.length - 1; at >= 0; at--) {
      const release = nonSemver[at] as Release
      if (floor && compare(release.version, floor) <= 0) return
      if (isRelease(release.version) && !leftOut.includes(release.tag)) yield release
    }
  }
}
