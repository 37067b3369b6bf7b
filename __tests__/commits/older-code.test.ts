// A release is a number and a commit.
import { describe, expect, test } from '@jest/globals'
import { change, check, checkByApi, draft, having, npm, on, told } from '../learning/project.js'
import { refuseFetches } from '../support/network.js'
import { events, runBundle, saying, WAYS } from '../support/runner.js'

const idsOf = ({ findings }) => findings.map(({ id }) => id)
const STALE = ['v1.2.0', 'v1.4.0', 'v1.3.0']
const OLD_BRANCH = ['v1.4.2, v2.0.0,', on('release/1.4', 'v1.4.2')]
const main = (tags = '') => on('main', undefined, tags)

describe.each([
  ['git', check],
  ['the API', checkByApi],
])('through %s', (_, run) => {
  test.each([
    ['a stale main', STALE, 'v1.4.0', 'v1.3.0'],
    ['an old candidate', ['v1.2.0, v1.4.0-rc.1, v1.3.0'], 'v1.4.0-rc.1', 'v1.3.0'],
    [
      'a patch that lacks those before it',
      ['v0.3.0, v0.3.4, v0.3.5', on('fix', 'v0.3.0', 'v0.3.6')],
      'v0.3.6',
      'v0.3.5',
    ],
    ['a mistyped major', ['v1.8.0, v2.0.0', on('old', 'v1.8.0', 'v2.1.0')], 'v2.1.0', 'v2.0.0'],
    [
      'the wrong release branch',
      ['v1.4.0, v2.0.0,', on('two', 'v2.0.0', 'v2.0.1'), 'v2.0.2', on('one', 'v1.4.0', 'v1.4.1'), 'v2.0.3'],
      'v2.0.3',
      'v2.0.2',
    ],
  ])('%s holds older code', async (_, history, tag, lacking) => {
    const result = await told(run(history, { tag }))
    expect([result.status, idsOf(result), result.said]).toEqual(['ok', ['wrong-commit'], saying(lacking)])
  })

  test.each([
    ['main after a release branch', ['v1.2.0', on('old', 'v1.2.0', 'v1.2.1'), 'v1.2.2', main('v1.3.0')], 'v1.3.0'],
    ['a squash-merged release', ['v0.3.4', on('cut', 'v0.3.4', 'v0.3.5'), main('v0.3.6')], 'v0.3.6'],
    ['a branch for each line', ['a', on('x', 'a', 'v1.2.0'), 'v1.2.1', main('b'), on('y', 'b', 'v1.3.0')], 'v1.3.0'],
    [
      'built commits',
      ['a', on('x', 'a', 'v1.0.0'), main('b'), on('y', 'b', 'v1.1.0'), main('c'), on('z', 'c', 'v1.1.1')],
      'v1.1.1',
    ],
    ['a branch cut just before the release', ['v2.1.0, a, v2.2.0', on('fix', 'a', 'v2.2.1')], 'v2.2.1'],
    [
      'a new minor on a branch, where the previous release is off main',
      ['v1.0.0', on('a', 'v1.0.0', 'v1.0.1'), on('b', 'v1.0.0', 'v1.1.0')],
      'v1.1.0',
    ],
    ['an unrelated history', ['v1.0.0, v1.1.0', on('pages', undefined, 'v1.2.0')], 'v1.2.0'],
    ["a final on its candidate's commit", ['v1.0.0, v1.1.0-rc.1 v1.1.0'], 'v1.1.0'],
    ["a candidate on the previous release's commit", ['v1.0.0 v1.1.0-rc.1'], 'v1.1.0-rc.1'],
    ['a twin of the previous release', ['v1.2.0, 1.3.0, v1.4.0, v1.3.0'], 'v1.4.0'],
  ])('%s is fine', async (_, history, tag) => {
    expect(await run(history, { tag })).toMatchObject({ status: 'ok', findings: [] })
  })

  test.each([
    [['v4.3.1, v5.0.0, v5.1.0 v4'], 'v4', ['wrong-commit']],
    [['v4.3.1, v4.4.0 v4.3'], 'v4.3', ['wrong-commit']],
    [['v4.3.1, v4.4.0 v4'], 'v4', []],
    [['v4.3.1, v5.0.0-rc.1 v4'], 'v4', []],
    [['v4.3.0, v5.0.0', on('old', 'v4.3.0', 'v4.3.1 v4')], 'v4', []],
  ])('in %j the moving tag %s has %j', async (history, tag, ids) => {
    const result = await run(history, { tag })
    expect([result.status, idsOf(result)]).toEqual(['skipped', ids])
  })
})

