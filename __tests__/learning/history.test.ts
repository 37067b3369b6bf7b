// What the history says of a version below the highest release, and the names that ignored or respelt tags hold.
import { describe, expect, test } from '@jest/globals'
import { saying } from '../support/runner.js'
import {
  change,
  check,
  checkByApi,
  draft,
  having,
  npm,
  ok,
  on,
  push,
  QUIET,
  refused,
  told,
  type,
  warning,
} from './project.js'

const REGRESSION = refused('regression')
const backport = (previousTag, more = QUIET) => ({ status: 'backport', previousTag, ...more })

describe.each([
  ['git', check],
  ['the API', checkByApi],
])('through %s, the tag v1.7.3', (_, checkBy) => {
  const MAIN = 'v1.7.0, v1.8.0, v2.0.0'
  const [FORK, AMENDED] = [on('old', 'v1.7.0', 'v1.7.1'), on('amended', 'v1.7.1', 'v1.7.2')]
  const cut = (tags) => on('cut', 'main', tags)

  test.each([
    [
      'beside an amended baseline',
      [MAIN, FORK, AMENDED, on('old', undefined, 'v1.7.3')],
      backport('v1.7.2', warning('v1.7.2')),
    ],
    ['before its baseline', [MAIN, FORK, 'v1.7.3, v1.7.2'], REGRESSION],
    [
      'sharing with its baseline only what the next release has',
      [MAIN, on('amended', 'v1.7.0', 'v1.7.2'), on('old', 'v1.7.0', 'v1.7.3')],
      REGRESSION,
    ],
    ['sharing nothing with its baseline', [MAIN, FORK, on('orphan', undefined, 'v1.7.3')], REGRESSION],
    [
      'containing the next release alone',
      [MAIN, FORK, AMENDED, { on: 'mid', from: 'v1.8.0', merge: 'old', tags: 'v1.7.3' }],
      refused('regression', 'v1.8.0'),
    ],
    [
      'containing the highest alone',
      ['v1.7.0', cut('v1.8.0'), on('top', 'main', 'v2.0.0'), 'v1.7.3'],
      refused('regression', 'v2.0.0'),
    ],

    [
      'on main, from which the next release was cut',
      ['v1.7.0,', cut('v1.8.0'), on('main', undefined, 'v1.7.3')],
      refused('regression', 'v1.8.0'),
    ],
    ['on an earlier commit of that main', ['v1.7.0,', cut('v1.8.0'), on('main', undefined, 'v1.7.3'), ''], REGRESSION],
    ['on the commit that it was cut from', ['v1.7.0, v1.7.3', cut('v1.8.0'), on('main')], REGRESSION],
    [
      'on main, where every release was squash-merged',
      ['', cut('v1.7.0'), on('main'), on('next', 'main', 'v1.8.0'), on('main', undefined, 'v1.7.3')],
      REGRESSION,
    ],
    [
      'on another branch than that main',
      ['v1.7.0,', cut('v1.8.0'), on('old', 'main', 'v1.7.3'), on('main')],
      backport('v1.7.0'),
    ],
    [
      'on main, from which a prerelease was cut',
      ['v1.7.0,', cut('v1.8.0-rc.1'), on('main', undefined, 'v1.7.3')],
      backport('v1.7.0'),
    ],
    [
      'on main, which the next release left before the baseline',
      ['v1.7.0', cut('v1.8.0'), on('main', undefined, 'v1.7.1'), 'v1.7.3'],
      backport('v1.7.1'),
    ],
    [
      'on main, which it left at the baseline',
      ['v1.7.0', cut('v1.8.0'), on('main', undefined, 'v1.7.3')],
      backport('v1.7.0'),
    ],
    [
      'on main, which has since merged the next release',
      ['v1.7.0,', cut('v1.8.0'), on('main', undefined, 'v1.7.3'), { merge: 'cut' }],
      backport('v1.7.0'),
    ],
  ])('%s', async (_, history, expected) => {
    expect(await told(checkBy(history, { tag: 'v1.7.3' }))).toMatchObject(expected)
  })
})

describe('where releases are squash-merged', () => {
  const HISTORY = [having('v1.7.0', npm('app', '1.7.0')), '', on('cut', 'main', 'v1.8.0'), on('main')]

  test.each([
    ['a typed version', () => type(HISTORY, '1.7.1')],
    ['a draft', () => draft(HISTORY, 'v1.7.1')],
    ['a change', () => change(HISTORY, npm('app', '1.7.1'))],
  ])('%s of the old line is refused', async (_, run) => {
    expect(await run()).toMatchObject(refused('regression', '1.8.1'))
  })

  test('advice does not offer the old line', async () => {
    for (const version of ['1.7.0', '1.8.0']) {
      const { message } = await type(HISTORY, version)
      expect(message).toContain('1.8.1')
      expect(message).not.toContain('1.7.1')
    }
  })

  test('backports: allow asks no history', async () => {
    expect(await type(HISTORY, '1.7.1', { backports: 'allow' })).toMatchObject(backport('v1.7.0'))
  })
})

