// Natural series, calendars, `tag-format` and `released-versions`, from the tags to the result.
import { describe, expect, test } from '@jest/globals'
import { auditReleases } from '../../src/index.js'
import { check, checkByApi, draft, ok, on, originOf, push, QUIET, refused, type } from '../learning/project.js'

const each = (rows) => test.each(rows)('%s', async (_, run, expected) => expect(await run()).toMatchObject(expected))
const natural = (previous, more) =>
  ok(previous, { scheme: 'natural', isPrerelease: false, isLatest: true, ...QUIET, ...more })
const DATES = 'v2031-06-15, v2031-09-15, v2031-12-15'
const NO_NEXT = { nextMajor: '', nextMinor: '', nextPatch: '' }

describe('a natural series', () =>
  each([
    [
      'one number',
      () => push('r8, r9', 'r10'),
      natural('r9', { major: 10, nextMajor: '11', nextMinor: '', tagPrefix: 'r' }),
    ],
    ['typed bare', () => type('r8, r9,', '10'), natural('r9', { tag: 'r10' })],
    ['typed beside its tag', () => check('r8, r9, r10', { version: '10', tag: 'r10' }), natural('r9')],
    ['a draft', () => draft('r8, r9,', 'r10'), natural('r9')],
    ['going back', () => push('r8, r9, r12', 'r10'), refused('regression', 'would pass is 13')],
    [
      'too early to tell',
      () => push('r8', 'r9'),
      refused('invalid-version', '"tag-prefix" to "r" and "scheme" to natural'),
    ],
    ['a date', () => push(DATES, 'v2032-01-09', { sequential: true }), natural('v2031-12-15', NO_NEXT)],
    ['under any prefix', () => push(DATES, 'v2032-01-09', { tagPrefix: '*' }), natural('v2031-12-15')],
    ['the wrong year', () => push(DATES, 'v2031-01-09'), refused('regression', 'Choose a higher version')],
    ['spelt otherwise', () => push(DATES, 'v2031.1.9'), refused('regression', '"scheme"')],
    [
      'a revision again',
      () => type('1.5.5-1, 1.5.6-1, 1.5.7-8', '1.5.7-8'),
      refused('duplicate', 'would pass is 1.5.7-9'),
    ],
    ['underscores', () => type('V_9_7_P1, V_9_8_P1, V_9_9_P1,', '9.9-P2'), natural('V_9_9_P1', { tag: 'V_9_9_P2' })],
    ['no habit', () => push('v1.2.3', 'v1.2.3-1'), refused('regression', '"scheme" to natural')],
    [
      'is not passed over in silence',
      () => type('r8, r9, r10', '1.0.0'),
      { findings: [{ id: 'unread-tag', cure: expect.stringContaining('"r"') }] },
    ],
    ['nor is one date', () => type('2025-11-05', '1.0.0'), { findings: [{ id: 'unread-tag' }] }],
    [
      'the first letter',
      () => push('1.1.0, 1.1.1', '1.1.1a'),
      { findings: [{ cure: expect.stringMatching(/^If .* to natural/) }] },
    ],
    ['a gap', () => push('r8, r9', 'r11', { sequential: true }), refused('gap')],
  ]))

test("npm's numbered prereleases cost no request", async () => {
  const { status, scheme, requests } = await checkByApi('v1.1.0-0, v1.1.0, v1.2.0-0, v1.2.0, v1.3.0-0', {
    version: '1.3.0',
  })
  expect([status, scheme, requests.length]).toEqual(['ok', 'semver', 1])
})

describe('sequential', () =>
  test.each([
    ['2030.3.1', '2030.7.0', '', 'ok'],
    ['2030.12.1', '2031.2.0', '', 'ok'],
    ['2030.12.1', '2032.1.0', '', 'gap'],
    ['2030.3.1', '2030.13.0', '', 'gap'],
    ['2030.3.1', '2030.3.3', '', 'gap'],
    ['30.3.1', '30.7.0', '', 'gap'],
    ['v2.5.1', '2.6.1', 'v2.6.0', 'ok'],
    ['v2.5.1', '2.7.1', 'v2.7.0, v2.6.0', 'ok'],
    ['v2.5.1', '2.5.2', 'v2.6.0', 'ok'],
    ['v2.5.1', '2.7.1', 'v2.7.0', 'gap'],
    ['v2.5.1', '2.6.1', 'v2.6.0-*', 'gap'],
  ])('after %s, %s with %j ignored is %s', async (tag, version, ignoreTags, status) => {
    expect((await type(`${tag},`, version, { sequential: true, ignoreTags })).status).toBe(status)
  }))

describe('a candidate on a maintenance branch', () => {
  const old = (...tags) => ['v1.2.0, v1.3.0', on('old', 'v1.2.0', tags[0]), ...tags.slice(1)]
  each([
    [
      'does not stop its backports',
      () => push(old('v1.3.0-rc.1', 'v1.2.1'), 'v1.2.2'),
      { status: 'backport', ...QUIET },
    ],
    ['unless the baseline lacks it', () => push(old('v1.2.1', 'v1.3.0-rc.1'), 'v1.2.2'), refused('regression')],
    ['or it has no release', () => push(old('v1.4.0-rc.1', 'v1.2.1'), 'v1.2.2'), refused('regression')],
  ])
})

