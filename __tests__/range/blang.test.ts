import { describe, expect, test } from '@jest/globals'
import { parseRange } from '../../src/range/parse.js'
import { testRefusals, testVerdicts } from './tables.js'

describe.each([false, true])('with includePrerelease %s', (includePrerelease) =>
  testVerdicts({ dialect: 'blang', includePrerelease }, [
    ['1.2.3', '1.2.3+b', '1.2.4'],
    ['== 1.2.3', '1.2.3', '1.2.4'],
    ['!1.2.3 != 1.2.4', '1.2.3-rc 1.2.5', '1.2.3 1.2.4'],
    ['>1.0.0 <2.0.0 || >3.0.0 !4.2.1', '1.5.0 4.2.2', '2.5.0 4.2.1'],
    ['<2.0.0', '2.0.0-alpha', '2.0.0'],
    ['1.x', '1.0.0 2.0.0-alpha', '1.0.0-alpha 2.0.0'],
    ['1.x.x', '1.9.0', '2.0.0'],
    ['>1.2.x', '1.3.0', '1.3.0-rc'],
    ['<=1.2.x', '1.3.0-rc', '1.3.0'],
    ['<1.2.x', '1.2.0-rc', '1.2.0'],
    ['>1.0.0-next.1', '1.0.0-next.2', '1.0.0-next.1'],
  ]),
)

// prettier-ignore
testRefusals('blang', [
  ['', 'empty', 0, 'it is empty.'],
  ['>=1.2', 'missing-number', 5, 'a version needs three numbers ("1.2.0") or a wildcard ("1.2.x").'],
  ['v1.2.3', 'unexpected-character', 0, '"v" (character 1) may not stand before a version. Write "1.2.3".'],
  ['^1.x', 'unknown-operator', 0, '"^" is not one of its operators (=, ==, !=, !, <, <=, > and >=).'],
  ['! 1.0.0', 'unexpected-character', 1, 'no space may follow "!". Write "!1.0.0".'],
  ['x', 'misplaced-wildcard', 0, 'the major number cannot be a wildcard.'],
  ['1.*', 'misplaced-wildcard', 2, '"*" (character 3) is not its wildcard, "x". Write "1.x".'],
  ['!=1.2.x', 'misplaced-wildcard', 2, 'a wildcard cannot be excluded: use the alternatives "<1.2.0" and ">=1.3.0".'],
  ['>=1.2.x-rc', 'misplaced-label', 7, 'a prerelease label needs all three numbers before it.'],
  ['1.x||2.x', 'missing-separator', 3, '"||" needs a space on each side. Write "1.x || 2.x".'],
  ['1.x ||2.x', 'missing-separator', 4, '"||" needs a space on each side. Write "1.x || 2.x".'],
  ['1.x || || 2.x', 'missing-version', 7, 'a version is missing after "1.x ||".'],
  ['1.0.0 - 2.0.0', 'misplaced-hyphen', 6, '"-" (character 7) makes a hyphen range, and the dialect has none: use ">=" and "<=".'],
])

test.each([`=${'1'.repeat(4000)}`, `!=${'1'.repeat(4000)}.x`])(
  'a huge number does not make a huge message',
  (range) => {
    expect(() => parseRange(range, { dialect: 'blang' })).toThrow(/^.{1,600}$/)
  },
)
