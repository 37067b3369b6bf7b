import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { bumpVersion, compareVersions, exactRange, parseVersion, satisfies } from '../../src/index.js'
import { nextRevision, nextVersion } from '../../src/version/bump.js'
import { naturalShape } from '../../src/version/natural.js'
import { SEEDED, VERSIONS } from '../support/arbitraries.js'

const NATURAL = { scheme: 'natural' }
const read = (text) => parseVersion(text, NATURAL)

test.each([
  ['v709', '709 0 0', 'number', ''],
  ['20260719', '20260719 0 0', 'number', ''],
  ['2026c', '2026 0 0', 'number', 'c'],
  ['1502.v5c95e620ddfe', '1502 0 0', 'number', 'v5c95e620ddfe'],
  ['98.v2c3a_12b_', '98 0 0', 'number', 'v2c3a_12b_'],
  ['62-1', '62 0 0', 'number', '1'],
  ['2025-11-05', '2025 11 5', 'date', ''],
  ['2025-08-13T08-35-41Z', '2025 8 13', 'date', ''],
  ['3.7a', '3 7 0', 'dotted', 'a'],
  ['1_9_17p2', '1 9 17', 'dotted', 'p2'],
  ['1.8.0_292', '1 8 0', 'dotted', '292'],
  ['1.30.4-r1-ls369+b7', '1 30 4', 'dotted', 'r1-ls369'],
  ['1.5.0-stable', '1 5 0', 'dotted', 'stable'],
  ['4.2.7.Final', '4 2 7', 'dotted', ''],
  ['4.2.7.GA-SP1', '4 2 7', 'dotted', ''],
  ['1.0.post2', '1 0 0', 'dotted', ''],
  ['1.0+7', '1 0 0', 'dotted', ''],
])('%s is stable, with the numbers %s, the form %s and the revision "%s"', (text, numbers, form, revision) => {
  const version = read(text)
  expect([version.major, version.minor, version.patch].join(' ')).toBe(numbers)
  expect(version.isPrerelease).toBe(false)
  expect(naturalShape(version)).toMatchObject({ form, revision })
})

test.each(
  '3.8-rc2 3.8a1 3.8.b.2 3.8-M1 7.3.0p0-rc1 2.2.20-Beta1-2.0.2 63-nightly 2025-11-05-dev 1.0~PRE 1.0.CR1 1.0-next.3'.split(
    ' ',
  ),
)('%s is a prerelease, and has no revision', (text) => {
  expect([read(text).isPrerelease, naturalShape(read(text)).revision]).toEqual([true, ''])
})

test.each('104.vb1 104.v6ea_b1 104.va_1 1.2.3-b123456 1.2.3-5-gb1 1.2-a1b2c3d 1.2-prefix 1.2-src 3.8b'.split(' '))(
  'in %s, a hash or a longer word is no prerelease',
  (text) => expect(read(text).isPrerelease).toBe(false),
)

test.each([
  ['r62', '"r" (character 1) does not belong in the major number'],
  ['v', 'the major number is missing'],
  ['62.', 'the label has an empty part'],
  ['3.7 a', '" " (character 4) does not belong in the minor number'],
  ['2025-08-13T08:35', '":" (character 14) does not belong in the label'],
  ['62+', 'the build metadata has an empty part'],
  ['62+1+2', '"+" (character 5) does not belong in the build metadata'],
])('%s is refused: %s', (text, cause) => expect(() => read(text)).toThrow(`is not a natural version: ${cause}.`))

test.each([
  // The next major, minor, patch and revision.
  ['v62', '63 - - -'],
  ['009', '010 - - -'],
  ['63-rc1', '63 - - -'],
  ['34.1', '35.0 34.2 - -'],
  ['20260719', '- - - -'],
  ['20250127.1', '- 20250127.2 - -'],
  ['2025-11-05', '- - - -'],
  ['2025-11-05-rc1', '- - 2025-11-05 -'],
  ['2025-08-13T08-35-41Z', '- - - -'],
  ['2026c', '- - - 2026d'],
  ['1502.v5c95e620ddfe', '- - - -'],
  ['1502.v123456789012', '- - - -'],
  ['3.7a', '4.0 3.8 - 3.7b'],
  ['1.9.17p2', '2.0.0 1.10.0 1.9.18 1.9.17p3'],
  ['1.5.7-15+b7', '2.0.0-1 1.6.0-1 1.5.8-1 1.5.7-16'],
  ['1.5.0-stable', '2.0.0-stable 1.6.0-stable 1.5.1-stable -'],
  ['1.30.4-r1-ls369', '- - - -'],
  ['7.3.0p0-rc1', '8.0.0 7.3.0p0 7.3.0p0 -'],
])('after %s the series writes %s', (text, expected) => {
  const next = [...[0, 1, 2].map((index) => nextVersion(read(text), index)), nextRevision(read(text))]
  expect(next.map((version) => version ?? '-').join(' ')).toBe(expected)
})

test('every other scheme has a next version, and no revisions', () => {
  const version = parseVersion('17.1-2', { scheme: 'loose' })
  expect([String(nextVersion(version, 0)), nextRevision(version)]).toEqual(['18.0', undefined])
})

test.each([
  ['62', 'major', '63'],
  ['62', 'minor', '62.1'],
  ['3.7a', 'minor', '3.8'],
  ['1.5.7-15', 'patch', '1.5.8'],
  ['3.8-rc2', 'minor', '3.8'],
  ['3.8-rc2', 'prerelease', '3.8-rc3'],
  ['1.5.7-15', 'prerelease', '1.5.8-alpha.0'],
  ['2025-11-05-rc1', 'prerelease', '2025-11-05-rc2'],
])('a bump of %s by its %s is %s', (text, part, expected) =>
  expect(String(bumpVersion(text, part, NATURAL))).toBe(expected),
)

test('a date is not bumped', () => {
  expect(() => bumpVersion('2025-11-30', 'patch', NATURAL)).toThrow(/is a date.*Write the day of the release/)
})

test('whatever comes next is higher and stable, a candidate is lower, and a version is in its own range', () => {
  const property = fc.property(VERSIONS.natural, (text) => {
    const version = read(text)
    for (const next of [...[0, 1, 2, 3].map((index) => nextVersion(version, index)), nextRevision(version)])
      if (next) expect([compareVersions(next, version), next.isPrerelease]).toEqual([1, false])
    expect(compareVersions(`${text.split('+')[0]}-rc1`, version)).toBe(-1)
    expect(exactRange(version).test(version)).toBe(true)
  })
  fc.assert(property, SEEDED)
})

test.each([
  ['62', '>=60 <70', true],
  ['2025-11-05', '>=2025.11', true],
  ['2025-11-05', '<2025.11.5', false],
  ['1.5.7-15', '~1.5.7', true],
  ['1.5.7-15', '>=1.5.7-9', true],
  ['1.5.7-15', '<=1.5.7', false],
  ['2.0.0-0', '^1.5.7', false],
  ['3.8-rc2', '>=3.7', false],
])('%s against %s is %s', (text, range, expected) => expect(satisfies(text, range, NATURAL)).toBe(expected))
