import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { DIALECTS } from '../../src/range/dialect.js'
import { parseRange } from '../../src/range/parse.js'
import type { MatchOptions, Range } from '../../src/range/range.js'
import { compareVersions } from '../../src/version/compare.js'
import { parseVersion } from '../../src/version/parse.js'
import { damaged, RANGES, SEEDED, VERSIONS } from './arbitraries.js'
import { errorOf } from './tables.js'

const PARSED = VERSIONS.map((version) => parseVersion(version))
const LOOSE = VERSIONS.map((version) => parseVersion(version, { scheme: 'loose' }))
const INCLUDED = { includePrerelease: true }

const verdicts = (range: Range, options?: MatchOptions, versions = PARSED): string =>
  versions.map((version) => Number(range.test(version, options))).join('')

describe.each(DIALECTS)('%s', (dialect) => {
  function forEachRange(check: (range: Range) => void): void {
    // The spaces keep the cache from answering for the printed text with the same object.
    const ranges = RANGES[dialect].map((text) => parseRange(` ${text} `, { dialect }))
    fc.assert(fc.property(ranges, check), { ...SEEDED, numRuns: 100 })
  }

  test('a printed range reads back the same', () =>
    forEachRange((range) => {
      const again = parseRange(range.toString(), { dialect: range.dialect })
      const facts = (each: Range): unknown[] => [each.toJSON(), each.isExact, verdicts(each), verdicts(each, INCLUDED)]
      expect(facts(again)).toEqual(facts(range))
    }))

  test('includePrerelease changes no verdict on a stable version', () => {
    const stable = PARSED.filter((version) => !version.isPrerelease)
    forEachRange((range) => expect(verdicts(range, INCLUDED, stable)).toBe(verdicts(range, {}, stable)))
  })

  test('versions that semver and loose order alike get the same verdicts', () =>
    forEachRange((range) => expect(verdicts(range, INCLUDED, LOOSE)).toBe(verdicts(range, INCLUDED))))

  test('the lowest stable version of a range is 0.0.0 or one of its lower ends', () =>
    forEachRange((range) => {
      const lowest = PARSED.find((version) => !version.isPrerelease && range.test(version))
      if (!lowest) return
      const ends = ['0.0.0', ...range.lowerEnds()].filter((end) => range.test(end))
      expect(ends.some((end) => compareVersions(end, lowest) <= 0)).toBe(true)
    }))

  test('any text gives a range, or a RangeSyntaxError of one line that points into it', () => {
    const texts = fc.oneof(damaged(RANGES[dialect]), fc.string({ unit: 'binary' }))
    const property = fc.property(texts, (text) => {
      const error = errorOf(text, dialect)
      return !error || (error.position >= 0 && error.position <= text.length && !/\p{Cc}/u.test(error.message))
    })
    fc.assert(property, SEEDED)
  })
})
