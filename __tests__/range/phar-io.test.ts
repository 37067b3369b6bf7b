import { describe } from '@jest/globals'
import { testRefusals, testVerdicts } from './tables.js'

describe.each([false, true])('with includePrerelease %s', (includePrerelease) =>
  testVerdicts({ dialect: 'phar-io', includePrerelease }, [
    ['*', '0.0.0-0 9.0.0', ''],
    ['v1.2.3', '1.2.3 1.2.3+b', '1.2.4 1.2.3-rc'],
    ['1.2', '1.2.0-alpha 1.2.9', '1.1.9 1.3.0-alpha'],
    ['1.2-rc', '1.2.0-alpha 1.2.9', '1.3.0'],
    ['1.*.*', '1.0.0-alpha 1.9.0', '2.0.0-alpha'],
    ['^1.0', '1.0.0 1.5.0-beta', '1.0.0-rc.1 2.0.0-alpha'],
    ['^1.2-beta', '1.2.0-rc', '1.2.0-alpha'],
    ['^0.3', '0.3.9', '0.4.0'],
    ['^0.0.3', '0.0.3', '0.0.4'],
    ['~1.2.3', '1.2.9', '1.2.2 1.3.0-alpha'],
    ['~1.2', '1.9.0', '1.1.0 2.0.0'],
    ['~0.2', '0.2.9', '0.3.0'],
    ['^1|~3 || 5.*', '1.9.0 3.9.0 5.0.0', '2.0.0 4.0.0'],
    [' >=1.0.0 <1.1.0 ', '1.0.0 1.1.0-rc', '1.0.0-rc 1.1.0'],
    ['>1.2 <=1.4', '1.2.1 1.4.0', '1.2.0 1.4.1'],
    ['^1.0.0-alpha', '1.0.0-alpha.0 1.0.0-next', '1.0.0-0'],
  ]),
)

// prettier-ignore
testRefusals('phar-io', [
  ['', 'empty', 0, 'it is empty.'],
  ['~>1.2', 'unknown-operator', 0, '"~>" is not one of its operators (=, <, <=, >, >=, ~ and ^).'],
  ['>= 1.0 < 2.0', 'unexpected-character', 2, 'no space may follow ">=". Write ">=1.0 <2.0".'],
  ['1.x', 'misplaced-wildcard', 2, '"x" (character 3) is not its wildcard, "*". Write "1.*".'],
  ['^1.*', 'misplaced-wildcard', 1, 'a wildcard takes no operator.'],
  ['1.*.3', 'misplaced-wildcard', 4, 'the patch number follows a wildcard.'],
  ['1..2', 'missing-number', 2, 'the minor number is missing.'],
  ['1.2.3.4', 'extra-number', 6, 'a version in a range has at most three numbers.'],
  ['^1.0, ^2.0', 'wrong-separator', 4, 'comparisons are joined by a space, not by ",".'],
  ['^1.0 |', 'missing-version', 6, 'a version is missing after "^1.0 |".'],
])
