// Each kind of run is judged by the right commit.
import { describe, expect, test } from '@jest/globals'
import { lutimesSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { member, touching, WORKSPACE } from '../packages/samples.js'
import { send } from '../support/github.js'
import { scratch } from '../support/process.js'
import { checkOut, git, Link, makeOrigin, packageJson } from '../support/repository.js'
import { events, runAction, runBundle, saying, testMerge } from '../support/runner.js'
import { CLONE, NO_CHECKOUT, pullOf, runCheck, SOURCES } from './job.js'

const at = (version, tags) => ({ tags, files: packageJson(version) })
const held = { versionFile: 'package.json' }
const writing = (version) => (workspace) =>
  writeFileSync(join(workspace, 'package.json'), packageJson(version)['package.json'])

describe('on a self-hosted runner', () => {
  const env = () => ({
    RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '' }),
    RUNNER_ENVIRONMENT: 'self-hosted',
  })
  /** Yesterday's job checked out `ref`, and today's does only `then`. */
  const leftOver = (ref, then, kind = 'shallow') => ({
    checkout: 'none',
    env: env(),
    prepare(workspace, origin) {
      const yesterday = new Date(Date.now() - 86_400_000)
      checkOut(origin, `refs/heads/${ref}`, kind, workspace)
      for (const path of ['', ...readdirSync(workspace, { recursive: true })])
        lutimesSync(join(workspace, path), yesterday, yesterday)
      then?.(workspace)
    },
  })
  const origin = makeOrigin([
    at('1.2.0', 'v1.2.0'),
    at('1.3.0', 'v1.3.0'),
    at('0.9.0'),
    { on: 'next', from: 'v1.3.0', ...at('1.4.0') },
  ])
  const back = { status: 'regression', version: '0.9.0' }
  const ahead = { status: 'ok', version: '1.4.0' }

  test('the action does not read the last job’s clone', async () => {
    expect(await runAction({ origin, ...leftOver('next') })).toMatchObject(back)
  })

  test.each([
    ['a good tag', { ...leftOver('next'), event: events.tag('v1.3.0'), options: held }, { status: 'ok' }],
    [
      'a release',
      { ...leftOver('next'), event: events.release('v1.3.0'), options: { versionFile: 'auto' } },
      { status: 'ok' },
    ],
    ['a chained run', { ...leftOver('main'), event: events.after('next') }, ahead],
    ['files that were left without a clone', leftOver('next', undefined, 'archive'), back],
    ['a left-over clone and no token', { ...leftOver('next'), token: '' }, { valid: false }],
    [
      'a left-over clone and a log that this job wrote',
      leftOver('next', (workspace) => writeFileSync(join(workspace, 'log'), '')),
      back,
    ],
    [
      'a left-over clone that this job has asked for its status',
      leftOver('next', (workspace) => git(workspace, '--no-optional-locks', 'status')),
      back,
    ],
    [
      'a left-over clone that this job checks out again',
      leftOver('main', (workspace) => git(workspace, 'checkout', '--quiet', '--force', 'origin/next'), 'full'),
      ahead,
    ],
    [
      'another ref, checked out on purpose',
      { env: env(), event: (commit) => ({ ...events.push()(commit), checkedOut: 'refs/heads/next' }) },
      ahead,
    ],
    ['a bump that the job made', { env: env(), prepare: writing('1.4.0') }, ahead],
  ])('%s', async (_, setup, expected) => {
    expect(await runCheck({ origin, ...setup })).toMatchObject(expected)
  })

  test.each([[events.pull()], [events.queue()]])(
    'a change is not credited with the bump of one that is stacked on it',
    async (event) => {
      const history = [
        WORKSPACE,
        { on: 'topic', from: 'main', files: touching('packages/ui/x.js') },
        testMerge(),
        { on: 'stacked', from: 'topic', files: member('ui', '2.1.0') },
      ]
      expect(await runCheck({ history, event, ...leftOver('stacked') })).toMatchObject({
        verdicts: ['packages/ui not-bumped'],
      })
    },
  )
})

