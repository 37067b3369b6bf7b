// The npm dialect, held against node-semver 7.8.6.
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { parseRange, satisfies } from '../../src/range/parse.js'
import { damaged, npmAlternative, RANGES, SEEDED, VERSIONS } from './arbitraries.js'
import { errorOf } from './tables.js'

const THEIR_VERSIONS = VERSIONS.map((version) => new semver.SemVer(version))

describe.each([false, true])('with includePrerelease %s', (includePrerelease) => {
  const options = { includePrerelease }

  /** node-semver is asked about one alternative at a time, since its `*` erases the others. */
  function expectSameVerdicts(text: string): void {
    const ours = parseRange(text)
    const theirs = text.split('||').map((alternative) => new semver.Range(alternative, options))
    const admitted = THEIR_VERSIONS.filter((version) => theirs.some((range) => range.test(version))).map(String)
    expect(VERSIONS.filter((version) => ours.test(version, options)).join()).toBe(admitted.join())
  }

  const spellsZeroWithV = (text: string): boolean => /v0\.0\.0(?![-\d])/.test(text)

  test.each([
    ['one alternative', npmAlternative],
    ['several alternatives', RANGES.npm],
  ])('the verdicts on %s agree', (_, ranges) => {
    fc.assert(
      fc.property(
        ranges.filter((text) => !spellsZeroWithV(text)),
        expectSameVerdicts,
      ),
      SEEDED,
    )
  })

  test('a damaged range that we still read is read alike by node-semver', () => {
    const readable = damaged(npmAlternative).filter((text) => !errorOf(text, 'npm') && !spellsZeroWithV(text))
    fc.assert(fc.property(readable, expectSameVerdicts), SEEDED)
  })
})

describe('known differences', () => {
  test.each([
    { why: 'an any-version alternative erases nothing', range: '* || 1.2.3-beta', version: '1.2.3-beta' },
    { why: 'a "v" changes nothing', range: '>=v0.0.0 <=0.0.0-rc', version: '0.0.0-beta' },
    { why: 'numbers have any size', range: '>=1', version: '9007199254740993.0.0' },
    { why: 'large labels do not tie', range: '>1.0.0-9007199254740992', version: '1.0.0-9007199254740993' },
  ])('$why: $range admits $version', ({ range, version }) => {
    expect([satisfies(version, range), semver.satisfies(version, range)]).toEqual([true, false])
  })

  test.each(['==1.2', '~=1.2', '> =1.2.3', '~ >1.2', 'vv1.2', '1.2.3*', '^1.x.3', '+build', '1.2.3+a+b'])(
    'only node-semver reads %j',
    (range) => {
      expect(semver.validRange(range)).not.toBeNull()
      expect(errorOf(range, 'npm')).toBeDefined()
    },
  )
})
