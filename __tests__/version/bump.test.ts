import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { bumpVersion, compareVersions } from '../../src/index.js'
import { SEEDED, VERSIONS } from '../support/arbitraries.js'

const PARTS = ['major', 'minor', 'patch', 'prerelease']

test.each([
  ['semver', 'v1.2.3+b', '2.0.0 1.3.0 1.2.4 1.2.4-0'],
  ['semver', '1.3.0-rc.9', '2.0.0 1.3.0 1.3.0 1.3.0-rc.10'],
  ['semver', '2.0.0-rc9', '2.0.0 2.0.0 2.0.0 2.0.0-rc9.0'],
  ['semver', '0.0.9007199254740991', '1.0.0 0.1.0 0.0.9007199254740992 0.0.9007199254740992-0'],
  ['loose', '17.1', '18.0 17.2 17.1.1 17.1.1-0'],
  ['loose', '2026.07.09', '2027.0.0 2026.08.0 2026.07.10 2026.07.10-0'],
  ['loose', '3.0.9.1', '4.0.0 3.1.0 3.0.10 3.0.10-0'],
  ['loose', '1.7rc9', '2.0 1.7 1.7 1.7rc10'],
  ['pep440', '1!2.0.post1', '1!3.0 1!2.1 1!2.0.1 1!2.0.1a0'],
  ['pep440', '2.0.post1.dev1', '3.0 2.1 2.0.1 2.0.post1.dev2'],
  ['pep440', '2.0a', '2.0 2.0 2.0 2.0a1'],
])('%s %s', (scheme, version, next) => {
  expect(PARTS.map((part) => bumpVersion(version, part, { scheme })).join(' ')).toBe(next)
})

test.each(Object.keys(VERSIONS))('under %s, a bump always goes up', (scheme) => {
  const property = fc.property(
    // A date with dashes has no bump.
    VERSIONS[scheme].filter((text) => !/^v?2025-/.test(text)),
    fc.constantFrom(...PARTS),
    (text, part) => compareVersions(bumpVersion(text, part, { scheme }), text) === 1,
  )
  fc.assert(property, { ...SEEDED, numRuns: 3000 })
})

test('SemVer counts as node-semver does', () => {
  const version = VERSIONS.semver.map((text) => text.replace(/\d{16}/g, '7'))
  fc.assert(
    fc.property(
      version,
      fc.constantFrom(...PARTS),
      (text, part) => bumpVersion(text, part).toString() === semver.inc(text, part),
    ),
    SEEDED,
  )
})

test('an unknown part lists the known ones', () => {
  expect(() => bumpVersion('1.0.0', 'tiny')).toThrow('Use major, minor, patch or prerelease.')
})
