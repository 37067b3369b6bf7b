import { describe } from '@jest/globals'
import { testRefusals, testVerdicts } from './tables.js'

testVerdicts({ dialect: 'cargo' }, [
  ['1.2.3', '1.2.3 1.9.0', '1.2.2 2.0.0'],
  ['0.2', '0.2.9', '0.3.0'],
  ['0.0.3', '0.0.3', '0.0.4'],
  ['0', '0.9.0', '1.0.0'],
  ['=1.2.3+b', '1.2.3', '1.2.4'],
  ['=1.2', '1.2.9', '1.3.0'],
  [' * ', '0.0.0 9.0.0', '1.0.0-rc'],
  ['1.2.*', '1.2.9', '1.3.0'],
  ['^1.2.x', '1.3.0', '2.0.0'],
  ['~1.2', '1.2.9', '1.3.0'],
  ['~ 1', '1.9.0', '2.0.0'],
  ['>1.2 , <=1.4', '1.3.0 1.4.9', '1.2.9 1.5.0'],
  ['>=1.0.0-alpha, <2.0.0', '1.0.0-beta', '1.1.0-beta'],
  ['^1.2.3, >=2.0.0-alpha', '', '2.0.0-beta'],
])

describe('unlike the crate', () =>
  testVerdicts({ dialect: 'cargo' }, [
    ['>=1.2, <1.2.5-rc.1', '1.2.5-alpha', ''],
    ['^1.2, >=1.2.0-alpha', '', '1.2.0-beta'],
    [Array(33).fill('1').join(), '1.0.0', '2.0.0'],
  ]))

describe('with includePrerelease', () =>
  testVerdicts({ dialect: 'cargo', includePrerelease: true }, [
    ['*', '1.0.0-rc', ''],
    ['^1.2', '1.5.0-rc', '1.2.0-rc 2.0.0-0'],
    ['<2', '1.5.0-rc', '2.0.0-rc'],
    ['<2.0.0', '2.0.0-rc', '2.0.0'],
  ]))

// prettier-ignore
describe('each with a cause of its own', () => testRefusals('cargo', [
  ['\0', 'control-character', 0, '"\\u0000" (character 1) is a control character.'],
  ['>= >= 1.2.3', 'repeated-operator', 3, '">" (character 4) starts a second operator where a version should be.'],
  ['>== 1.2.3', 'unknown-operator', 0, '">==" is not one of its operators (=, <, <=, >, >=, ~ and ^). Write ">= 1.2.3".'],
  ['a.0.0', 'not-a-number', 0, '"a" (character 1) stands where the major number should be.'],
  ['1.2.3-', 'empty-identifier', 6, 'the prerelease label has an empty part.'],
  ['>=', 'missing-version', 2, 'a version is missing after ">=".'],
  ['0.2*', 'misplaced-wildcard', 3, '"*" (character 4) is a wildcard, which must replace a whole number.'],
]))

// prettier-ignore
testRefusals('cargo', [
  [' ', 'empty', 0, 'it is empty.'],
  [',1', 'missing-version', 0, 'a version is missing before ",".'],
  ['1,', 'missing-version', 2, 'a version is missing after "1,".'],
  ['>=\t1', 'control-character', 2, '"\\t" (character 3) is a control character.'],
  ['>=v1.2', 'unexpected-character', 2, '"v" (character 3) may not stand before a version. Write ">=1.2".'],
  ['>=1 <2', 'missing-separator', 4, '"<" (character 5) starts a comparison with no comma before it. Write ">=1, <2".'],
  ['1 2', 'missing-separator', 2, '"2" (character 3) starts a comparison with no comma before it.'],
  ['1 || 2', 'wrong-separator', 2, '"|" (character 3) starts an alternative, and the dialect has none.'],
  ['1 - 2', 'misplaced-hyphen', 2, '"-" (character 3) makes a hyphen range, and the dialect has none: use ">=" and "<=".'],
  ['*, <2', 'misplaced-wildcard', 0, 'a wildcard for the major number must be the whole range.'],
  ['*.*', 'misplaced-wildcard', 0, 'a wildcard for the major number must be the whole range.'],
  ['1.2.*-rc', 'misplaced-label', 5, 'a prerelease label needs all three numbers before it.'],
  ['1.2+b', 'misplaced-label', 3, 'build metadata needs all three numbers before it.'],
])
