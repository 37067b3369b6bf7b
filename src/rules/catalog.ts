// A listing of tags, sorted into groups by prefix, so that each of many checks looks only at its own.
import { keepingLast } from '../memory/memory.js'
import { compare } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import { numberedPrefixIn, prefixIn } from './prefix.js'
import { PrefixIndex } from './prefix-index.js'
import {
  apparentPrefixOf,
  lenientSeries,
  textIn,
  textOfTag,
  UNDERSCORES,
  versionOfTag,
  type Naming,
  type Series,
} from './series.js'
import { highestOf, releasesAmong, type Release, type Releases } from './survey.js'

/** Whether a tag that `loose` has read is SemVer as well. */
function isSemver({ tag, version }: Omit<Release, 'twins'>): boolean {
  return tag.includes(version.original) && toVersionOrNothing(version.original, 'semver') !== undefined
}

/** The tags that have one prefix. Each question takes one pass over them, which suits a check that asks a few. */
export class TagGroup {
  /** It reads the tags while their scheme is not known. */
  readonly lenient: Series
  readonly #underscored: string[] = []
  #seen = 0
  protected readonly names: string[] = []

  constructor({ prefix, formats }: Naming) {
    this.lenient = lenientSeries(prefix, formats)
  }

  add(name: string): void {
    this.names.push(name)
  }

  /** The tags that have underscores for dots. */
  get underscored(): readonly string[] {
    for (const name of this.names.slice(this.#seen))
      if (name.includes('_') && UNDERSCORES.test(textIn(name, this.lenient))) this.#underscored.push(name)
    this.#seen = this.names.length
    return this.#underscored
  }

  has(name: string): boolean {
    return this.names.includes(name)
  }

  releases(series: Series, leftOut: readonly string[]): Releases {
    return releasesAmong(this.names, series, leftOut)
  }

  /** Whether any tag is a release under some scheme. The first one nearly always is. */
  hasRelease(leftOut: readonly string[]): boolean {
    const [series, first = ''] = [this.lenient, this.names[0]]
    if (!leftOut.includes(first) && versionOfTag(series, first)) return true
    return highestOf(this.releases(series, leftOut)) !== undefined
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
      this.lenient,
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
export const shownPrefixOf = keepingLast(
  (name): string => prefixIn(name) ?? numberedPrefixIn(name) ?? apparentPrefixOf(name),
)

export class Catalog {
  readonly #names: string[]
  readonly #isIgnored: (tag: string) => boolean
  readonly #Group: typeof TagGroup
  /** By the prefix that each tag shows, and by a prefix that was set, which may end anywhere. */
  #shown: Map<string, TagGroup> | undefined
  readonly #chosen = new Map<string, TagGroup>()
  readonly #index = new PrefixIndex()
  #last: TagGroup | undefined
  readonly #numbered = new Set<string>()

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
    const dotted = prefixIn(name)
    // A listing has the tags of one prefix together.
    if (dotted !== undefined && dotted === this.#last?.lenient.prefix) {
      this.#last.add(name)
      return
    }
    const prefix = dotted ?? shownPrefixOf(name)
    let group = groups.get(prefix)
    if (!group) groups.set(prefix, (group = new this.#Group({ prefix })))
    if (dotted === undefined) this.#numbered.add(prefix)
    else this.#index.add((this.#last = group).lenient.prefix)
    group.add(name)
  }

  #offer(name: string, group: TagGroup): void {
    if (textOfTag(name, group.lenient) !== undefined && !this.#isIgnored(name)) group.add(name)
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

  /** The prefixes of the other tags, such as `r62` and `2025-11-05`. */
  get numberedPrefixes(): ReadonlySet<string> {
    this.#groups()
    return this.#numbered
  }

  /** The prefixes of the tags that have two numbers or more. The group of one may turn out to hold no release. */
  get prefixes(): PrefixIndex {
    this.#groups()
    return this.#index
  }

  shown(prefix: string): TagGroup {
    return this.#groups().get(prefix) ?? new this.#Group({ prefix })
  }

  of({ prefix, formats, isLearnt }: Pick<Series, 'prefix' | 'formats' | 'isLearnt'>): TagGroup {
    if (isLearnt) return this.shown(prefix)
    const known = this.#chosen.get(prefix)
    if (known) return known
    const group = new this.#Group({ prefix, formats })
    for (const name of this.#names) this.#offer(name, group)
    this.#chosen.set(prefix, group)
    return group
  }
}
