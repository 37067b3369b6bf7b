// Each rule of the learning's tables, on the example in its comment, and where it must stay silent.
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { MAIN_PACKAGE_RULES } from '../../src/conventions/main-prefix.js'
import { FOLDER_RULES } from '../../src/conventions/package-prefix.js'
import { FIRST_RULES } from '../../src/conventions/prefix.js'
import { decide } from '../../src/conventions/rule.js'
import { SCHEME_RULES } from '../../src/conventions/scheme.js'
import { learnSeries } from '../../src/conventions/series.js'
import { plainScheme, plainSeries } from '../../src/conventions/shortcut.js'
import { HIGHER_SERIES_RULES, LOWER_SERIES_RULES, successionOf } from '../../src/conventions/succession.js'
import { NEW_PREFIX_RULES } from '../../src/conventions/written-prefix.js'
import { evidenceOn, learn } from './evidence.js'
import { crate, having, npm, pom, python } from './project.js'

const idsOf = (...tables) => new Set(tables.flat().map(({ id }) => id))
const ui = (version) => npm('ui', version, 'packages/ui')
const inFolder = { folder: 'packages/ui', siblings: ['packages/ui'] }
const pubspec = (version, more = '') => ({ 'pubspec.yaml': `name: kit\nversion: ${version}\n${more}` })
const julia = (version) => ({ 'Project.toml': `name = "Kit"\nversion = "${version}"\n` })
const R = { DESCRIPTION: 'Package: kit\nVersion: 1.3-1\n' }
const PLUGIN = { 'kit.php': '<?php\n/*\n * Plugin Name: Kit\n * Version: 1.11\n */\n' }

