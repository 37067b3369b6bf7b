// A version that has a prefix belongs to the series with that prefix.
import { describe, expect, test } from '@jest/globals'
import {
  check,
  crate,
  draft,
  having,
  npm,
  ok,
  pom,
  push,
  python,
  QUIET,
  refused,
  told,
  type,
  warning,
} from './project.js'

describe('a prefix may end anyhow', () => {
  const PREFIXES = [
    'ui@',
    '@acme/ui@',
    'sdk/log/v',
    'kit-parent-',
    'r',
    'v/',
    'go',
    'kit_v',
    'log4j-',
    'lib-3.11-v',
    'ver.',
    'dev-',
  ]
  const all = (version) => PREFIXES.map((prefix) => prefix + version).join(' ')
  const HISTORY = ['v9.0.0', all('2.1.0'), all('2.2.0')]

  test.each(PREFIXES)('%s', async (prefix) => {
    expect(await check(HISTORY, { tag: `${prefix}2.2.0` })).toMatchObject(
      ok(`${prefix}2.1.0`, {
        version: '2.2.0',
        tagPrefix: prefix.replace(/(?<=[/_-])v$/, ''),
        scheme: 'semver',
        ...QUIET,
      }),
    )
    expect(await type(HISTORY, `${prefix}2.1.1`)).toMatchObject({ status: 'regression', previousTag: `${prefix}2.2.0` })
  })

  test.each([
    ['kit-1.0.0, kit-util-5.0.0', 'kit-1.0.1', ok('kit-1.0.0')],
    ['kit-5.0.0, kit-util-1.0.0', 'kit-util-1.0.1', ok('kit-util-1.0.0')],
    ['kit-v1.0.0', 'kit-1.0.0', refused('duplicate', 'kit-v1.0.0')],
    ['ui@1.0.0', 'ui@1.1.0-rc.1.2.3', ok('ui@1.0.0', { prerelease: 'rc.1.2.3' })],
    ['v1.0.0', 'v1.1.0-for-2.0.0', ok('v1.0.0', { tagPrefix: '' })],
    ['1.0.0/cli-1.0.0', '1.0.0/cli-1.1.0', ok('1.0.0/cli-1.0.0')],
    ['ui@1.0.0', 'ui@1.1', refused('invalid-version', '1.1.0')],
    ['jq-1.6, jq-1.7', 'jq-1.8', ok('jq-1.7', { scheme: 'loose' })],
  ])('after %s, the tag %s', async (history, tag, expected) => {
    expect(await push(history, tag)).toMatchObject(expected)
  })

  test('a typed version and a draft have their series too', async () => {
    const history = 'v9.0.0, ui@2.1.0'
    expect(await type(history, 'refs/tags/ui@2.1.1')).toMatchObject(ok('ui@2.1.0', { tag: 'ui@2.1.1' }))
    expect(await draft(history, 'ui@2.1.1')).toMatchObject(ok('ui@2.1.0', { tag: 'ui@2.1.1' }))
    expect(await draft(history, 'ui@2.0.9')).toMatchObject({ status: 'regression' })
  })

  test('a bare version takes the prefix of the tag beside it', async () => {
    expect(await push('v9.0.0, ui@2.1.0', 'ui@2.2.0', { version: '2.2.0' })).toMatchObject(ok('ui@2.1.0'))
  })
})

