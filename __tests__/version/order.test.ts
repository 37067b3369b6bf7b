import { describe, expect, test } from '@jest/globals'
import pep440 from '@renovatebot/pep440'
import fc from 'fast-check'
import semver from 'semver'
import { compareVersions, maxVersion, parseVersion, sortVersions, VersionError } from '../../src/index.js'
import { compareCores, compareLabels } from '../../src/version/compare.js'
import { SEEDED, VERSIONS } from '../support/arbitraries.js'

/** Lowest first. Versions joined by `=` are the same. */
const ASCENDING = {
  semver: `0.0.0-0 0.0.0 0.9.0 0.10.0 1.0.0-1 1.0.0-2 1.0.0-10 1.0.0-9007199254740992 1.0.0-9007199254740993 1.0.0--1 1.0.0-1a 1.0.0-RC
    1.0.0-alpha 1.0.0-alpha.1 1.0.0-alpha.1.0 1.0.0-alpha.beta 1.0.0-alpha-1 1.0.0-beta.2 1.0.0-beta.11 1.0.0-beta.11a 1.0.0-beta.2a 1.0.0-rc.10
    1.0.0-rc10 1.0.0-rc9 1.0.0=v1.0.0=V1.0.0=1.0.0+b.01 1.0.1 1.0.9007199254740992 1.0.9007199254740993 1.1.0 999999999999999.0.0
    9007199254740991.0.0 9007199254740992.0.0 100000000000000000000000.0.0`,
  loose: `0.9 1.0-dev 1.0-dev1 1.0-SNAPSHOT 1.0-1 1.0-alpha5 1.0.beta=1.0-BETA 1.0beta9=1.0-beta.09 1.0-beta10 1.0-rc1-SNAPSHOT 1.0RC1=1.0.0-rc_1
    1.0-rc1+1 1.0=1.0.0=01.00.0.0 1.0+1 1.0+2 1.0+10 1.0+git 1.0.0.1-rc1 1.0.0.1 1.0.0.2 1.0.1 1.9 1.10 2026.07.22=2026.7.22 2026.10.1`,
  pep440: `0.9 1.0.dev=1.0.dev0 1.0.dev1 1.0a1.dev1 1.0a1=1.0-ALPHA.1 1.0a1.post1 1.0a2 1.0b1=1.0beta1 1.0rc1=1.0c1=1.0pre1=1.0preview1 1.0rc10
    1=1.0=v1.0.0 1.0+1e5 1.0+abc=1.0+ABC 1.0+abc.1=1.0+abc-1 1.0+2 1.0+10 1.0.post0=1.0.post 1.0.post1.dev1 1.0.post1=1.0-1=1.0.rev1 1.0.0.1
    1.9007199254740992 1.9007199254740993 2026.1 1!0.1`,
  natural: `1.5.7-a1 1.5.7-alpha 1.5.7-beta2 1.5.7-M1-SNAPSHOT 1.5.7-M1 1.5.7-rc1-dev 1.5.7-rc1=1.5.7RC.01 1.5.7-rc10 1.5.7=1_5_7=v1.5.7.0 1.5.7+2
    1.5.7-0 1.5.7-9 1.5.7-15-rc1 1.5.7-15=1.5.7_15 1.5.7-15.1 1.5.7-Final 1.5.7p0-rc1 1.5.7p0 1.5.7p2 1.5.7p10 1.5.7-r1-ls99 1.5.7-r1-ls369
    1.5.7-r2-ls1 1.5.7-stable 1.5.7.1 3.7=3.7.0 3.7a=3.7-A 3.7b 3.7.1 9 34 34.1 62=062=62.0 98.v2c3a_12b_ 104.va_622b_1 2025c 2025-08-13-rc1
    2025-08-13=2025.8.13 2025-08-13T08-35-41Z 2025-08-13T10-00-00Z 2025-08-13-2=2025-08-13.2 2025-11-05 2026a 2026c 20260719 9007199254740993`,
}

describe.each(Object.keys(ASCENDING))('%s', (scheme) => {
  const ranked = ASCENDING[scheme]
    .split(/\s+/)
    .flatMap((group, rank) => group.split('=').map((text) => ({ text, rank })))
  const order = (a, b) => compareVersions(a, b, { scheme })

  test('every pair of an ascending list', () => {
    const wrong = ranked.flatMap((a) =>
      ranked.filter((b) => order(a.text, b.text) !== Math.sign(a.rank - b.rank)).map((b) => `${a.text} ${b.text}`),
    )
    expect(wrong).toEqual([])
  })

  test('order is total and transitive, and sorting follows it', () => {
    const property = fc.property(fc.array(VERSIONS[scheme], { maxLength: 12 }), (texts) => {
      const sorted = sortVersions(texts, { scheme })
      expect(sorted.map(({ original }) => original)).toEqual(texts.toSorted(order))
      const isSound = sorted.every((a, i) =>
        sorted.slice(i).every((b) => order(a, b) <= 0 && order(a, b) + order(b, a) === 0),
      )
      expect(isSound).toBe(true)
      if (texts.length > 0) expect(order(maxVersion(texts, { scheme }), sorted.at(-1))).toBe(0)
    })
    fc.assert(property, SEEDED)
  })
})