const PREFIXES = [
  ['numbered-series', 'r60, r61, r62', 'r62', 'r'],
  ['numbered-series', 'r32, r33, r34, r34.1', 'r34.1', 'r'],
  [
    'numbered-series',
    'RELEASE.2025-07-21T05-28-08Z, RELEASE.2025-08-13T08-35-41Z',
    'RELEASE.2025-09-01T00-00-00Z',
    'RELEASE.',
  ],
  ['numbered-series', 'libgit2-7, libgit2-8', 'libgit2-9', 'libgit2-'],
  ['numbered-series', 'v60, v61, v62, tool-1.0.0', 'v62.1', ''],
  ['numbered-series', 'r1', 'r2', 'r', { scheme: 'natural' }],
  ['only-numbered-series', 'r61, r62', '63', 'r'],
  ['only-numbered-series', 'r61, r62, build-7, build-8', '63', 'r'],
  ['first-number', '', 'r1', 'r', { scheme: 'natural' }],
  ['no-prefixes', 'v1.1.0, v1.2.0', 'v1.3.0', ''],
  ['no-prefixes', 'build-1, build-2, build-3, v3.1.0', 'v4', ''],
  ['no-prefixes', 'r61', 'r62', ''],
  ['former-prefix', 'kit-1.0.0, kit-parent-1.1.0, kit-parent-1.2.0', 'kit-1.0.1', 'kit-parent-'],
  ['second-try', 'v1.8.0, v1.9.0, app-1.3.0', 'app-1.3.1', 'app-'],
  ['second-try', 'ui@2.0.0 api@7.0.0, iu@1.0.0', 'iu@1.0.1', 'iu@'],
  ['known-prefix', 'v1.8.0, v1.9.0, tool-1.3.0', 'tool-1.3.1', 'tool-'],
  ['known-prefix', 'v1.9.0, app-1.3.0, app-1.3.1', 'app-1.3.2', 'app-'],
  ['known-prefix', 'v1.9.0, app-2.0.0', 'app-2.0.1', 'app-'],
  ['known-prefix', 'uix@1.0.0, ui@2.0.0', 'uix@1.0.1', 'uix@'],
  ['known-prefix', 'ui@2.0.0', 'ui@2.1.0', 'ui@'],
  ['no-version', 'ui@2.0.0', 'nightly', ''],
  ['open-to-packages', '', 'kit-v1.0.0', 'kit-'],
  ['open-to-packages', 'ui@1.0.0 api@1.0.0 cli@1.0.0', 'docs@1.0.0', 'docs@'],
  ['go-module', having('v1.0.0', { 'sdk/go.mod': 'module kit/sdk\n' }), 'sdk/v0.1.0', 'sdk/'],
  ['declared-package', having('ui@1.0.0', npm('api', '1.0.0', 'packages/api')), 'api@1.0.0', 'api@'],
  ['declared-package', having('v1.0.0 ui@1.0.0', npm('uix', '1.0.0', 'packages/uix')), 'uix@1.0.0', 'uix@'],
  ['unknown-prefix', having('', { 'sdk/go.mod': 'module kit/sdk\n' }), 'sdk/v0.1.0', '', { previousVersion: 'v1.0.0' }],
  ['former-prefix', 'v0.9.0, release-1.0.0, release-1.1.0, v1.2.0', 'release-1.1.1', ''],
  ['known-prefix', 'release-1.0.0, v1.0.5, release-1.1.0, v1.2.0', 'release-1.1.1', 'release-'],
  ['former-prefix', 'v1.0.0, v.1.1.0, v1.2.0', 'v.1.1.1', ''],
  ['misspelt-prefix', 'ui@2.0.0', 'iu@2.1.0', 'ui@'],
  ['misspelt-prefix', `${'a'.repeat(60)}b@2.0.0 b@1.0.0 c@1.0.0`, `${'a'.repeat(61)}@2.1.0`, `${'a'.repeat(60)}b@`],
  ['unknown-prefix', 'v1.2.0', 'app-1.3.0', ''],
  ['released-together', ['ui@1.0.0', having('v2.0.0', ui('2.0.0'))], '2.1.0', '', inFolder],
  ['package-name', having('ui@2.0.0', ui('2.0.0')), '2.1.0', 'ui@', inFolder],
  ['sat-out', [having('v2.0.0', ui('2.0.0')), 'v2.1.0'], '2.0.0', '', inFolder],
  ['like-siblings', having('api-v5.0.0', ui('1.0.0')), '1.0.0', 'ui-', inFolder],
  ['joins-bare-tags', ['v2.0.0', having('', ui('2.1.0'))], '2.1.0', '', inFolder],
  ['like-its-ecosystem', having('', ui('1.0.0')), '1.0.0', 'ui@', inFolder],
  ['like-its-ecosystem', having('', crate('ui', '1.0.0', 'packages/ui')), '1.0.0', 'ui-', inFolder],
  ['bare-on-top', 'v2.0.0, tool@0.3.0', '2.0.1', ''],
  ['previous-version', '', '1.3.0', 'kit-', { previousVersion: 'kit-1.2.0' }],
  ['next-bare-tag', 'v2.4.1, create-kit@2.5.0, v2.4.2', 'v2.4.2', ''],
  ['manifest-version', having('core-2.0.0 tool-7.0.0', npm('kit', '2.0.0')), '2.0.1', 'core-'],
  ['undecided', 'core-v1.1.0 sheet-v3.1.0', '3.1.1', ''],
  ['undecided', '20190101, 20190201, 20190301, a-1.0.0 b-1.0.0', '1.1.0', ''],
  ['voted-release', 'app-1.2.0-RC1, rel/app-1.2.0, app-1.3.0-RC1', '1.3.0', 'rel/app-'],
  ['own-name', 'app-1.2.0-RC1, tool/1.2.0, app-1.3.0-RC1', '1.3.0', 'app-'],
  ['own-name', 'app-1.2.0-RC1, rel/app-1.2.0 app-1.2.0, app-1.3.0-RC1', '1.3.0', 'app-'],
  ['own-name', 'app-1.1.0, rel/app-1.2.0, app-1.3.0-RC1', '1.3.0', 'app-'],
  ['bare-in-use', 'v1.0.0, v1.5.0 otel/v1.5.0', 'v1.5.0', ''],
  ['undecided', 'tool@3.0.0, v1.0.0', '3.0.0', ''],
  ['bare-in-use', 'tool@3.0.0, v1.0.0', '3.0.0', '', { file: 'VERSION' }],
  ['bare-in-use', 'tool@3.0.0, v1.0.0, v1.0.5', 'v1.0.5', ''],
  ['bare-in-use', 'v7.0.0, app-1.0.0, app-1.1.0, app-1.2.0', '5.0.0', ''],
  ['bare-in-use', 'v2019.1.0, app-1.0.0, app-1.1.0, app-1.2.0, v1.3.0', '1.4.0', ''],
  ['took-over', 'v1.0.0, kit-1.3.0, kit-1.4.0, kit-1.5.0', '1.6.0', 'kit-'],
  ['undecided', [having('v1.0.0', npm('kit', '1.0.0', '', { private: true })), 'core-1.1.0'], '1.2.0', ''],
  [
    'undecided',
    [having('v1.0.0', npm('kit', '1.0.0', '', { private: true })), 'a-1.3.0 b-1.3.0, a-1.4.0 b-1.4.0, a-1.5.0 b-1.5.0'],
    '1.6.0',
    '',
  ],
  ['took-over', 'v1.3.0, app-2.0.0', '2.0.1', 'app-'],
  ['took-over', 'v2.4.1, app@2.5.0, v2.4.2', 'v2.4.2', 'app@'],
  ['bare-in-use', 'tool@2.3.0, v2.0.0', '2.0.1', ''],
  ['own-name', 'app/2.0.0 tool/7.0.0', '2.0.1', 'app/'],
  ['only-series', 'kit-v1.0.0, kit-v2.0.0', '2.0.1', 'kit-'],
  ['first-of-its-own', having('tool@7.0.0', npm('kit', '1.0.0'), npm('tool', '7.0.0', 'tool')), '1.0.0', ''],
]

