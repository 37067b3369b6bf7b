// Where a version stands among the releases. One pass finds all that the rules ask about, with no sort and no list kept.
import { compare, compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { textOfTag, versionOfTag, type Series } from './series.js'

export interface Release {
  readonly version: Version
  /** Empty for the release that `previous-version` names. */
  readonly tag: string
  /** Other tags of the same version: `1.0.0` beside `v1.0.0`. */
  readonly twins: readonly string[]
}

/** It may return a floor: releases below that can no longer matter to it, and may be passed over. */
type Visitor = (version: Version, tag: string) => Version | undefined

/**
 * Calls `visit` for the releases, in no particular order. Of those above `near`, it may pass over any that lie between
 * the nearest one and the highest stable one.
 */
export type Releases = (visit: Visitor, near?: Version) => void

export interface Survey {
  readonly highest: Release | undefined
  /** The nearest release on each side of the version. */
  readonly below: Release | undefined
  readonly above: Release | undefined
  readonly same: Release | undefined
  readonly stableBelow: Release | undefined
  readonly hasStableAbove: boolean
}

const NO_TWINS: readonly string[] = []

/** The start that a tag shares with all of its major (`v1.`), or of its line (`v1.4.`), if they all lie below the floor. */
function startBelow(floor: Version, version: Version, tag: string): string | undefined {
  if (compareCores(version, floor) >= 0 || lineOf(version) === lineOf(floor)) return undefined
  const numbers = majorOf(version) === majorOf(floor) ? /^v?[\d!]+\.\d+\./i : /^v?[\d!]+\./i
  const start = numbers.exec(version.original)?.[0]
  return start && tag.endsWith(version.original) ? tag.slice(0, -version.original.length) + start : undefined
}

const runs = new WeakMap<readonly string[], Map<string, number>>()

/** Where the run of tags with one start begins that ends at `last`. The later passes over a list meet the same runs. */
function firstOfRun(tags: readonly string[], last: number, start: string): number {
  const known = runs.get(tags) ?? new Map<string, number>()
  const key = `${last} ${start}`
  let first = known.get(key)
  if (first === undefined) {
    for (first = last; tags[first - 1]?.startsWith(start);) first--
    runs.set(tags, known.set(key, first))
  }
  return first
}

/**
 * Each pass also adds to `outsiders` the tags that have the prefix but are not in the series, unless they lie below a floor.
 *
 * Listings come sorted by name. Read from the end, they soon give a high floor, and then whole runs of tags are passed
 * over unparsed. Any other order gives the same answers, more slowly.
 */
export function releasesAmong(
  tags: readonly string[],
  series: Series,
  leftOut: readonly string[],
  outsiders = new Set<string>(),
): Releases {
  return (visit) => {
    for (let index = tags.length - 1; index >= 0; index--) {
      const tag = tags[index] ?? ''
      if (leftOut.includes(tag)) continue
      const version = versionOfTag(series, tag)
      const floor = version && visit(version, tag)
      const start = floor && startBelow(floor, version, tag)
      if (start) index = firstOfRun(tags, index, start)
      else if (!version && textOfTag(tag, series) !== undefined) outsiders.add(tag)
    }
  }
}

type Test = (version: Version) => boolean

/** `isTooLow` tells a version that fails the test, as all below it do. */
export function onlyThose(releases: Releases, test: Test, isTooLow?: Test): Releases {
  return (visit) => {
    let floor: Version | undefined
    releases((version, tag) =>
      test(version) ? (floor = visit(version, tag)) : (floor ?? (isTooLow?.(version) ? version : undefined)),
    )
  }
}

/** The `count` highest releases, the highest first. Twins count apart. */
export function highestReleases(releases: Releases, count: number): Release[] {
  const highest: Release[] = []
  releases((version, tag) => {
    // They come mostly from the top down.
    let at = highest.length
    for (let other; (other = highest[at - 1]); at--) {
      if ((compare(version, other.version) || (tag > other.tag ? 1 : -1)) < 0) break
      highest[at] = other
    }
    highest[at] = { version, tag, twins: NO_TWINS }
    if (highest.length > count) highest.pop()
    return highest[count - 1]?.version
  })
  return highest
}

export function nameOf({ tag, version }: Release): string {
  return tag || version.toString()
}

/** The higher of the two for `direction` 1, the lower for -1. Of twins the last by name leads, whatever their order. */
function keep(best: Release | undefined, version: Version, tag: string, direction: 1 | -1): Release {
  const order = best ? compare(version, best.version) : direction
  if (!best || order === direction) return { version, tag, twins: NO_TWINS }
  if (order !== 0) return best
  const twins = best.twins === NO_TWINS ? [] : (best.twins as string[])
  twins.push(tag > best.tag ? best.tag : tag)
  return tag > best.tag ? { version, tag, twins } : { ...best, twins }
}

export function highestOf(releases: Releases): Release | undefined {
  let top: Release | undefined
  releases((version, tag) => (top = keep(top, version, tag, 1)).version)
  return top
}

/** With no version to place, every release counts as below it. */
export function survey(releases: Releases, proposed: Version | undefined): Survey {
  let below: Release | undefined
  let above: Release | undefined
  let top: Release | undefined
  let same: Release | undefined
  let stableBelow: Release | undefined
  let hasStableAbove = false
  releases((version, tag) => {
    const side = proposed ? compare(version, proposed) : -1
    if (side < 0) {
      below = keep(below, version, tag, 1)
      if (!version.isPrerelease) stableBelow = keep(stableBelow, version, tag, 1)
    } else if (side > 0) {
      above = keep(above, version, tag, -1)
      top = keep(top, version, tag, 1)
      hasStableAbove ||= !version.isPrerelease
    } else {
      same = keep(same, version, tag, 1)
    }
    return stableBelow?.version
  }, proposed)
  return { highest: top ?? same ?? below, below, above, same, stableBelow, hasStableAbove }
}

export function majorOf({ rank, major }: Version): string {
  return `${rank?.epoch ?? 0}!${major}`
}

/** Versions with the same key are on one x.y line. */
export function lineOf(version: Version): string {
  return `${majorOf(version)}.${version.minor}`
}

/** By the epoch and the numbers alone, whatever the scheme. */
export function isBelowLine(
  { rank, major, minor }: Version,
  line: Pick<Version, 'major' | 'minor'> & Partial<Version>,
): boolean {
  const [epoch, epochOfLine] = [rank?.epoch ?? 0, line.rank?.epoch ?? 0]
  if (epoch !== epochOfLine) return epoch < epochOfLine
  return major < line.major || (major === line.major && minor < line.minor)
}

/** The highest release of each x.y line, lowest first. With a `floor`, only those that are not below it. */
export function lineTops(releases: Releases, floor?: Version): Release[] {
  const tops = new Map<string, Release>()
  releases((version, tag) => {
    const line = lineOf(version)
    if (!floor || compare(version, floor) >= 0) tops.set(line, keep(tops.get(line), version, tag, 1))
    return floor
  })
  return [...tops.values()].sort((a, b) => compare(a.version, b.version))
}
