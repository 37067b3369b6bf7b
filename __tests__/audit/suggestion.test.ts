// The step that the command prints is pasted into a workflow, and the next tag is really made and pushed.
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { auditReleases } from '../../src/index.js'
import { cli } from '../support/process.js'
import { checkOut, makeOrigin } from '../support/repository.js'
import { events, runBundle } from '../support/runner.js'

const STRAYS = ['v9.0.0', 'v9.1.0', 'v9.2.0', 'v9.3.0', 'v8.0.0', 'v8.1.0']

async function pastedStep(commits, flags = '') {
  const { stdout } = await cli(`audit ${flags}`, { cwd: checkOut(makeOrigin(commits)) })
  const [step] = parse(/^ {2}- uses:.*\n(?: {4}.*\n)*/m.exec(stdout)[0])
  return step.with ?? {}
}

const ALL_THREE = { 'fail-on': 'wrong-commit, same-commit, big-jump' }

async function push(commits, tag, inputs) {
  const history = [...commits, { tags: tag, on: 'main' }]
  return (await runBundle({ history, event: events.tag(tag), inputs, checkout: 'none' })).outputs.status
}

test.each([
  ['a tidy history', ['v1.0.0', 'v1.1.0'], {}, 'v1.1.1', 'v1.0.5'],
  ['one mistake', ['v1.0.0', 'v1.1.0', 'v1.0.1'], {}, 'v1.1.1', 'v1.0.5'],
  ['a prerelease', ['v1.0.0', 'v1.1.0-rc.1'], {}, 'v1.1.0', 'v1.0.5'],
  ['a habit', ['rel_1_8_0', 'rel_1_9_0'], {}, 'rel_1_9_1', 'rel_1_8_5'],
  [
    'a change of prefix',
    ['v1.0.0', 'v1.1.0', 'release-1.2.0', 'release-1.3.0', 'release-1.4.0'],
    {},
    'release-1.4.1',
    'v1.1.1',
  ],
  ['a slip in the prefix', ['v1.0.0', 'v.1.1.0', 'v1.2.0', 'v1.3.0'], {}, 'v1.3.1', 'v1.0.5'],
  [
    'a jump',
    ['v1.0.0', 'v11.0.0', 'v1.1.0'],
    { 'ignore-tags': 'v11.0.0', 'fail-on': 'wrong-commit, same-commit' },
    'v1.1.1',
    'v1.0.5',
  ],
  ['a new start', [...STRAYS, 'v1.0.0', 'v1.1.0'], { 'ignore-tags': 'v8.*\nv9.*\n' }, 'v1.1.1', 'v1.0.5'],
  ['lone numbers', ['v7', 'v8', 'v9'], {}, 'v10', 'v6'],
  ['one lone number', ['v7'], { scheme: 'natural' }, 'v8', 'v6'],
  ['two numbers with a prefix', ['r61', 'r62'], {}, 'r63', 'r60'],
  ['one number with a prefix', ['r61'], { scheme: 'natural' }, 'r62', 'r60'],
  ['one date', ['2025-11-30'], { scheme: 'natural' }, '2025-12-01', '2025-11-05'],
  ['two dates', ['2025-11-05', '2025-12-31'], {}, '2026-01-01', '2025-11-20'],
  ['a stray number', ['r61', 'r62', 'r63', 'r630', 'r64', 'r65'], { 'ignore-tags': 'r630' }, 'r66', 'r60'],
  ['a comma for a dot', ['v1.0.0', 'v1.1.0', 'v1,2.0'], {}, 'v1.1.1', 'v1.0.1'],
  ['revisions', ['1.5.5-1', '1.5.6-1', '1.5.7-1'], {}, '1.5.7-2', '1.5.7'],
  [
    'a comma in the prefix',
    ['a,b-1.0.0', 'a,b-11.0.0', 'a,b-1.1.0'],
    { 'ignore-tags': 'a?b-11.0.0', 'fail-on': 'wrong-commit, same-commit' },
    'a,b-1.1.1',
    'a,b-1.0.5',
  ],
])('after %s the next release passes, and a step back does not', async (_, commits, needed, next, back) => {
  const inputs = { ...ALL_THREE, ...needed }
  expect(await pastedStep(commits)).toEqual(inputs)
  expect((await auditReleases({ workingDirectory: checkOut(makeOrigin(commits)) })).next).toEqual([
    { tag: next, status: 'ok', valid: true },
  ])
  expect([await push(commits, next, inputs), await push(commits, back, inputs)]).toEqual(['ok', 'regression'])
  if (Object.keys(needed).length > 0) expect(await push(commits, next, {})).not.toBe('ok')
})