const SUCCESSIONS = [
  ['other-scheme', 'v1.2.0, kit-1.3.0-1, kit-1.4.0-1, kit-1.5.0-1', 'kit-', '1.3.0', 'separate'],
  ['far-above-with-manifest', ['v1.3.0', having('kit-5.0.0', pom('5.0.0', 'gadget'))], 'kit-', '2.0.0', 'unclear'],
  ['far-above', 'v2.0.0, tool@9.0.0', 'tool@', '2.0.1', 'separate'],
  ['tagged-along', 'v1.0.0, v1.1.0 otel/v1.1.0', 'otel/', 'v1.1.0', 'separate'],
  ['order-unseen', 'v1.3.0, app-2.0.0', 'app-', '2.0.1', 'unclear', { isBlind: true }],
  ['outlived-a-straggler', 'v1.3.0, app-1.4.0, v1.3.1, app-1.5.0, app-1.6.0, app-2.0.0', 'app-', '2.0.1', 'unclear'],
  ['already-ahead', 'v1.3.0, kit-1.4.0, v1.3.1, kit-1.5.0, kit-1.6.0, kit-2.0.0', 'kit-', '2.0.1', 'separate'],
  ['already-ahead', 'app-1.4.0, v1.1.0, v1.2.0, v1.3.0, app-1.5.0, app-1.6.0, app-2.0.0', 'app-', '2.0.1', 'separate'],
  [
    'own-name',
    'v1.7.0, app@1.0.0, v1.8.0, v1.9.0, v2.0.0, app@2.3.0, app@2.4.0, app@2.5.0',
    'app@',
    '2.6.0',
    'took-over',
  ],
  ['own-name', 'v1.5.0-1, app-1.6.0-1, app-1.7.0-1, app-1.8.0-1', 'app-', '1.9.0', 'took-over'],
  [
    'three-releases-since',
    [having('v2.0.0', npm('app', '0.0.0')), 'kit@3.0.0, kit@3.1.0, kit@3.2.0'],
    'kit@',
    '3.2.1',
    'took-over',
  ],
  ['lower', 'v7.0.0, ~kit-1.0.0, ~kit-1.1.0, ~kit-1.2.0', 'kit-', '1.3.0', 'separate'],
  ['already-ahead', 'tool@2.3.0, v2.0.0', 'tool@', '2.0.1', 'separate'],
  ['own-name', 'v1.3.0, app-2.0.0', 'app-', '2.0.1', 'took-over'],
  ['side-by-side', 'v1.7.0, tool@1.0.0, v1.8.0, v1.9.0, v2.0.0, tool@2.3.0', 'tool@', '2.0.1', 'separate'],
  ['too-early-to-tell', 'v1.0.0, kit-1.1.0, kit-1.2.0', 'kit-', '1.3.0', 'unclear'],
  ['too-early-to-tell', 'v1.7.0, app@1.0.0, v1.8.0, v1.9.0, v2.0.0, app@2.3.0', 'app@', '2.0.1', 'unclear'],
  [
    'manifest-stayed',
    [having('v2.0.0', npm('app', '2.0.0')), 'tool@3.0.0, tool@3.1.0, tool@3.2.0'],
    'tool@',
    '2.0.1',
    'separate',
  ],
  ['three-releases-since', 'v1.3.0, kit-1.4.0, kit-1.5.0, kit-2.0.0', 'kit-', '2.0.1', 'took-over'],
  ['version-not-its-own', 'v2.0.0, tool@0.3.0', 'tool@', '2.0.1', 'separate'],
  ['superseded', 'v2019.1.0, app-1.0.0, app-1.1.0, app-1.2.0, v1.3.0', 'app-', '1.4.0', 'separate'],
  ['started-again', 'v7.0.0, app-1.0.0, app-1.1.0, app-2.0.0', 'app-', '2.0.1', 'took-over'],
  ['may-have-started-again', '~v7.0.0, kit-1.0.0, kit-1.1.0, kit-1.2.0', 'kit-', '1.3.0', 'unclear'],
  ['lower', 'v2.0.0, tool@0.1.0, tool@0.2.0, tool@0.3.0', 'tool@', '0.4.0', 'separate'],
]

