// What a change may do to the version, beyond raising it.
import { describe, expect, test } from '@jest/globals'
import { change, check, having, npm, ok, on, QUIET, refused } from '../learning/project.js'

const app = (tags, version) => having(tags, npm('app', version))
const gradle = (version) => ({ 'gradle.properties': `version=${version}\n` })
const CODE = { 'index.js': '\n' }
const UNCHANGED = { status: 'unchanged', valid: true, ...QUIET }
const warned = (id) => ({ valid: true, findings: [{ id }] })
const each = (rows) => test.each(rows)('%s', async (_, run, expected) => expect(await run()).toMatchObject(expected))

describe('a release that is merged back', () => {
  const into = (version, options, more = []) =>
    check(
      [
        app('v5.0.0', '5.0.0'),
        { ...on('develop', 'v5.0.0'), files: npm('app', version) },
        { ...app('v5.1.0', '5.1.0'), on: 'main' },
        ...more,
      ],
      {
        base: 'origin/develop',
        ...options,
      },
    )
  each([
    ['is unchanged', () => into('5.0.0'), UNCHANGED],
    ['also where no bump is needed', () => into('5.0.0', { unchanged: 'pass' }), UNCHANGED],
    ['also where the base has its number', () => into('5.1.0'), UNCHANGED],
    ["also below the base's placeholder", () => into('5.2.0-SNAPSHOT'), UNCHANGED],
    ['is a step back below a real version', () => into('5.2.0'), refused('regression', '5.2.0')],
    [
      'is a step back below a later release',
      () => into('5.3.0-SNAPSHOT', {}, [on('develop', undefined, 'v5.2.0')]),
      refused('regression'),
    ],
  ])
})

describe('below a placeholder', () => {
  const history = [
    having('1.1.0', gradle('1.1.0')),
    having('1.2.0', gradle('1.2.0')),
    having('', gradle('1.3.0-SNAPSHOT')),
  ]
  each([
    [
      'above the tags',
      () => change(history, gradle('1.2.1')),
      { ...ok('1.2.0'), ...warned('below-placeholder'), bump: 'patch' },
    ],
    ['a released number', () => change(history, gradle('1.2.0'), { unchanged: 'pass' }), refused('regression')],
    ['below the tags', () => change(history, gradle('1.1.1')), refused('regression')],
    ['is not what the advice names', () => change(history, CODE), refused('not-bumped', 'would pass is 1.3.0')],
    ['with no tags', () => change(history.slice(2), gradle('1.2.1')), refused('regression')],
    ['against the other rules', () => change(history, gradle('1.2.3'), { sequential: true }), refused('gap')],
  ])
})

describe('below a base that is withdrawn', () => {
  const history = [app('v1.13.0', '1.13.0'), app('', '1.14.1')]
  const back = (ignoreTags, version = '1.14.0') => change(history, npm('app', version), { ignoreTags })
  const members = having('a@1.0.0 b@1.0.0', npm('a', '1.9.0', 'a'), npm('b', '1.0.0', 'b'))
  each([
    ['the refusal names the cure', () => back(''), refused('regression', 'list "v1.14.1" in "ignore-tags"')],
    ['its tag', () => back('v1.14.1'), ok('v1.13.0', QUIET)],
    ['as a YAML item', () => back("- 'refs/tags/v1.14.1'"), ok('v1.13.0')],
    ['the tags still count', () => back('v1.14.1', '1.12.0'), refused('regression', 'v1.13.0')],
    ['a glob spells out no version', () => back('v1.14.*'), refused('regression')],
    [
      'a package that has no tags',
      () =>
        change([having('v1.0.0', npm('a', '1.9.0', 'a'), npm('b', '1.0.0', 'b')), 'b@1.0.0'], npm('a', '1.1.0', 'a'), {
          ignoreTags: 'a@1.9.0',
        }),
      { status: 'ok' },
    ],
    [
      'a revert to the release',
      () => back('', '1.13.0'),
      refused('regression', '"ignore-tags", and set "unchanged" to pass'),
    ],
    ["another package's", () => back('ui@1.14.1'), refused('regression')],
    ['any package', () => change(members, npm('a', '1.1.0', 'a'), { ignoreTags: '*@1.9.0' }), { status: 'ok' }],
  ])
})