describe('workflow_run', () => {
  const origin = makeOrigin([
    at('2.0.0', 'v2.0.0'),
    at('1.9.0', '+v1.9.0'),
    at('2.1.0', 'v2.1.0'),
    at('2.2.0'),
    { on: 'v3.0.0', from: 'v2.1.0', ...at('3.0.1') },
    { on: 'old', from: 'v2.0.0', ...at('2.0.1', 'v2.0.1') },
  ])

  describe.each([...SOURCES, ['a checkout of the default branch', {}]])('through %s', (_, source) => {
    test.each([
      ['a bad tag', events.after('v1.9.0'), {}, { status: 'regression', tag: 'v1.9.0' }],
      [
        'a good tag, with its own file',
        events.after('v2.1.0', { event: 'release' }),
        held,
        { status: 'ok', tag: 'v2.1.0' },
      ],
      ['a backport', events.after('v2.0.1'), {}, { status: 'backport' }],
      ['a branch that is named like a tag', events.after('v3.0.0'), {}, { status: 'ok', version: '3.0.1' }],
      [
        'a commit that main has left behind',
        events.after('main', { at: 'v1.9.0' }),
        {},
        { valid: false, version: '1.9.0' },
      ],
    ])('after %s', async (_, event, options, expected) => {
      expect(await runCheck({ ...source, origin, event, options })).toMatchObject(expected)
    })
  })

  test.each([
    [
      'a tag that has been deleted',
      events.after('v2.3.0', { at: 'main' }),
      { status: 'error', message: saying('v2.3.0') },
    ],
    [
      'a tag that has been moved',
      events.after('v2.1.0', { at: 'main' }),
      { status: 'error', message: saying('another commit') },
    ],
    [
      'a fork’s branch that is named like a tag',
      events.after('v2.1.0', { event: 'pull_request' }),
      { status: 'duplicate' },
    ],
    ['an event that names no commit', events.after('main', { head_sha: undefined }), { status: 'error' }],
  ])('the action, after %s', async (_, event, expected) => {
    expect(await runBundle({ ...NO_CHECKOUT, origin, event })).toMatchObject(expected)
  })
})

describe.each([
  ['no checkout', NO_CHECKOUT],
  ['a full checkout', { checkout: 'full' }],
])('a draft, with %s,', (_, setup) => {
  const origin = makeOrigin([
    at('1.4.2', 'v1.4.2'),
    at('2.0.0', 'v2.0.0'),
    at('2.1.0'),
    { on: 'old', from: 'v1.4.2', ...at('1.4.3') },
  ])
  const draft = (tag, more) => ({ draft: true, tag_name: tag, target_commitish: 'main', prerelease: false, ...more })
  const forOld = draft('v1.4.3', { target_commitish: 'old' })
  const flagged = [{ id: 'prerelease-flag' }]

  test.each([
    ['whose tag is pushed is that tag', [draft('v2.0.0')], 'main', held, { status: 'ok', previousTag: 'v1.4.2' }],
    [
      'whose tag is published is a duplicate',
      [draft('v2.0.0'), draft('v2.0.0', { draft: false })],
      'main',
      {},
      { status: 'duplicate' },
    ],
    ['is a backport by its target', [forOld], 'main', held, { status: 'backport', warnings: [] }],
    ['is a step back by its target', [draft('v1.4.3')], 'old', {}, { status: 'regression' }],
    [
      'may target a commit',
      [{ ...forOld, target_commitish: git(origin, 'rev-parse', 'old') }],
      'main',
      {},
      { status: 'backport' },
    ],
    [
      'whose target is gone does not pass',
      [{ ...forOld, target_commitish: 'gone' }],
      'old',
      {},
      { valid: false, message: saying('gone') },
    ],
    ['is on the branch of its target', [forOld], 'main', { branches: 'main' }, { status: 'wrong-branch' }],
    [
      'is on the branch of its tag, whatever its target',
      [draft('v2.0.0', { target_commitish: 'old' })],
      'old',
      { branches: 'main' },
      { status: 'ok' },
    ],
    ['that is stable is the latest', [draft('v2.1.0')], 'main', {}, { isLatest: true, warnings: [] }],
    [
      'that is marked as a prerelease is not',
      [draft('v2.1.0', { prerelease: true })],
      'main',
      {},
      { isLatest: false, releases: [{ isLatest: false }], warnings: flagged },
    ],
    ['that lacks the mark is warned of', [draft('v2.1.0-rc.1')], 'main', {}, { status: 'ok', warnings: flagged }],
  ])('%s', async (_, releases, branch, options, expected) => {
    const job = { ...setup, origin, event: events.push(branch), api: { releases } }
    expect(await runCheck({ ...job, options: { version: 'draft', ...options } })).toMatchObject(expected)
  })
})