const isSmall = (text) => !/\d{16}/.test(text)

test('SemVer order is node-semver’s', () => {
  const version = VERSIONS.semver.map((text) => text.replace(/\d{16}/g, '7'))
  const related = fc.tuple(version, version).map(([a, b]) => [a, a.replace(/[-+].*/, '') + b.replace(/^[^-+]*/, '')])
  fc.assert(
    fc.property(
      fc.oneof(fc.tuple(version, version), related),
      ([a, b]) => compareVersions(a, b) === semver.compare(a, b),
    ),
    { ...SEEDED, numRuns: 5000 },
  )
})

test('the known differences from node-semver: numbers past 2^53, a capital V, spaces and "="', () => {
  const [low, high] = ['1.0.0-9007199254740992', '1.0.0-9007199254740993']
  expect([semver.compare(low, high), compareVersions(low, high)]).toEqual([0, -1])
  expect([semver.valid('9007199254740992.0.0'), parseVersion('9007199254740992.0.0').major]).toEqual([
    null,
    9007199254740992n,
  ])
  expect([semver.valid('V1.0.0'), parseVersion('V1.0.0').major]).toEqual([null, 1])
  expect(semver.valid(' 1.0.0')).toBe('1.0.0')
  expect(() => parseVersion(' 1.0.0')).toThrow(VersionError)
})

test('PEP 440 order is that of @renovatebot/pep440, for numbers that it does not round', () => {
  const version = VERSIONS.pep440.filter(isSmall)
  const property = fc.property(
    version,
    version,
    (a, b) => compareVersions(a, b, { scheme: 'pep440' }) === Math.sign(pep440.compare(a, b)),
  )
  fc.assert(property, { ...SEEDED, numRuns: 3000 })
})

test('a parsed version brings its scheme to the call, unless the call names one', () => {
  const rc9 = parseVersion('1.0.0-rc9', { scheme: 'loose' })
  expect([compareVersions(rc9, '1.0.0-rc10'), compareVersions('1.0.0-rc10', rc9)]).toEqual([-1, 1])
  expect(compareVersions(rc9, '1.0.0-rc10', { scheme: 'semver' })).toBe(1)
  expect(sortVersions(['1.1', rc9]).map(String)).toEqual(['1.0.0-rc9', '1.1'])
})

test('sorting makes a new list, keeps the order of equals and refuses what is no version', () => {
  const texts = ['v2.0.0', '1.0.0+b', '1.0.0+a', '1.0.0-rc.1']
  expect(sortVersions(texts).map(({ original }) => original)).toEqual(['1.0.0-rc.1', '1.0.0+b', '1.0.0+a', 'v2.0.0'])
  expect(texts[0]).toBe('v2.0.0')
  expect(() => sortVersions(['1.0.0', 'latest'])).toThrow(VersionError)
})

test('the maximum passes over what is no version, and is the first of equals', () => {
  expect(maxVersion(new Set(['latest', 'v1.10.0', '1.10.0', 'v99', '1.9.0', null])).original).toBe('v1.10.0')
  expect(maxVersion(['latest'])).toBeUndefined()
})

test('a long list sorts as node-semver sorts it, with small numbers and with ones too large to count', () => {
  for (const largest of [9, 2 ** 40]) {
    const number = fc.oneof(fc.nat(2), fc.integer({ min: 0, max: largest }))
    const parts = fc.tuple(number, number, number, fc.constantFrom('', '+b', '-rc.2', '-rc.10', '-alpha'))
    const texts = fc.sample(parts, { ...SEEDED, numRuns: 2000 }).map(([x, y, z, label]) => `${x}.${y}.${z}${label}`)
    expect(sortVersions(texts).map(String)).toEqual(texts.toSorted(semver.compare))
  }
})

test('numbers compare across schemes, and labels by themselves', () => {
  const [three, four] = [parseVersion('1.2.3'), parseVersion('1.2.3.1', { scheme: 'loose' })]
  expect([compareCores(three, four), compareCores(four, three)]).toEqual([-1, 1])
  expect(compareLabels(parseVersion('9.0.0-a'), parseVersion('1.0.0-b'))).toBe(-1)
})
