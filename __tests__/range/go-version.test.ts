import { describe } from '@jest/globals'
import { testRefusals, testVerdicts } from './tables.js'

testVerdicts({ dialect: 'go-version' }, [
  ['1.2', '1.2.0', '1.2.1'],
  ['> v1.2', '1.2.1', '1.2.0'],
  ['<=\t1.2', '1.2.0', '1.2.1'],
  ['>= 1, < 2, != 1.5', '1.0.0 1.5.1', '0.9.0 1.5.0 2.0.0'],
  ['~> 1.2.3', '1.2.3 1.2.9', '1.2.2 1.3.0'],
  ['~> 1.2', '1.2.0 1.9.0', '1.1.9 2.0.0'],
  ['~> 0.0', '0.9.0', '1.0.0'],
  ['~> 1', '1.0.0 9.0.0', '0.9.0'],
  ['>= 2.1-alpha', '2.1.0-beta 2.2.0', '2.2.0-beta'],
  ['>= 1.0.0-alpha, < 2.0.0', '1.0.0', '1.0.0-beta'],
  ['>= 1.0.0-alpha, < 2.0.0-rc', '1.0.0', '1.0.0-beta 2.0.0-beta'],
  ['>= 1.0.0-alpha, < 1.0.0', '', '1.0.0-beta'],
  ['>= 1.0.0-alpha, < 1.0.0-rc, != 3', '1.0.0-beta', '1.0.0-rc'],
  ['!= 1.0.0', '2.0.0-rc.1', '1.0.0+b'],
  ['= 1.0.0-rc', '1.0.0-rc', '1.0.0'],
  ['~> 1.2.3-beta', '1.2.3-rc', '1.2.3 1.2.4 1.2.4-rc'],
  ['> 1.0.0-alpha', '1.0.0-alpha.beta', '1.0.0-alpha'],
])

describe('with includePrerelease', () =>
  testVerdicts({ dialect: 'go-version', includePrerelease: true }, [
    ['>= 1.2', '3.1.0-alpha', '1.2.0-rc'],
    ['~> 1.2', '1.5.0-rc', '2.0.0-alpha'],
    ['< 2', '2.0.0-alpha', '2.0.0'],
    ['~> 1.2.3-beta', '1.2.4-rc', '1.2.3 1.3.0-0'],
  ]))

// prettier-ignore
testRefusals('go-version', [
  ['', 'empty', 0, 'it is empty.'],
  ['^1.2', 'unknown-operator', 0, '"^" is not one of its operators (=, !=, <, <=, >, >= and ~>).'],
  ['<> 1.2', 'unknown-operator', 0, '"<>" is not one of its operators (=, !=, <, <=, >, >= and ~>). Write "!= 1.2".'],
  ['1.x', 'misplaced-wildcard', 2, '"x" (character 3) is a wildcard, and the dialect has none.'],
  ['>= 1; < 2', 'wrong-separator', 4, 'comparisons are joined by a comma, not by ";".'],
  ['1.2.3-', 'empty-identifier', 6, 'the prerelease label has an empty part.'],
  ['01.2.3', 'leading-zero', 0, 'the major number has a leading zero. Write "1.2.3".'],
  ['1.0beta', 'misplaced-label', 3, '"b" (character 4) starts a label with no "-" before it. Write "1.0.0-beta".'],
  ['~> 1.0.0.0', 'extra-number', 9, 'a version in a range has at most three numbers.'],
])
