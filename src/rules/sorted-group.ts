// A group of tags that is asked about thousands of times as it grows, as when a history is replayed. It keeps its releases
// in order, so that a question looks only at the ones around its answer.
import { remember } from '../memory/memory.js'
import { compare, compareCores } from '../version/compare.js'
import type { Scheme, Version } from '../version/version.js'
import { TagGroup } from './catalog.js'
import { isRelease, versionOfTag, type Series } from './series.js'
import { isBelowLine, type Release, type Releases } from './survey.js'
import { asUnread } from './unread-tags.js'

type Admits = NonNullable<Series['admits']>
type Read = (tag: string) => Version | undefined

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
  readonly #unread: Release[] = []
  readonly #series: Series
  readonly #read: Read
  #seen = 0
  #othersSeen = 0

  constructor(series: Series, read: Read) {
    this.#series = series
    this.#read = read
  }

  catchUp(names: readonly string[]): this {
    for (; this.#seen < names.length; this.#seen++) {
      const tag = names[this.#seen] ?? ''
      const version = this.#read(tag)
      if (version && this.#series.admits?.(version) !== false) insert(this.all, version, tag)
      else this.others.push(tag)
    }
    return this
  }

  /** The others that look like releases all the same, by their numbers. A lone number matters only where there is no release. */
  get unread(): readonly Release[] {
    for (const tag of this.others.slice(this.#othersSeen)) {
      const unread = asUnread(tag, this.#series)
      if (unread && !unread.isLone) insert(this.#unread, unread.version, tag, compareCores)
    }
    this.#othersSeen = this.others.length
    return this.#unread
  }
}

type Orders = Partial<Record<Scheme, Order>>
/** How many tags there were when a test was first met, and the orders that it has got since. */
type Test = { count: number; orders: Orders }

export class SortedGroup extends TagGroup {
  readonly #known = new Set<string>()
  readonly #orders: Orders = {}
  readonly #tests = new WeakMap<Admits, Test>()
  readonly #versions: Partial<Record<Scheme, Map<string, Version | undefined>>> = {}
  /** The tags that are not SemVer, as `loose` reads them. */
  readonly #odd = this.#newOrder('loose')

  /** The orders of one scheme read each tag once between them. */
  #newOrder(scheme: Scheme, admits?: Admits): Order {
    const series = { ...this.lenient, scheme, admits: undefined }
    const versions = (this.#versions[scheme] ??= new Map<string, Version | undefined>())
    return new Order({ ...series, admits }, (tag) => remember(versions, tag, () => versionOfTag(series, tag)))
  }

  /** A test that serves the checks of several tags gets an order of its own. Any other is left for the caller to apply. */
  #order(scheme: Scheme, admits?: Admits): [Order, Admits | undefined] {
    const count = this.names.length
    const test = admits && remember(this.#tests, admits, (): Test => ({ count, orders: {} }))
    if (test && test.count < count)
      return [(test.orders[scheme] ??= this.#newOrder(scheme, admits)).catchUp(this.names), undefined]
    return [(this.#orders[scheme] ??= this.#newOrder(scheme)).catchUp(this.names), admits]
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
    const fromFloor = (sorted: readonly Release[]): Release[] =>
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