test('a typed version and a draft are looked into as a tag is', async () => {
  expect(idsOf(await check(OLD_BRANCH, { branch: 'release/1.4', version: '2.0.1' }))).toEqual(['wrong-commit'])
  expect(idsOf(await check('v1.0.0', { version: '1.0.1' }))).toEqual(['same-commit'])
  expect(idsOf(await draft('v1.0.0', 'v1.0.1'))).toEqual(['same-commit'])
})

test('a step back is told of its commit only where that kept it from being a backport', async () => {
  expect(idsOf(await check('v1.0.0, v1.0.2, v1.0.1, v2.0.0', { tag: 'v1.0.2' }))).toEqual([
    'regression',
    'wrong-commit',
  ])
  expect(idsOf(await check('v1.0.0, v1.0.2, v1.0.1, v1.0.3', { tag: 'v1.0.2' }))).toEqual(['regression'])
})

test.each([
  ['a file', () => check(having('v1.0.0', npm('app', '1.0.1')), {})],
  ['a change', () => change(having('v1.0.0', npm('app', '1.0.0')), npm('app', '1.0.1'))],
  ['previous-version', () => check('v1.0.0', { version: '1.0.1', previousVersion: '1.0.0' })],
  ['an unchanged version', () => check('v1.0.0 v1.0.1', { version: '1.0.1', unchanged: 'pass' })],
  ['a typed version with no clone', () => checkByApi('v1.0.0', { version: '1.0.1' })],
])('the commit is not looked at for %s', async (_, run) => {
  expect(await run()).toMatchObject({ valid: true, findings: [] })
})

describe('in a workflow', () => {
  const push = (history, tag, more) => runBundle({ history, event: events.tag(tag), ...more })

  test.each(WAYS)('fail-on makes it a refusal, through %s', async (_, way) => {
    expect(await push(STALE, 'v1.4.0', { ...way, inputs: { 'fail-on': 'wrong-commit' } })).toMatchObject({
      code: 1,
      status: 'wrong-commit',
      valid: 'false',
      'is-latest': 'false',
      releases: '[]',
      message: saying('v1.3.0', '"fail-on"', '"ignore-tags"', '--delete'),
      summary: saying('holds older code'),
    })
  })

  test('a good tag takes two requests, and one if its commit may be any', async () => {
    const history = ['+v1.2.0', '+v1.3.0']
    const event = (commit) => events.tag('v1.3.0', { after: commit('v1.3.0') })()
    const requestsOf = async (inputs) => (await runBundle({ history: ['+v1.2.0', 'v1.3.0'], event, inputs })).requests
    expect(await requestsOf({})).toHaveLength(2)
    expect(await requestsOf({ allow: 'wrong-commit, same-commit' })).toHaveLength(1)
    expect((await push(history, 'v1.3.0')).warnings).toEqual([])
  })

  test('a commit that cannot be looked into is a warning, or under fail-on an error', async () => {
    const blind = { token: '', prepare: refuseFetches }
    const history = ['v1.2.0', '', 'v1.3.0']
    expect(await push(history, 'v1.3.0', blind)).toMatchObject({
      status: 'ok',
      warnings: [{ title: saying('unseen-history') }],
      summary: saying('unseen-history'),
    })
    const inputs = { 'fail-on': 'same-commit', allow: 'unseen-history', 'warn-only': true }
    expect(await push(history, 'v1.3.0', { ...blind, inputs })).toMatchObject({ status: 'error', code: 1 })
  })
})