describe('underscores between the numbers', () => {
  const REL = 'rel_1_9_0, rel_1_10_0'
  test.each([
    ['a tag', () => push(REL, 'rel_1_10_1'), ok('rel_1_10_0', { tagPrefix: 'rel_', minor: 10, patch: 1, ...QUIET })],
    ['a step back', () => push(REL, 'rel_1_9_1'), refused('regression', 'rel_1_10_0')],
    ['the same with dots', () => push(REL, 'rel_1.10.0'), refused('duplicate', 'rel_1_10_0')],
    ['a dropped underscore', () => push(REL, 'rel_1_101'), refused('invalid-version')],
    ['a typed version', () => type(REL, '1.11.0'), ok('rel_1_10_0', { tag: 'rel_1_11_0' })],
    ['one typed again', () => type(REL, '1.9.0'), refused('duplicate', 'rel_1_9_0')],
    ['a draft', () => draft(REL, 'rel_1_10_1'), ok('rel_1_10_0')],
    ['a file', () => check([REL, having('', npm('app', '1.10.1'))], {}), ok('rel_1_10_0', { tag: 'rel_1_10_1' })],
    ['the second release', () => push('curl-8_20_0', 'curl-8_21_0'), ok('curl-8_20_0', { tagPrefix: 'curl-' })],
    ['no prefix', () => type('v1_2_3, v1_2_4', '1.2.5'), ok('v1_2_4', { tag: 'v1_2_5' })],
    ['two numbers', () => push('REL_16_0, REL_16_1', 'REL_16_2'), ok('REL_16_1')],
    ['a label', () => push('REL_9_5_0, REL_9_6_BETA1', 'REL_9_6_0'), ok('REL_9_6_BETA1')],
    [
      'Python',
      () => push([having('', python()), REL], 'rel_2_0_0b1'),
      ok('rel_1_10_0', { scheme: 'pep440', isPrerelease: true }),
    ],
    ['Python, typed', () => type([having('', python()), REL], '1.10.0'), refused('duplicate', 'rel_1_10_0')],
    [
      'Python, a file',
      () => check([REL, having('', python('1.10.1'))], {}),
      ok('rel_1_10_0', { tag: 'rel_1_10_1', scheme: 'pep440' }),
    ],
    ['Maven', () => push([having('', pom('1.0.0')), REL], 'rel_1_10_1'), ok('rel_1_10_0', { scheme: 'loose' })],
    ['a series that has dots', () => push('v1.2.3, v1.2.4', 'v1_2_5'), refused('invalid-version')],
  ])('%s', async (_, run, expected) => {
    expect(await run()).toMatchObject(expected)
  })
})

describe('a prefix that no other tag has', () => {
  const THREE = 'core-v1.0.0 sheet-v3.0.0 @acme/cli@0.2.0'

  test.each([
    ['case', 'SHEET-v3.1.0', 'sheet-'],
    ['another separator', 'sheet/v3.1.0', 'sheet-'],
    ['no separator', 'sheet3.1.0', 'sheet-'],
    ['no separator before the v', 'sheetv3.1.0', 'sheet-'],
    ['a doubled separator', 'sheet--v3.1.0', 'sheet-'],
    ['a doubled v', 'sheet-vv3.1.0', 'sheet-'],
    ['a dot after the v', 'sheet-v.3.1.0', 'sheet-'],
    ['a separator inside', '@acme-cli@0.3.0', '@acme/cli@'],
    ['a letter added', 'sheets-v3.1.0', 'sheet-'],
    ['a letter dropped', 'shet-v3.1.0', 'sheet-'],
    ['a letter changed', 'cors-v1.1.0', 'core-'],
    ['two swapped', 'ocre-v1.1.0', 'core-'],
    ['a lost at sign', 'acme/cli@0.3.0', '@acme/cli@'],
  ])('is refused for a slip: %s', async (_, version, meant) => {
    expect(await type(THREE, version)).toMatchObject(refused('invalid-version', meant))
  })

  test('a slip is refused in a tag and in a draft', async () => {
    expect(await push(THREE, 'shete-v3.1.0')).toMatchObject(refused('invalid-version', 'sheet-'))
    expect(await draft(THREE, 'shete-v3.1.0')).toMatchObject(refused('invalid-version', 'sheet-'))
  })

  test.each(['vv1.1.0', 'v.1.1.0', 'c1.1.0'])('%s is a slip for a bare tag', async (version) => {
    expect(await type(`v1.0.0, ${THREE}`, version)).toMatchObject(refused('invalid-version', 'v1.1.0'))
  })

  test.each([
    ['no tags', '', 'daemon-v0.1.0'],
    ['no version tags', 'nightly backup-old', 'daemon-v0.1.0'],
    ['three prefixes', THREE, 'daemon-v0.1.0'],
    ['two, and bare tags', 'v1.0.0 core-v1.0.0 sheet-v3.0.0', 'daemon-v0.1.0'],
    ['two slips from one in use', THREE, 'shoot-v0.1.0'],
    ['a longer name than one in use', THREE, 'core-io-v0.1.0'],
  ])('is a first release, with a warning, beside %s', async (_, history, tag) => {
    const tagPrefix = tag.replace('v0.1.0', '')
    expect(await told(push(history, tag))).toMatchObject({
      status: 'first-release',
      tag,
      tagPrefix,
      previousTag: '',
      ...warning(tagPrefix),
    })
  })

  test.each([
    ['bare tags', 'v1.0.0, v1.1.0', {}],
    ['one prefix', 'core-v1.0.0', {}],
    ['two', 'core-v1.0.0 sheet-v3.0.0', {}],
    ['one, and bare tags with and without a v', 'v1.0.0, 1.1.0 core-1.0.0, core-v1.1.0', {}],
    ['two, and tags that are no versions', 'core-v1.0.0 sheet-v3.0.0 nightly build-77 docs-2.3.x', {}],
    ['three, of which one is ignored', THREE, { ignoreTags: 'core-*' }],
  ])('is refused beside %s', async (_, history, options) => {
    expect(await push(history, 'daemon-v0.1.0', options)).toMatchObject(refused('invalid-version', 'tag-prefix'))
  })

  test.each([
    ['a package in a folder', npm('sheets', '0.1.0', 'packages/sheets'), 'first-release'],
    ['a crate whose folder has another name', crate('sheets', '0.1.0', 'crates/many'), 'first-release'],
    ['a scoped package', npm('@acme/sheets', '0.1.0', 'packages/sheets'), 'first-release'],
    ['only the package that was meant', npm('sheet', '3.1.0', 'packages/sheet'), 'invalid-version'],
  ])('one slip from another, where a manifest declares %s', async (_, files, status) => {
    expect(await push([having(THREE, files)], 'sheets-v0.1.0')).toMatchObject({ status })
  })

  test('another case is a slip though its package is declared', async () => {
    expect(await type([having(THREE, npm('sheet', '3.0.0', 'packages/sheet'))], 'Sheet-v3.0.0')).toMatchObject(
      refused('invalid-version', 'sheet-'),
    )
  })

  test('a declared package may have been released under the bare tags', async () => {
    expect(await push([having('v1.0.0', npm('sheet', '1.0.0', 'packages/sheet'))], 'sheet-v0.9.0')).toMatchObject(
      refused('invalid-version'),
    )
  })
})