test('a release that is marked as a prerelease is not the latest', async () => {
  const run = await runBundle({ ...NO_CHECKOUT, history: ['v1.0.0', 'v1.1.0'], event: events.release('v1.1.0', true) })
  expect(run).toMatchObject({ status: 'ok', 'is-latest': 'false', warnings: [{ message: saying('prerelease') }] })
})

describe.each(SOURCES)('through %s, a step back is not taken for a new file', (_, source) => {
  const [high, low] = ['2.0.0\n', '1.0.0\n']
  const app = new Link('real')

  test.each([
    ['behind a linked folder', { app, 'real/VERSION': high }, { 'real/VERSION': low }],
    ['in a folder that becomes a link', { 'app/VERSION': high }, { app, 'real/VERSION': low }],
    ['behind a link that is turned', { app, 'real/VERSION': high }, { app: new Link('other'), 'other/VERSION': low }],
    ['in another letter case', { 'App/Version': high }, { App: null, 'app/VERSION': low }],
  ])('%s', async (_, files, change) => {
    const run = await runCheck({ ...source, ...pullOf({ files }, change), options: { versionFile: 'app/VERSION' } })
    expect(run).toMatchObject({ status: 'regression', previousVersion: '2.0.0' })
  })
})

describe.each([
  ['a token', {}],
  ['no token', CLONE],
])('with %s, what a sparse checkout leaves out is read from the commit', (_, source) => {
  const sparse =
    (...args) =>
    (workspace) =>
      git(workspace, 'sparse-checkout', 'set', ...args)

  test('a version file', async () => {
    const job = { ...source, history: ['v1.1.0', at('1.2.0', 'v1.2.0')], prepare: sparse('--no-cone', '/NOTES') }
    expect(await runCheck({ ...job, event: events.tag('v1.2.0'), options: held })).toMatchObject({ status: 'ok' })
    expect(await runCheck(job)).toMatchObject({ status: 'duplicate', version: '1.2.0' })
  })

  test('a package', async () => {
    const pull = pullOf(WORKSPACE, { ...member('api', '6.0.0'), ...member('ui', '2.1.0') })
    expect(await runCheck({ ...source, ...pull, prepare: sparse('packages/ui') })).toMatchObject({
      verdicts: ['packages/api regression', 'packages/ui ok'],
    })
  })
})

describe('a comparison that GitHub gives up on', () => {
  const reason = 'Sorry, this diff is taking too long to generate.'
  const job = {
    origin: makeOrigin(['v1.4.2', 'v2.0.0', { on: 'old', from: 'v1.4.2', tags: 'v1.4.3' }]),
    event: events.tag('v1.4.3'),
    api: { fault: (response, path) => path.startsWith('compare') && send(response, 422, { message: reason }) },
  }

  test('is quoted, and nobody is told to delete the tag', async () => {
    const run = await runBundle({ ...job, ...NO_CHECKOUT })
    expect(run).toMatchObject({ code: 1, message: saying('taking too long') })
    expect(run.log + run.summary).not.toMatch(/delete|does not exist/i)
  })

  test('is not needed beside a full clone', async () => {
    expect(await runCheck({ ...job, checkout: 'full' })).toMatchObject({ status: 'backport' })
  })
})