const revisionsOf = (number, count) => Array.from({ length: count }, (_, at) => `${number}-${at + 1}`).join(',')
const SCHEMES = [
  ['python-file', having('v1.2.0', python('1.3.0rc1')), '1.3.0rc1', 'pep440', { file: 'pyproject.toml' }],
  ['numbers-or-dates', 'r59, r60, r61', 'r61', 'natural'],
  ['numbers-or-dates', '2025-07-22, 2025-08-05', '2025-08-12', 'natural'],
  ['numbers-or-dates', '2025-07-22, 2025-08-05, 2025-08-12', '2025.9.1', 'natural'],
  ['numbers-or-dates', '2026a, 2026b', '2026c', 'natural'],
  ['numbers-or-dates', '98.v2c3a_12b_, 99.vf0a_2e6', '104.va_622b_1', 'natural'],
  ['numbers-or-dates', 'v32, v33, v34, v34.1', 'v34.2', 'natural'],
  ['numbers-or-dates', [having('v7', python()), 'v8'], 'v9', 'natural'],
  ['only-revisions', '1.5.5-11, 1.5.6-1', '1.5.7-1', 'natural'],
  ['only-revisions', '1.5.5-11, 1.5.6-1, 1.5.7-1', '1.5.7', 'natural'],
  ['only-revisions', `1.5.5-1, 1.5.6-1, ${revisionsOf('1.5.7', 25)}`, '1.5.7-26', 'natural'],
  ['revisions-follow', '3.5, 3.5a, 3.6', '3.6a', 'natural'],
  ['revisions-follow', '3.5, 3.5a, 3.6, 3.6a', '3.7', 'natural'],
  ['revisions-follow', '6.0.4, 6.0.4-1, 6.1.3, 6.1.3-1', '7.0.0', 'natural'],
  ['r-dash', having('v1.3-1', R), '1.3-2', 'natural'],
  ['r-dash', having('1.0.13', R), '1.0.13-1', 'natural'],
  ['r-dash', having('1.3-2', R), '1.4.0', 'natural'],
  ['jvm-and-ruby-order', having('1.11.0-beta2', { 'project.clj': '' }), '1.11.0-RC1', 'loose'],
  ['jvm-and-ruby-order', having('1.11.0-RC1', pom('1.11.0-RC1')), '1.11.0-beta3', 'loose'],
  [
    'jvm-and-ruby-order',
    having('1.0.0', pom('1.1.0-rc10')),
    '1.1.0-rc10',
    'loose',
    { file: 'pom.xml', onBase: '1.1.0-rc9' },
  ],
  ['dart-build', having('v1.2.0', pubspec('1.2.0')), '1.2.0+1', 'loose'],
  ['dart-build', [having('v1.2.0', pubspec('1.2.0')), having('v1.2.0+1', pubspec('1.2.0+1'))], '1.2.0+2', 'loose'],
  ['dart-build', having('', pubspec('1.2.0+1')), '1.2.0+1', 'loose', { file: 'pubspec.yaml', onBase: '1.2.0' }],
  [
    'dart-build',
    having('kit-v1.2.0', { 'kit/pubspec.yaml': pubspec('1.2.0')['pubspec.yaml'] }),
    'kit-v1.2.0+1',
    'loose',
  ],
  ['rebuilds', having('v1.2.0', npm('kit', '1.2.0')), '1.2.0+1', 'semver'],
  ['rebuilds', having('v1.2.0', pubspec('1.2.0+7')), '1.2.0+8', 'semver'],
  ['rebuilds', having('v1.2.0', pubspec('1.2.0', 'publish_to: none\n')), '1.2.0+1', 'semver'],
  ['rebuilds', '1.0.0, 1.0.0+1, 1.1.0, 1.1.0+1, 1.2.0', '1.2.0+1', 'loose'],
  ['all-semver', 'v1.2.0', 'v1.3.0', 'semver'],
  ['all-semver', '1.11.0-beta2', '1.11.0-RC1', 'semver'],
  ['all-semver', '20190101, 20190201, 20190301, v1.0.0', 'v1.1.0', 'semver'],
  ['all-semver', 'v1.0.0, v1.1.0, 2024_01_05', 'v1.2.0', 'semver'],
  ['all-semver', 'v1.2.2, v1.2.3', 'v1.2.3-1', 'semver'],
  ['all-semver', '1.5.6-1', '1.5.7-1', 'semver'],
  ['all-semver', '1.5.5-1, 1.5.6 1.5.6-1, 1.5.7-1', '1.5.8-1', 'semver'],
  ['all-semver', '1.1.0 1.1.0-slim, 1.2.0 1.2.0-slim', '1.3.0', 'semver'],
  ['all-semver', '1.1.0-pr.4, 1.1.0, 1.2.0-pr.7, 1.2.0', '1.3.0-pr.9', 'semver'],
  ['all-semver', 'v1.1.0, v1.1.0-0, v1.2.0, v1.2.0-0', 'v1.3.0-0', 'semver'],
  ['no-version', 'v1.2.0', 'nightly', 'semver'],
  ['no-version', 'v2.2.0', '2.3.x', 'semver'],
  ['no-version', 'v8', 'v9', 'semver'],
  ['no-version', 'v1.0.0 v1, v2.0.0 v2, v3.1.0 v3', 'v4', 'semver'],
  ['no-version', 'v1.1, v1, v2.1, v2, v3.1, v3', 'v4', 'semver'],
  ['no-version', '1a2b3c4, 2b3c4d5', '3c4d5e6', 'semver'],
  ['home-assistant', having('0.0.9', { 'hacs.json': '{}' }), '0.0.10b0', 'pep440'],
  ['two-numbers', having('v1.10.2', julia('1.10.2')), '1.11', 'loose'],
  ['two-numbers', ['v1.10.2', having('v1.11', julia('1.11'))], '1.11.1', 'loose'],
  ['two-numbers', having('1.10.2', PLUGIN), '1.11', 'loose'],
  ['typo', having('v1.10.2', julia('1.10.2')), '1.103', 'semver'],
  ['typo', having('v4.1.4', pom('4.1.4')), 'v4.15', 'semver'],
  ['typo', 'v4.1.4', 'v4.01.5', 'semver'],
  ['typo', '2026.12.21', '2027.1', 'semver'],
  ['typo', 'v1.2.3', '2027.01.05', 'semver'],
  ['no-habit', '2026.12.21', '2027.1.5rc1', 'semver'],
  ['typo', '1.5.5-11, 1.5.6-1, 1.5.7-1', '1.58-1', 'semver'],
  ['ecosystem', having('4.2.6', pom('4.2.6')), '4.2.7.Final', 'loose'],
  ['ecosystem', having('5.5.0', python()), '5.6.0rc2', 'pep440'],
  ['habit', 'jq-1.6, jq-1.7', 'jq-1.8', 'loose'],
  ['habit', '20190101, 20190201, 20190301, v1.0, v1.1', 'v1.2', 'loose'],
  ['calendar', '2026.12.21', '2027.01.05', 'loose'],
  ['calendar', '2026.12.21, 2027.01.05', '2027.10.10', 'loose'],
  ['underscores', '', 'rel_1_0_0', 'loose'],
  ['no-habit', 'v1.2.0', 'v1.3.0rc1', 'semver'],
  ['no-habit', '0.0.9', '0.0.10b0', 'semver'],
]