describe('a prefix that is set keeps its exact meaning', () => {
  const HISTORY = 'v1.0.0, app-2.0.0, app-2.1.0, app-2.2.0 ui@5.0.0'
  test.each([
    [{ version: '1.0.1', tagPrefix: 'v' }, ok('v1.0.0', { tagPrefix: 'v' })],
    [{ version: '1.0.1', tagPrefix: '*' }, ok('v1.0.0', { tagPrefix: '' })],
    [{ version: '2.2.1', tagPrefix: 'ui@' }, refused('regression', 'ui@5.0.0')],
    [
      { version: '1.0.0', tagPrefix: 'apq-' },
      { status: 'first-release', tag: 'apq-1.0.0' },
    ],
    [
      { version: 'apq-1.0.0', tagPrefix: '*' },
      { status: 'first-release', tagPrefix: 'apq-' },
    ],
    [{ tag: 'ui@5.0.0', tagPrefix: 'app-' }, { status: 'skipped' }],
  ])('%j', async (options, expected) => {
    expect(await check(HISTORY, options)).toMatchObject(expected)
  })

  test('the scheme is still learnt', async () => {
    expect(await push('jq-1.6, jq-1.7', 'jq-1.8', { tagPrefix: 'jq-' })).toMatchObject(
      ok('jq-1.7', { scheme: 'loose' }),
    )
  })

  test('a new series names the prefixes in use, the commonest first', async () => {
    expect(await told(type(HISTORY, '1.0.0', { tagPrefix: 'cli/', ignoreTags: 'v*' }))).toMatchObject({
      status: 'first-release',
      said: expect.stringMatching(/"app-".*"ui@"/),
    })
  })
})

test.each([
  ['above', 'cli-v2.1.0', /^Write "v2\.1\.0"\. If it starts a new series/],
  ['below', 'cli-v0.1.0', /^If it starts a new series.* write "v0\.1\.0", which passes only as a backport/],
])('a new prefix on a version %s the releases has its likeliest cure first', async (_, tag, cure) => {
  const { findings } = await push('v1.9.0, v1.10.0, v2.0.0', tag)
  expect(findings).toEqual([expect.objectContaining({ id: 'invalid-version', cure: expect.stringMatching(cure) })])
})