describe('tag-format', () => {
  const VARIANTS = '1.2.2 1.2.2-alpine, 1.2.3'
  const alpine = { tagFormat: '{version}-alpine' }
  const renamed = { tagFormat: 'app@{version}, v{version}' }
  each([
    [
      'is named for a variant',
      () => push('v1.2.3', 'v1.2.3-alpine'),
      refused('regression', '"v{version}-alpine", and list "*-alpine"'),
    ],
    [
      'is named for a new prefix',
      () => push('v1.2.3', 'app@1.3.0'),
      refused('invalid-version', '"app@{version}, v{version}"'),
    ],
    [
      'a suffix',
      () => push(VARIANTS, '1.2.3-alpine', alpine),
      ok('1.2.2-alpine', { version: '1.2.3', isLatest: true, ...QUIET }),
    ],
    ['spells a typed version', () => type(VARIANTS, 'v1.2.3', alpine), ok('1.2.2-alpine', { tag: '1.2.3-alpine' })],
    ['a draft', () => draft(VARIANTS, '1.2.3-alpine', alpine), ok('1.2.2-alpine')],
    [
      'learns its scheme',
      () => push('1.1-alpine, 1.2-alpine', '1.3-alpine', alpine),
      ok('1.2-alpine', { scheme: 'loose' }),
    ],
    ['a moving tag', () => push('1.2.2-alpine', '1-alpine', alpine), { status: 'skipped' }],
    ['another tag', () => check(VARIANTS, { tag: '1.2.3', ...alpine }), { status: 'skipped', ...QUIET }],
    [
      'a format that no tag has',
      () => check(VARIANTS, { tag: '1.2.3', tagFormat: '{version}-alpin' }),
      { findings: [{ id: 'unused-prefix' }] },
    ],
    ['another case', () => push(VARIANTS, '1.2.3-Alpine', alpine), refused('invalid-version', '"1.2.3-alpine"')],
    ['another separator', () => push(VARIANTS, '1.2.3_alpine', alpine), refused('invalid-version', '"1.2.3-alpine"')],
    ['a separator too many', () => push('v1.0.0', 'v.1.1.0', { tagFormat: 'v{version}' }), refused('invalid-version')],
    ['two separators', () => push('a-b-1.0.0', 'a_b_1.1.0', { tagFormat: 'a-b-{version}' }), { status: 'skipped' }],
    [
      'a v tells two products apart',
      () => push('v1.0.0, 7.0.0', 'v1.1.0', { tagFormat: 'v{version}' }),
      ok('v1.0.0', QUIET),
    ],
    ['and so does none', () => push('v9.0.0, 7.0.0', '7.1.0', { tagFormat: '{version}' }), ok('7.0.0', QUIET)],
    ['a former name counts', () => push('v1.2.3', 'app@1.1.0', renamed), refused('regression', 'v1.2.3')],
    ['and is followed', () => push('v1.2.3', 'app@1.3.0', renamed), ok('v1.2.3', { tagPrefix: 'app@', ...QUIET })],
    [
      'but is not used again',
      () => push('v1.2.3, app@1.3.0', 'v1.3.1', renamed),
      refused('invalid-version', '"app@1.3.1"'),
    ],
    ['no version in it', () => push('', 'v1.0.0', { tagFormat: 'v*' }), refused('error', '{version}')],
    ['two in it', () => push('', 'v1.0.0', { tagFormat: '{version}-{version}' }), refused('error', 'once')],
    ['with tag-prefix', () => push('', 'v1.0.0', { ...alpine, tagPrefix: 'v' }), refused('error', '"tag-prefix"')],
  ])

  test('an audit takes a former name as it comes', async () => {
    const { releases, next } = await auditReleases({
      workingDirectory: originOf('v1.2.2, v1.2.3, app@1.3.0'),
      ...renamed,
    })
    expect(releases.map(({ status }) => status)).toEqual(['first-release', 'ok', 'ok'])
    expect(next).toEqual([{ tag: 'app@1.3.1', status: 'ok', valid: true }])
  })
})

describe('released-versions', () => {
  const among = (version, releasedVersions, more) => type('v0.5.0,', version, { releasedVersions, ...more })
  const maintained = ['v1.4.2, v2.0.0', on('old', 'v1.4.2')]
  const backport = (releasedVersions) => type(maintained, '1.4.3', { branch: 'old', releasedVersions })
  each([
    [
      'a JSON array',
      () => among('0.6.0', '[\n  "0.5.0",\n  "0.6.0"\n]'),
      refused('duplicate', '"released-versions"', '0.6.1'),
    ],
    [
      'a JSON string',
      () => among('0.6.1', '"0.6.0"'),
      ok('v0.5.0', { previousVersion: '0.6.0', bump: 'patch', ...QUIET }),
    ],
    ['below one', () => among('0.5.1', ['0.6.0']), { ...refused('regression', '0.6.0'), previousVersion: '0.6.0' }],
    ['nothing yet', () => among('0.5.1', '[]'), ok('v0.5.0', QUIET)],
    ['no tags', () => type('', '0.6.1', { releasedVersions: '0.6.0' }), ok('', { previousVersion: '0.6.0' })],
    [
      'the same again may pass',
      () => among('0.6.0', '0.6.0', { unchanged: 'pass' }),
      { status: 'unchanged', ...QUIET },
    ],
    ['unless it is replaced', () => among('0.6.0', '0.6.0, 0.7.0', { unchanged: 'pass' }), refused('duplicate')],
    ['a step counts from it', () => among('0.6.1', '0.6.0', { sequential: true }), { status: 'ok' }],
    ['a mistake is ignored', () => among('0.5.1', '9.0.0', { ignoreTags: 'v9.0.0' }), ok('v0.5.0')],
    ['a backport among the tags', () => backport('1.4.2, 2.0.0, 2.1.0'), { status: 'backport', isLatest: false }],
    ['but not below its own line', () => backport('1.4.5'), refused('regression', '1.4.5')],
    ['one that cannot be read', () => among('0.5.1', 'latest'), { status: 'ok', findings: [{ id: 'unread-tag' }] }],
    ["a registry's error", () => among('0.5.1', '{"error":{"code":"E404"}}'), refused('error', 'JSON')],
  ])
})