describe('the prefix', () => {
  test.each(PREFIXES.map((row) => [row]))('%j', async ([rule, history, text, prefix, options]) => {
    expect((await learn(history, text, options)).prefix).toMatchObject({ rule, prefix })
  })

  test('has an example of each rule', () => {
    const all = idsOf(FIRST_RULES, NEW_PREFIX_RULES, FOLDER_RULES, MAIN_PACKAGE_RULES)
    expect(new Set(PREFIXES.map(([rule]) => rule))).toEqual(all)
  })
})

describe('another series beside the bare tags', () => {
  test.each(SUCCESSIONS.map((row) => [row]))('%j', async ([rule, history, prefix, text, relation, options]) => {
    const { evidence } = await evidenceOn(history, text, options)
    const [[other], [current]] = [evidence.series([prefix]), evidence.series([''])]
    expect(await decide(() => successionOf(other, current, evidence))).toEqual({ rule, relation })
  })

  test('has an example of each rule', () => {
    expect(new Set(SUCCESSIONS.map(([rule]) => rule))).toEqual(idsOf(HIGHER_SERIES_RULES, LOWER_SERIES_RULES))
  })
})

describe('the scheme', () => {
  test.each(SCHEMES.map((row) => [row]))('%j', async ([rule, history, text, scheme, options]) => {
    expect((await learn(history, text, options)).scheme).toMatchObject({ rule, scheme })
  })

  test('has an example of each rule', () => {
    expect(new Set(SCHEMES.map(([rule]) => rule))).toEqual(idsOf(SCHEME_RULES))
  })
})

