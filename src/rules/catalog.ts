// A listing of tags, sorted into groups by prefix, so that each of many checks looks only at its own.
import { compare } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import { prefixIn } from './prefix.js'
import { PrefixIndex } from './prefix-index.js'
import { apparentPrefixOf, lenientSeries, versionOfTag, type Series } from './series.js'
import { releasesAmong, survey, type Release, type Releases } from './survey.js'

/** Whether a tag that `loose` has read is SemVer as well. */
function isSemver({ tag, version }: Omit<Release, 'twins'>): boolean {
  return tag.endsWith(version.original) && toVersionOrNothing(version.original, 'semver') !== undefined
}

/** The tags that have one prefix. Each question takes one pass over them, which suits a check that asks a few. */
export class TagGroup {
  readonly prefix: string
  protected readonly names: string[] = []

  constructor(prefix: string) {
    this.prefix = prefix
  }

  add(name: string): void {
    this.names.push(name)
  }

  has(name: string): boolean {
    return this.names.includes(name)
  }

  releases(series: Series, leftOut: readonly string[]): Releases {
    return releasesAmong(this.names, series, leftOut)
  }

  /** Whether any tag is a release under some scheme. The first one nearly always is. */
  hasRelease(leftOut: readonly string[]): boolean {
    const [series, first = ''] = [lenientSeries(this.prefix), this.names[0]]
    if (!leftOut.includes(first) && versionOfTag(series, first)) return true
    return survey(this.releases(series, leftOut), undefined).highest !== undefined
  }

  /** The tags that are not in the series. Those on lower lines than `floor` may be missing. */
  outsiders(series: Series, leftOut: readonly string[], floor: Version | undefined): string[] {
    const outsiders = new Set<string>()
    releasesAmong(this.names, series, leftOut, outsiders)(() => floor)
    return [...outsiders]
  }

  /** The tags that `loose` reads and SemVer does not, from the highest down to just above `floor`, a loose version. */
  nonSemver(leftOut: readonly string[], floor?: Version): Iterable<Release> {
    const found: Release[] = []
    this.releases(
      lenientSeries(this.prefix),
      leftOut,
    )((version, tag) => {
      if ((!floor || compare(version, floor) > 0) && !isSemver({ version, tag }))
        found.push({ version, tag, twins: [] })
      return floor
    })
    return found.sort((a, b) => compare(b.version, a.version) || (a.tag < b.tag ? 1 : -1))
  }
}

/** The prefix under which a tag is filed, be it a version or not. */
export function shownPrefixOf(name: string): string {
  return prefixIn(name) ?? apparentPrefixOf(name)
}

export class Catalog {
  readonly #names: string[]
  readonly #isIgnored: (tag: string) => boolean
  readonly #Group: typeof TagGroup
  /** By the prefix that each tag shows, and by a prefix that was set, which may end anywhere. */
  #shown: Map<string, TagGroup> | undefined
  readonly #chosen = new Map<string, TagGroup>()
  readonly #index = new PrefixIndex()

  constructor(names: readonly string[], isIgnored: (tag: string) => boolean, Group = TagGroup) {
    this.#names = [...names]
    this.#isIgnored = isIgnored
    this.#Group = Group
  }

  /** For a history that is replayed tag by tag. */
  add(name: string): void {
    this.#names.push(name)
    if (this.#shown) this.#file(name, this.#shown)
    for (const group of this.#chosen.values()) this.#offer(name, group)
  }

  #file(name: string, groups: Map<string, TagGroup>): void {
    if (this.#isIgnored(name)) return
    const prefix = shownPrefixOf(name)
    let group = groups.get(prefix)
    if (!group) {
      groups.set(prefix, (group = new this.#Group(prefix)))
      this.#index.add(prefix)
    }
    group.add(name)
  }

  #offer(name: string, group: TagGroup): void {
    if (name.startsWith(group.prefix) && !this.#isIgnored(name)) group.add(name)
  }

  #groups(): Map<string, TagGroup> {
    if (this.#shown) return this.#shown
    const groups = new Map<string, TagGroup>()
    for (const name of this.#names) this.#file(name, groups)
    return (this.#shown = groups)
  }

  /** Ignored tags too. */
  has(name: string): boolean {
    if (!this.#shown || this.#isIgnored(name)) return this.#names.lastIndexOf(name) >= 0
    return this.shown(shownPrefixOf(name)).has(name)
  }

  /** The prefixes that the tags show. The group of one may turn out to hold no release. */
  get prefixes(): PrefixIndex {
    this.#groups()
    return this.#index
  }

  shown(prefix: string): TagGroup {
    return this.#groups().get(prefix) ?? new this.#Group(prefix)
  }

  of({ prefix, isLearnt }: Pick<Series, 'prefix' | 'isLearnt'>): TagGroup {
    if (isLearnt) return this.shown(prefix)
    const known = this.#chosen.get(prefix)
    if (known) return known
    const group = new this.#Group(prefix)
    for (const name of this.#names) this.#offer(name, group)
    this.#chosen.set(prefix, group)
    return group
  }
}
