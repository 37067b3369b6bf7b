// Where each rule starts and stops to apply.
import { describe, expect, test } from '@jest/globals'
import { parseVersion } from '../../src/index.js'
import { Catalog, shownPrefixOf } from '../../src/rules/catalog.js'
import { bigJump } from '../../src/rules/jump.js'
import { globListMatcher } from '../../src/rules/path-glob.js'
import { lenientSeries } from '../../src/rules/series.js'
import { highestReleases, releasesAmong } from '../../src/rules/survey.js'
import { nearlyFits } from '../../src/rules/tag-format.js'
import { change, check, having, npm, ok, on, push, QUIET, refused, told, type, warning } from '../learning/project.js'
import { verdictOn } from '../support/verdict.js'

const each = (rows) =>
  test.each(rows)('%s', async (_, run, expected) => expect(await told(run())).toMatchObject(expected))
const main = (tags = '') => on('main', undefined, tags)
const fileAt = (tags, version, options = {}) => check([tags, having('', npm('app', version))], options)

describe('older code', () => {
  const BEHIND = ['v0.3.4, v0.3.5', on('fix', 'v0.3.0', 'v0.3.6')]
  const noDefault = (first, rest, tag) => check([on('one', undefined, first), ...rest], { branch: 'fix', tag })
  each([
    ['on an ancestor', () => check('v1.2.0, v1.4.0, v1.3.0', { tag: 'v1.4.0' }), warning('comes before it')],
    ['on an old branch', () => check(['v0.3.0', ...BEHIND], { tag: 'v0.3.6' }), warning('is on an older branch')],
    [
      'is not seen one release behind',
      () => push(['v0.3.4, a, v0.3.5', on('fix', 'a')], 'v0.3.6'),
      ok('v0.3.5', QUIET),
    ],
    [
      'nor behind releases that are off the default branch',
      () => push(['v0.3.0', on('cut', 'v0.3.0'), 'v0.3.4, v0.3.5', on('fix', 'v0.3.0')], 'v0.3.6'),
      ok('v0.3.5', QUIET),
    ],
    [
      'nor on the default branch',
      () => push(['v1.4.0', on('cut', 'v1.4.0', 'v2.0.0'), main()], 'v2.0.1'),
      ok('v2.0.0', QUIET),
    ],
    [
      'nor with no default branch, two releases behind',
      () => noDefault('v0.3.0', BEHIND, 'v0.3.6'),
      ok('v0.3.5', QUIET),
    ],
    [
      'nor with no default branch, on a lower line',
      () => noDefault('v1.4.0', ['v2.0.0', on('fix', 'v1.4.0', 'v2.0.1')], 'v2.0.1'),
      ok('v2.0.0', QUIET),
    ],
  ])
})

test('a moving tag may contain a higher release of its own line', async () => {
  const result = await check('v4.3.0 v4.3.post1 v4.3', { tag: 'v4.3', scheme: 'pep440' })
  expect(result).toMatchObject({ status: 'skipped', ...QUIET })
})

describe('a jump', () => {
  test.each([
    ['10', '15', undefined],
    ['10', '16', 'major'],
    ['2030.1.0', '2030.53.0', undefined],
    ['2030.1.0', '2030.54.0', 'minor'],
    ['2030.1.1', '2030.1.31', undefined],
    ['2030.1.1', '2030.1.32', 'patch'],
    ['2.0.0', '1.9.0', undefined],
  ])('from %s to %s is in the part %s', (from, to, part) => {
    const read = (text) => parseVersion(text, { scheme: 'pep440' })
    expect(bigJump(read(to), read(from), () => undefined)).toBe(part)
  })

  test('is not held against a backport', async () => {
    expect(await push('v1.4.2, v2.0.0', 'v1.4.20', { backports: 'allow' })).toMatchObject({
      status: 'backport',
      ...QUIET,
    })
  })
})

test.each([
  ['1989.3.0', '1989.7.0', 'gap'],
  ['1990.3.0', '1990.7.0', 'ok'],
  ['2199.3.0', '2199.7.0', 'ok'],
  ['2200.3.0', '2200.7.0', 'gap'],
  ['2030.3.0', '2030.12.0', 'ok'],
])('only a calendar may skip months: %s to %s is %s', async (tag, version, status) => {
  expect((await verdictOn(tag, version, { sequential: true })).status).toBe(status)
})