describe('an abandoned prerelease', () => {
  const THREE = '0.20.0, 0.21.0, 0.22.0'
  const ABANDONED = `0.19.0, 1.0.0-beta.0, ${THREE}`
  const leftOut = (tag, previous = '0.22.0') => ok(previous, { isLatest: true, ...warning(tag, 'ignore-tags') })

  test.each([
    ['is left out after three stable releases', ABANDONED, '0.23.0', leftOut('1.0.0-beta.0')],
    ['with its whole run', `1.0.0-alpha.0, 1.0.0-beta.0, ${THREE}`, '0.23.0', leftOut('1.0.0-beta.0')],
    ['on their own line', '0.22.9-rc.1, 0.22.1, 0.22.2, 0.22.3', '0.22.4', leftOut('0.22.9-rc.1', '0.22.3')],
    [
      'as is a second run',
      `1.0.0-beta.0, 2.0.0-beta.0, ${THREE}`,
      '0.23.0',
      ok('0.22.0', { said: saying('1.0.0-beta.0', '2.0.0-beta.0') }),
    ],
    [
      'below a run that is alive elsewhere',
      [ABANDONED, on('next', 'main', '2.0.0-beta.0'), on('main')],
      '0.23.0',
      backport('0.22.0', warning('1.0.0-beta.0')),
    ],
    ['excuses no step back', ABANDONED, '0.21.1', REGRESSION],
    ['still holds its version', ABANDONED, '1.0.0-beta.0', refused('duplicate')],
    ['and its x.y.z', ABANDONED, '1.0.0-alpha.1', REGRESSION],
    ['is not so after two', '0.20.0, 1.0.0-beta.0, 0.21.0, 0.22.0', '0.23.0', REGRESSION],
    ['nor when two are twins', '1.0.0-beta.0, 0.21.0, 0.22.0 v0.22.0', '0.23.0', REGRESSION],
    ['nor when one is a prerelease', '1.0.0-beta.0, 0.21.0, 0.22.0-rc.1, 0.22.0', '0.23.0', REGRESSION],
    ['nor when its run was taken up again', `${ABANDONED}, 1.0.0-beta.1`, '0.23.0', REGRESSION],
    ['is never a stable release', `1.0.0, ${THREE}`, '0.23.0', REGRESSION],
  ])('%s', async (_, history, version, expected) => {
    expect(await told(type(history, version))).toMatchObject(expected)
  })

  test.each([
    ['a tag, through the API', () => checkByApi(`${ABANDONED}, 0.23.0`, { tag: '0.23.0' }), leftOut('1.0.0-beta.0')],
    ['a backport', () => push([ABANDONED, on('old', '0.21.0')], '0.21.1'), backport('0.21.0', warning('ignore-tags'))],
    ['the same version again', () => type(ABANDONED, '0.22.0', { unchanged: 'pass' }), { status: 'unchanged' }],
    ['advice', () => type(ABANDONED, '0.22.0'), refused('duplicate', '0.22.1')],
    ['the size of the step', () => type(ABANDONED, '0.25.0', { sequential: true }), refused('gap', '0.23.0')],
    ['the cure', () => type(ABANDONED, '0.23.0', { ignoreTags: '1.0.0-beta.0' }), ok('0.22.0', QUIET)],
    ['backports: deny', () => type(ABANDONED, '0.23.0', { backports: 'deny' }), REGRESSION],
  ])('and %s', async (_, run, expected) => {
    expect(await told(run())).toMatchObject(expected)
  })
})

describe('an ignored tag owns its name', () => {
  const HISTORY = ['v0.9.0, v0.9.1 v0.9.2 v1.0.0', having('', npm('app', '1.0.0'))]
  const options = { ignoreTags: 'v0.9.1, v0.9.2, v1.*' }
  const TAKEN = refused('duplicate', 'v1.0.0', 'ignore-tags')

  test.each([
    ['typed', () => type(HISTORY, '1.0.0', options), TAKEN],
    ['from a file', () => check(HISTORY, options), TAKEN],
    ['as the only tag', () => type('v1.0.0', '1.0.0', options), TAKEN],
    [
      'as the only tag, with no v',
      () => type('1.0.0', '1.0.0', { ignoreTags: '1.0.0' }),
      { status: 'first-release', tag: 'v1.0.0' },
    ],
    [
      'in a learnt series',
      () => type('rel_0_8_0, rel_0_9_0, rel_1_0_0', '1.0.0', { ignoreTags: 'rel_1_*' }),
      refused('duplicate', 'rel_1_0_0'),
    ],
    ['but no name that only matches the glob', () => type(HISTORY, '1.0.1', options), ok('v0.9.0')],
    ['nor another spelling', () => type('0.9.0, v1.0.0', '1.0.0', options), ok('0.9.0', { tag: '1.0.0' })],
    ['and is itself skipped', () => check(HISTORY, { tag: 'v1.0.0', ...options }), { status: 'skipped' }],
  ])('%s', async (_, run, expected) => {
    expect(await run()).toMatchObject(expected)
  })

  test('advice skips it', async () => {
    const { message } = await type(HISTORY, '0.9.0', options)
    expect(message).toContain('0.9.3')
    expect(message).not.toMatch(/0\.9\.[12]/)
  })
})

describe('a duplicate that differs only by a v', () => {
  test.each([
    ['0.3.12 v0.3.12', 'v0.3.12', '0.3.12'],
    ['0.3.12 v0.3.12', '0.3.12', 'v0.3.12'],
    ['+kit-0.3.12 +kit-v0.3.12', 'kit-v0.3.12', 'kit-0.3.12'],
  ])('among %s, %s is cured by ignoring the other', async (history, tag, other) => {
    expect(await check(history, { tag })).toMatchObject(refused('duplicate', other, 'same commit', 'ignore-tags'))
    expect(await check(history, { tag, ignoreTags: other })).toMatchObject({ valid: true })
  })

  test.each(['0.3.12, v0.3.12', 'v0.3.12+1 v0.3.12'])('%s is a duplicate like any', async (history) => {
    expect(await check(history, { tag: 'v0.3.12' })).toMatchObject({
      status: 'duplicate',
      message: expect.not.stringContaining('same commit'),
    })
  })
})
