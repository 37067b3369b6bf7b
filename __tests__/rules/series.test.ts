import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { globMatcher } from '../../src/rules/glob.js'
import { isOtherPackage } from '../../src/rules/own-tag.js'
import { guessReading, prefixOf, versionOfTag } from '../../src/rules/series.js'
import { SEEDED } from '../support/arbitraries.js'

const series = (prefix, ...ignored) => ({ prefix, scheme: 'semver', isIgnored: globMatcher(ignored) })

test.each([
  ['', 'V1.2.3', '1.2.3'],
  ['', 'v2234', undefined],
  ['', 'untagged-96fc', undefined],
  ['', 'v1.2.3-nightly', undefined],
  ['tokio-', 'tokio-v1.0.0', '1.0.0'],
  ['tokio-', 'tokio-util-0.7.0', undefined],
  ['tokio-', 'other-1.0.0', undefined],
])('under the prefix %j, %s holds %s', (prefix, tag, version) => {
  expect(versionOfTag(series(prefix, '*-nightly'), tag)?.toString()).toBe(version)
})

test.each([
  ['v1.0.0', ''],
  ['@acme/ui@2.0.0-rc.1', '@acme/ui@'],
  ['client/v2/v2.305.0', 'client/v2/'],
  ['kit_3d-1.0.0-2.0.0', 'kit_3d-'],
  ['go1.21.0', undefined],
])('* takes from %s the prefix %j', (tag, prefix) => expect(prefixOf(tag, 'semver')).toBe(prefix))

test.each([
  ['go1.21.0', 'go', 'semver'],
  ['dev1.2.3', 'dev', 'semver'],
  ['jq-v1.7', 'jq-', 'loose'],
  ['v1.2.3.4', '', 'loose'],
])('%s reads with the prefix %j under %s', (tag, prefix, scheme) => {
  expect(guessReading(tag, 'semver')).toMatchObject({ prefix, version: { scheme } })
})

test.each([
  ['kit-', 'kit-util-0.7.0', true],
  ['kit-', 'kit-3d-1.0.0', true],
  ['kit-', 'v1.0.0', true],
  ['kit-', 'docs/2026.1', true],
  ['kit-', 'docs/v1', true],
  ['client/', 'client/v2/v2.305.0', true],
  ['kit-', 'kit-v1,2.3', false],
  ['kit-', 'kit-v1-2.3', false],
  ['kit-', 'kit-ver1.2.3', false],
  ['kit-', 'kit-1.04.0', false],
  ['kit-', 'kit-v.1.0.0', false],
  ['kit-', 'Kit/1.0.0', false],
  ['kit-', 'nightly', false],
  ['kit', 'kit/v1.0.0', false],
  ['v', '1.0.0', false],
  ['', 'kit-1.0.0', false],
])('under the prefix %j, %s is another package’s: %s', (prefix, tag, isOther) => {
  expect(isOtherPackage(tag, series(prefix))).toBe(isOther)
})

test('a glob matches as the regular expression that it stands for', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 })
  const property = fc.property(text('a', 'b', '.', '*', '?'), text('a', 'b', '.', '/', '😀'), (glob, name) => {
    const pattern = new RegExp(`^${glob.replaceAll('.', '\\.').replaceAll('?', '.').replaceAll('*', '.*')}$`, 'u')
    return globMatcher([glob])(name) === pattern.test(name)
  })
  fc.assert(property, { ...SEEDED, numRuns: 20_000 })
})

test('a glob of many stars does not backtrack', () => {
  expect(globMatcher([`${'*a'.repeat(200)}*b*`])('a'.repeat(100_000))).toBe(false)
})