test.each([
  ['V1.2.3', '1.2.3'],
  ['r1.2.3', undefined],
  ['Vnext', undefined],
  ['v', undefined],
])('as a slip for v{version}, %s holds the version %s', (tag, text) => {
  expect(nearlyFits(tag, { head: 'v', tail: '' })).toBe(text)
})

describe('a placeholder', () => {
  const listed = { releasedVersions: '4.1.0-rc.1' }
  each([
    ['passes below the tags of its x.y.z', () => fileAt('v4.0.0, v4.1.0-dev, v4.1.0-rc.1', '4.1.0-dev'), ok('v4.0.0')],
    ['and below what is listed of it', () => fileAt('v4.0.0', '4.1.0-dev', listed), ok('v4.0.0')],
    ['which is then no earlier release', () => fileAt('', '4.1.0-dev', listed), { status: 'first-release' }],
    ['a typed version is none', () => type('v4.0.0, v4.1.0-rc.1', '4.1.0-dev'), refused('regression')],
    ['nor is it against a list', () => type('v4.0.0', '4.1.0-dev', listed), refused('regression')],
    ['nor is another prerelease', () => fileAt('v4.0.0', '4.1.0-beta.1', listed), refused('regression')],
  ])
})

describe('released-versions', () => {
  const among = (version, releasedVersions) => type('v1.2.0', version, { releasedVersions })
  const again = (tags, releasedVersions) => type(tags, '1.2.0', { releasedVersions, unchanged: 'pass' })
  const backport = (releasedVersions) => type('v1.4.2, v2.0.0-rc.1', '1.4.3', { backports: 'allow', releasedVersions })
  each([
    ['a higher tag is the baseline', () => among('1.2.1', '1.1.0'), ok('v1.2.0', { previousVersion: '1.2.0' })],
    ['and so is an equal one', () => among('1.2.1', '1.2.0+b7'), ok('v1.2.0', { previousVersion: '1.2.0' })],
    ['a refusal names the tag first', () => among('1.2.0', '1.2.0'), refused('duplicate', 'v1.2.0')],
    ['a step back is told the highest', () => among('1.2.1', '1.3.0, 1.4.0'), refused('regression', 'than 1.4.0')],
    ['a backport, that of its own line', () => backport('1.4.5, 2.0.0'), refused('regression', 'than 1.4.5')],
    ['a stable one above is the latest', () => backport('2.0.0'), { status: 'backport', isLatest: false }],
    ['a tagged one that it has replaced', () => again('v1.2.0', '1.2.0, 1.3.0'), refused('duplicate', 'later 1.3.0')],
    ['a listed one likewise', () => again('v1.1.0', '1.2.0, 1.3.0'), refused('duplicate', 'later 1.3.0')],
    ['a prerelease replaces no tag', () => again('v1.2.0', '1.3.0-beta.1'), { status: 'unchanged' }],
    [
      'a re-run passes',
      () => check('v1.2.0', { version: '1.2.0', releasedVersions: '1.2.0', unchanged: 'pass-on-same-commit' }),
      { status: 'unchanged' },
    ],
    [
      'a change up to one is told of no tag',
      () =>
        change(having('v1.2.0', npm('app', '1.2.0')), npm('app', '1.3.0'), {
          releasedVersions: '1.3.0',
          unchanged: 'pass',
        }),
      { status: 'unchanged', ...warning('1.3.0, which was released from other code.') },
    ],
  ])
})

describe('a prerelease that is left out', () => {
  const ABANDONED = { status: 'ok', findings: [{ id: 'abandoned-prerelease' }] }
  const lacking = (tags) =>
    push(['v1.0.0, v2.0.0-rc.1, v1.1.0, v1.2.0, v1.3.0', on('old', 'v1.0.0'), tags, main()], 'v1.7.0')
  each([
    ['three of the five releases below contain it', () => lacking('v1.5.0, v1.6.0'), ABANDONED],
    ['three of six are too few', () => lacking('v1.4.0, v1.5.0, v1.6.0'), refused('regression')],
    ['that of a revision', () => push('1.0, 2.0p1-rc1, 1.1, 1.2, 1.3', '1.4', { scheme: 'natural' }), ABANDONED],
    [
      'a stable release on the wrong branch is none',
      () => push(['v1.2.0, v1.3.0', on('old', 'v1.2.0', 'v1.3.0.post1'), 'v1.2.1'], 'v1.2.2', { scheme: 'pep440' }),
      refused('regression'),
    ],
  ])
})