test('the shortcut for a plain version chooses what the tables would', async () => {
  const number = fc.integer({ min: 0, max: 3 })
  const ending = fc.constantFrom(
    '.0',
    '.0',
    '.1',
    '.1',
    '.2',
    '',
    '.0-1',
    '.0-rc.1',
    '.3-rc.10',
    '.3-beta.2',
    '.3-RC2',
    '.3-beta1',
    '.3rc1',
    '.1a',
    '.0+1',
    '.x',
    '.0.1',
  )
  const tag = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.tuple(number, number, ending).map(([major, minor, rest]) => `v${major}.${minor}${rest}`),
    },
    { weight: 1, arbitrary: fc.constantFrom('v1', 'v2', 'v3', 'r7', '1_2_0', '2020-01-05', 'ui@2.0.0', 'nightly') },
  )
  const taken = { stable: 0, prerelease: 0, schemeAlone: 0 }
  const agrees = async (tags, [major, minor, label], [prefix, tagPrefix]) => {
    // Beside pom.xml, labels are put in Maven's order where that differs.
    const history = [
      { tags: '', files: { 'pom.xml': '<project/>' } },
      ...tags.map((tag) => (tag.startsWith('v') ? prefix + tag : tag)),
    ]
    const { given, evidence } = await evidenceOn(history, `${prefix}v${major}.${minor}.3${label}`, { tagPrefix })
    const byTables = await learnSeries(given, evidence, () => undefined)
    expect(JSON.stringify(await learnSeries(given, evidence))).toBe(JSON.stringify(byTables))
    const quick = plainSeries(given)
    if (quick) expect(quick).toEqual(byTables)
    if (quick) taken[label ? 'prerelease' : 'stable']++
    else if (plainScheme(given, byTables.series)) taken.schemeAlone++
  }
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(tag, { maxLength: 8 }),
      fc.tuple(
        fc.integer({ min: 1, max: 4 }),
        number,
        fc.constantFrom('', '', '-rc.2', '-alpha.1', '-beta.3', '-beta10'),
      ),
      fc.constantFrom(['', ''], ['', 'v'], ['ui-', ''], ['kit-', ''], ['r', '']),
      agrees,
    ),
    { seed: 7, numRuns: 3000 },
  )
  for (const count of Object.values(taken)) expect(count).toBeGreaterThan(60)
})