describe('a version that cannot be read', () => {
  const history = [app('v1.10.2', '1.10.2'), app('', 'next')]
  each([
    ['may be left alone', () => change(history, CODE, { unchanged: 'pass' }), { ...UNCHANGED, releases: [] }],
    [
      'is not bumped',
      () => change(history, CODE),
      { ...refused('not-bumped', '"next"'), findings: [{ file: 'package.json' }] },
    ],
    ['needs no bump for other files', () => change(history, CODE, { paths: 'package.json' }), UNCHANGED],
    ['has no tag', () => change(history, CODE, { unchanged: 'pass-until-released' }), UNCHANGED],
    [
      'may not be written',
      () => change(history, npm('app', 'later'), { unchanged: 'pass' }),
      refused('invalid-version'),
    ],
  ])
})

describe('a number that is out', () => {
  const history = [app('v2.0.1', '2.0.1'), on('other', 'v2.0.1', 'v2.1.0'), on('main')]
  each([
    [
      'warns',
      () => change(history, npm('app', '2.1.0'), { unchanged: 'pass' }),
      { status: 'unchanged', ...warned('already-released') },
    ],
    [
      'or is a duplicate',
      () => change(history, npm('app', '2.1.0'), { unchanged: 'pass-until-released' }),
      refused('duplicate'),
    ],
  ])
})

describe('one bump for each release', () => {
  const until = { unchanged: 'pass-until-released' }
  const released = app('v0.8.0', '0.8.0')
  const overtaken = [released, { ...on('topic', 'v0.8.0'), files: CODE }, { ...app('', '0.9.0'), on: 'main' }]
  each([
    ['the base is ahead', () => change([released, app('', '0.9.0')], CODE, until), UNCHANGED],
    ['the base got ahead since', () => check(overtaken, { ...until, branch: 'topic', base: 'origin/main' }), UNCHANGED],
    ['the base is released', () => change(released, CODE, until), refused('not-bumped', '0.8.0 is released')],
    [
      'only in a registry',
      () => change([released, app('', '0.9.0')], CODE, { ...until, releasedVersions: '0.9.0' }),
      refused('not-bumped'),
    ],
    ['outside a change', () => check(released, until), refused('duplicate')],
  ])
})

test('a placeholder that was not bumped is first told that it may stay', async () => {
  const { findings } = await change([app('v0.8.0', '0.8.0'), app('', '0.9.0-SNAPSHOT')], CODE)
  expect(findings).toMatchObject([{ id: 'not-bumped', cure: expect.stringMatching(/^[^.]*"unchanged"/) }])
})

describe("Dart's +N", () => {
  const dart = (version, more = '') => ({ 'pubspec.yaml': `name: kit\nversion: ${version}\n${more}` })
  const rebuilt = (more) => [having('v0.6.1', dart('0.6.1', more)), having('v0.6.1+1', dart('0.6.1+1', more))]
  each([
    ['is a release', () => change(rebuilt()[0], dart('0.6.1+1')), ok('v0.6.1', { tag: 'v0.6.1+1', ...QUIET })],
    ['is dropped again', () => change(rebuilt(), dart('0.6.2')), { status: 'ok', ...QUIET }],
    [
      'but not by an app',
      () => change(rebuilt('publish_to: none\n'), dart('0.6.2', 'publish_to: none\n')),
      warned('store-build'),
    ],
  ])
})

describe('lists as people type them', () => {
  const history = having('v1.0.0', npm('app', '1.0.0'), { 'src/a.js': '1' })
  each([
    ['quotes', () => change(history, { 'src/a.js': '2' }, { paths: "package.json\n'src/**'" }), refused('not-bumped')],
    [
      'quotes around all',
      () => change(history, { 'src/a.js': '2' }, { paths: '"package.json, src"' }),
      refused('not-bumped'),
    ],
    ['a dash', () => change(history, { 'src/a.js': '2' }, { paths: '- "src/**"' }), refused('not-bumped')],
    [
      'the keyword in capitals',
      () => check([history, ''], { version: '1.1.0', versionFile: 'AUTO' }),
      refused('mismatch'),
    ],
    [
      'a file of that name',
      () =>
        check([history, having('', { AUTO: 'v=1.1.0' })], {
          version: '1.1.0',
          versionFile: 'AUTO',
          versionPattern: 'v=(.+)',
        }),
      ok('v1.0.0'),
    ],
  ])
})