test.each([
  ['62 a', 'major'],
  ['1.2.3 a', 'patch'],
])('a stray character in the natural version "%s" is blamed on its %s number', (text, part) => {
  expect(() => parseVersion(text, { scheme: 'natural' })).toThrow(`does not belong in the ${part} number`)
})

describe('the advice', () => {
  test.each([
    ['natural', '7.2.0', '7.3.0p0-rc1', '7.3.0p0'],
    ['semver', '7.2.0', '7.3.0-p0.rc.1', '7.3.0'],
  ])('under %s after %s, for a forbidden %s, is its release %s', async (scheme, tag, version, stable) => {
    const { advice } = await verdictOn(tag, version, { scheme, prereleasePolicy: 'forbid' })
    expect(advice).toBe(`The stable version ${stable} would pass.`)
  })

  test.each([
    ['follows another release', '1.2.3 ~2.0.0 3.0.0', {}, '3.0.1'],
    ['is not all that refuses the version', '1.2.3 1.20.0', { allowedBumps: ['minor'] }, '1.21.0'],
  ])('does not blame a tag that %s', async (_, tags, policy, lowest) => {
    expect((await verdictOn(tags, '1.2.4', policy)).advice).toContain(`would pass is ${lowest}`)
  })

  test('for a first prerelease whose tag is taken is its release', async () => {
    const result = await told(type('v1.0.0-rc.1', '1.0.0-rc.1', { ignoreTags: 'v1.0.0-rc.1' }))
    expect(result).toMatchObject({ status: 'duplicate', said: expect.stringContaining('would pass is 1.0.0.') })
  })
})

describe('under sequential', () => {
  const step = (tag, version, scheme, ignoreTags = '') => type(tag, version, { sequential: true, scheme, ignoreTags })
  each([
    ['any date may follow a date', () => step('20260719', '20260801', 'natural'), ok('20260719')],
    ['an ignored version below is no step', () => step('1!1.0.0', '1!1.5.0', 'pep440', '1.4.0'), refused('gap')],
    ['nor is one above', () => step('1.0.0', '1.5.0', 'pep440', '1!1.0.0'), refused('gap')],
  ])
})

describe('the spelling of a tag', () => {
  each([
    [
      'an underscore in the prefix is none in the version',
      () => push('rel_1.0, rel_1.1, rel_2024_01_05', 'rel_1.2'),
      ok('rel_1.1'),
    ],
    [
      'a label keeps its dash among underscores',
      () => type('rel_1_0_0, rel_1_0_1', '1.1.0-rc1'),
      ok('rel_1_0_1', { tag: 'rel_1_1_0-rc1' }),
    ],
    ['a number with a word is no unread release', () => push('v1.2.0, v2-beta', 'v1.3.0'), ok('v1.2.0', QUIET)],
  ])

  test('no version starts inside a date or a word', () => {
    const tags = ['2025-11-05.1', 'kit-2025-11-05.1', 'nightly', 'docs/latest']
    expect(tags.map((tag) => shownPrefixOf(tag))).toEqual(['', 'kit-', '', ''])
  })
})

test('a prefix is listed once, though other tags stand between its own', () => {
  const { prefixes } = new Catalog(['1.0.0', 'kit-1.0.0', 'v1.1.0'], () => false)
  expect(prefixes.all.toSorted()).toEqual(['', 'kit-'])
})

test.each([['1.0.0 v1.0.0'], ['v1.0.0 1.0.0']])('of the twins %s, the last by name is the higher', (tags) => {
  const highest = highestReleases(releasesAmong(tags.split(' '), lenientSeries(''), []), 2)
  expect(highest.map(({ tag }) => tag)).toEqual(['v1.0.0', '1.0.0'])
})

describe('a glob over paths', () => {
  test.each([
    ['src/generated/../*.js', 'src/a.js', 'src/generated/a.js'],
    ['.', 'src/a.js', '../a.js'],
    ['./', 'a.js', '../a.js'],
  ])('%j matches %j and not %j', (glob, yes, no) => {
    expect([yes, no].filter(globListMatcher([glob], 'files'))).toEqual([yes])
  })

  test.each([
    ['files', 'app/(page#)', 'app/(page1000)/a.js'],
    ['members', 'lib#', 'lib1000'],
  ])('among %s, %j does not count towards the limit on wildcards', (kind, glob, path) => {
    const globs = Array.from({ length: 1001 }, (_, at) => glob.replace('#', at))
    expect(globListMatcher(globs, kind)(path)).toBe(true)
  })
})
