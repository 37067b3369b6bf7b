import { describe, expect, test } from '@jest/globals'
import { DIALECTS, type Dialect } from '../../src/range/dialect.js'
import { RangeSyntaxError } from '../../src/range/error.js'
import { anyRange, dialectsThatRead, exactRange, parseRange, satisfies } from '../../src/range/parse.js'
import { VersionError } from '../../src/version/error.js'
import { parseVersion } from '../../src/version/parse.js'
import type { Scheme } from '../../src/version/version.js'
import { errorOf } from './tables.js'

test('a range is frozen, and prints as it was written', () => {
  const range = parseRange(' ^1.2 ||  3 ')
  expect(Object.isFrozen(range)).toBe(true)
  expect([range.dialect, String(range), JSON.stringify(range)]).toEqual(['npm', '^1.2 ||  3', '"^1.2 ||  3"'])
})

test('a dialect takes any letter case, and an unknown one is refused with the list', () => {
  expect(parseRange('1', { dialect: 'Cargo' as Dialect }).dialect).toBe('cargo')
  expect(() => parseRange('1', { dialect: 'maven' as Dialect })).toThrow(
    '"maven" is not a dialect. Use npm, cargo, go-version, blang or phar-io.',
  )
})

test.each<[Dialect, string[], string[]]>([
  ['npm', ['1.0.0', '=v1.0.0-rc+b'], ['', '=1.0', '>=1.0.0', '1.0.0 - 1.0.0', '1.0.0 ||', '1.0.0 1.0.0']],
  ['cargo', ['=1.0.0'], ['*', '=1.0', '>=1.0.0', '1.0.0']],
  ['go-version', ['1.0.0', '= 1.0.0'], ['= 1.0', '!= 1.0.0']],
  ['blang', ['1.0.0', '==1.0.0'], ['1.0.x', '!1.0.0']],
  ['phar-io', ['1.0.0', '=1.0.0'], ['1.0', '1.0.0|2.0.0']],
])('in %s, %j are exact and %j are not', (dialect, exact, others) => {
  expect([...exact, ...others].filter((text) => parseRange(text, { dialect }).isExact)).toEqual(exact)
})

test.each<[Dialect, string, string[]]>([
  ['npm', '^1.2 || >2.0.0 <3 || >3.1 || >4.0.0-rc || 5.0.0 || 1.2.x', ['1.2.0', '2.0.1', '3.2.0', '4.0.0', '5.0.0']],
  ['npm', '<=2.0.0 || *', []],
  ['go-version', '!= 1.2, != 2.0.0-rc', ['1.2.1', '2.0.0']],
  ['blang', '>1.0.9007199254740992', ['1.0.9007199254740993']],
])('the lower ends of %s %j are %j', (dialect, text, ends) => {
  expect(parseRange(text, { dialect }).lowerEnds()).toEqual(ends)
})

test.each([
  ['>=1.0, <2.0', ['cargo', 'go-version']],
  ['1.0.0', DIALECTS],
  ['latest', []],
])('%j is a range in %j', (text, dialects) => expect(dialectsThatRead(text)).toEqual(dialects))

describe('satisfies', () => {
  test('throws on a bad version or range', () => {
    expect(() => satisfies('1.2', '*')).toThrow(VersionError)
    expect(() => satisfies('1.2.3', 'latest')).toThrow(RangeSyntaxError)
    expect(() => satisfies('1.2.3', undefined as never)).toThrow('A range is a string, not undefined.')
  })

  test('lets a parsed range keep its dialect, and a parsed version its scheme', () => {
    expect(satisfies('1.9.0', parseRange('1.2.3', { dialect: 'cargo' }), { dialect: 'npm' })).toBe(true)
    expect(satisfies(parseVersion('17.1', { scheme: 'loose' }), '17.x')).toBe(true)
  })

  test('answers alike however many ranges it has seen, in whichever dialect', () => {
    const majors = Array.from({ length: 200 }, (_, index) => index + 1)
    for (const major of [...majors, ...majors.toReversed()]) {
      const answers = (['npm', 'cargo'] as const).map((dialect) =>
        satisfies(`${major}.1.0`, `${major}.0.0`, { dialect }),
      )
      expect(answers).toEqual([false, true])
    }
  })
})

test('anyRange admits every version, and so does its text in its dialect', () => {
  const any = anyRange()
  const versions = ['0.0.0-0', '1.0.0-rc', '9.9.9', parseVersion('1!0.dev0', { scheme: 'pep440' })]
  for (const range of [any, parseRange(String(any), { dialect: any.dialect })])
    expect(versions.filter((version) => !range.test(version))).toEqual([])
  expect([String(any), any.isExact]).toEqual(['*', false])
})

describe('exactRange', () => {
  test.each<[Scheme, string, string, string]>([
    ['semver', 'v1.2.3+b', '=1.2.3', '1.2.3-rc'],
    ['semver', '1.2.3-0', '=1.2.3-0', '1.2.3'],
    ['loose', '2026.07', '=2026.7.0', '2026.07.0.1'],
    ['loose', '1.0.0.0.RC_02', '=1.0.0-RC.2', '1.0-rc3'],
    ['loose', '1.0-00', '=1.0.0-0', '1.0-dev'],
    ['pep440', '1.0rc2', '=1.0.0-rc.2', '1.0rc2.dev1'],
    ['pep440', '1.0-0', '=1.0.0-post.0', '1.0'],
    ['pep440', '1.0a-1-2.dev3+local', '=1.0.0-a.1.post.2.dev.3', '1.0a1.post2'],
  ])('of %s %s is %s, and refuses %s', (scheme, text, printed, other) => {
    const version = parseVersion(text, { scheme })
    for (const range of [exactRange(version), parseRange(printed)]) {
      expect([String(range), range.dialect, range.isExact]).toEqual([printed, 'npm', true])
      expect([range.test(version), range.test(other, { scheme })]).toEqual([true, false])
    }
  })

  test.each(['3.0.9.1', '1!3.0.9'])('of %s matches, though no dialect can write it', (text) => {
    const version = parseVersion(text, { scheme: 'pep440' })
    const range = exactRange(version)
    expect([String(range), range.test(version), range.test('3.0.9')]).toEqual([`=${text}`, true, false])
  })

  test('throws on what is no version', () => expect(() => exactRange('1.2')).toThrow(VersionError))
})

describe.each(DIALECTS)('the length of a range in %s', (dialect) => {
  const ofLength = (length: number): string => '<1.0.'.padEnd(length, '9')

  test('may be 4,096', () => expect(satisfies('1.0.1', ofLength(4096), { dialect })).toBe(true))

  test('may not be 4,097', () => {
    const message = expect.stringMatching(
      /…" is not a valid .* range: it has 4097 characters, and the limit is 4,096\.$/,
    )
    expect(errorOf(ofLength(4097), dialect)).toMatchObject({ kind: 'too-long', position: 4096, message })
  })
})
