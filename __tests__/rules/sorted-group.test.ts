// A group that keeps its releases in order answers as the plain one does, at each step of its growth.
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseVersion } from '../../src/index.js'
import { Catalog, TagGroup } from '../../src/rules/catalog.js'
import { isRelease } from '../../src/rules/series.js'
import { SortedGroup } from '../../src/rules/sorted-group.js'
import { highestReleases, lineTops, survey } from '../../src/rules/survey.js'
import { unreadTags, warnOfUnread } from '../../src/rules/unread-tags.js'
import { SEEDED } from '../support/arbitraries.js'

const number = fc.constantFrom(0, 1, 2, 10)
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const numbers = (count) => fc.array(number, { minLength: count, maxLength: count }).map((each) => each.join('.'))
const semver = joined(numbers(3), fc.constantFrom('', '', '-rc.1', '-rc.2'))
const odd = fc.oneof(
  joined(numbers(3), fc.constantFrom('rc1', '.Final', '.1', '+7', '_git')),
  joined(numbers(2), fc.constantFrom('', '.x')),
  numbers(1),
  joined(fc.constant('1!'), numbers(2)),
)
const tag = joined(fc.constantFrom('ui/', 'ui/v'), fc.oneof(semver, semver, odd))

const question = fc.record({
  tags: fc.uniqueArray(tag, { minLength: 2, maxLength: 30, size: 'max' }),
  scheme: fc.constantFrom('semver', 'loose', 'pep440'),
  admits: fc.constantFrom(undefined, isRelease),
  text: semver,
  leftOutAt: fc.nat(30),
})

/** Twins come in no particular order. */
const named = (release) => release && [release.tag, ...[...release.twins].sort()].join(' ')

function answers(group, { tags, scheme, admits, text, leftOutAt }) {
  const series = { prefix: 'ui/', scheme, admits, isIgnored: () => false }
  const [version, leftOut] = [parseVersion(text, { scheme }), tags.slice(leftOutAt, leftOutAt + 1)]
  const releases = group.releases(series, leftOut)
  const surveys = [version, undefined].map((near) => {
    const { hasStableAbove, ...found } = survey(releases, near)
    return [hasStableAbove, ...Object.values(found).map(named)]
  })
  const floor = survey(releases, version).below?.version
  const unread = unreadTags(group.outsiders(series, leftOut, floor), () => lineTops(releases, floor), series)
  return {
    surveys,
    has: tags.map((name) => group.has(name)),
    tops: lineTops(releases, version).map(named),
    highest: highestReleases(releases, 3).map(named),
    nonSemver: [undefined, parseVersion(text, { scheme: 'loose' })].map((above) => {
      const found = [...group.nonSemver(leftOut, above)]
      return [found.map((release) => release.version.rank.numbers.slice(0, 2)), found.map(named).sort()]
    }),
    warnings: warnOfUnread(unread, floor, series).map(({ first, count }) => [first.tag, count]),
  }
}

test('SortedGroup answers as TagGroup does', () => {
  const reached = new Set()
  fc.assert(
    fc.property(question, (asked) => {
      const [plain, sorted] = [new TagGroup({ prefix: 'ui/' }), new SortedGroup({ prefix: 'ui/' })]
      const half = asked.tags.length >> 1
      for (const batch of [asked.tags.slice(0, half), asked.tags.slice(half)]) {
        for (const name of batch) for (const group of [plain, sorted]) group.add(name)
        const expected = answers(plain, asked)
        expect(answers(sorted, asked)).toEqual(expected)
        if (expected.warnings.length > 0) reached.add('a warning')
        if (expected.surveys[0].some((found) => String(found).includes(' '))) reached.add('twins')
        if (expected.nonSemver[1][1].length > 1) reached.add('odd tags above')
      }
    }),
    SEEDED,
  )
  expect([...reached].sort()).toEqual(['a warning', 'odd tags above', 'twins'])
})

test.each([TagGroup, SortedGroup])('a catalog of %p keeps its answers up to date as it grows', (Group) => {
  const catalog = new Catalog(['ui@1.0.0'], (name) => name.endsWith('-old'), Group)
  const state = () => ({
    prefixes: catalog.prefixes.all.toSorted(),
    naming: catalog.prefixes.naming('kit'),
    has: ['kit-parent-2.0.0', 'zz-1.0.0-old', 'ui@3.0.0'].map((name) => catalog.has(name)),
    chosen: ['kit-parent-2.0.0', 'kit-1.0.0-old', 'ui@1.0.0'].map((name) => catalog.of({ prefix: 'kit-' }).has(name)),
  })
  expect(state()).toEqual({ prefixes: ['ui@'], naming: [], has: [false, false, false], chosen: [false, false, false] })
  for (const name of ['kit-parent-2.0.0', 'zz-1.0.0-old', 'kit-1.0.0-old']) catalog.add(name)
  expect(state()).toEqual({
    prefixes: ['kit-parent-', 'ui@'],
    naming: ['kit-parent-'],
    has: [true, true, false],
    chosen: [true, false, false],
  })
})