test.each([
  ['a backport', []],
  ['a backport and a mistake', [{ tags: 'v1.1.0', on: 'main' }]],
])('after %s both lines go on', async (_, more) => {
  const commits = ['v1.0.0', 'v2.0.0', { tags: 'v1.0.1', on: 'old', from: 'v1.0.0' }, ...more]
  expect(await auditReleases({ workingDirectory: checkOut(makeOrigin(commits)) })).toMatchObject({
    suggested: {},
    next: [
      { tag: 'v2.0.1', status: 'ok' },
      { tag: 'v1.0.2', status: 'backport' },
    ],
  })
})

test('the step keeps the rules that were given, and never one that switches the check off', async () => {
  const flags = '--warn-only --sequential --ignore-tags x --tags-from local'
  expect(await pastedStep(['v1.0.0', 'v1.1.0'], flags)).toEqual({ sequential: true, 'ignore-tags': 'x', ...ALL_THREE })
})

test('where no step lets the next release pass, it says so', async () => {
  const { stdout } = await cli('audit --allowed-bumps major', { cwd: checkOut(makeOrigin(['v1.0.0', 'v2.0.0'])) })
  expect(stdout).toContain('v2.0.1 would not')
})

test('it says so where it ignores a tag that had passed, and names a tag that it does list', async () => {
  const textOf = async (commits) =>
    (await cli('audit', { cwd: checkOut(makeOrigin(commits)) })).stdout.replace(/\s+/g, ' ')
  expect(await textOf(['v1.1.0', 'v2.0.0', 'v1.1.1', 'v1.1.2'])).toMatch(/It ignores v2\.0\.0, .* backports: allow/)
  const young = await textOf(['r61', 'nightly', 'r62'])
  expect(young).toContain('such as nightly. The step below lists such tags')
  expect(young).not.toContain('It ignores')
})

test('fail-on has only what the history never raised, and never what is allowed', async () => {
  const stale = ['v1.2.0', 'v1.3.0', { tags: 'v1.4.0', on: 'old', from: 'v1.2.0' }]
  expect(await pastedStep(['v1.2.0 v1.2.1'])).toEqual({ 'fail-on': 'wrong-commit, big-jump' })
  expect(await pastedStep(['v1.1.0', ...stale], '--allow big-jump')).toEqual({
    'fail-on': 'same-commit',
    allow: 'big-jump',
  })
})

test('tags that are no versions are listed, and stay text', async () => {
  const nightlies = Array.from({ length: 6 }, (_, at) => `old.try-${at}=`)
  const name = '${{github.token}}'
  const commits = ['v1.0.0', 'latest', name, ...nightlies, 'v1.1.0']
  expect((await pastedStep(commits))['ignore-tags']).toBe('latest\n?{{github.token}}\nold.try-*\n')
  expect(await push(commits.slice(0, 2), name, await pastedStep(commits))).toBe('skipped')
  expect(await pastedStep(['v1.0.0'], `--ignore-tags ${name}`)).toMatchObject({
    'ignore-tags': "${{ '${{' }}github.token}}",
  })
})

test.each([
  [['2026-10-05', '2026-11-05'], undefined],
  [['v1.0.0', 'r61', 'r62'], undefined],
  [
    ['v1.0.0', 'build-61', 'build-62'],
    ['build-61', 'build-62'],
  ],
  [['r61', 'v1.0.0', 'v1.1.0'], ['r61']],
])('of %j, lone numbers are ignored only where they cannot start a habit', async (commits, ignored) => {
  const { suggested } = await auditReleases({ workingDirectory: checkOut(makeOrigin(commits)) })
  expect(suggested.ignoreTags).toEqual(ignored)
})
