// What an event really says: moved and deleted refs, several bases, and drafts.
import { describe, expect, test } from '@jest/globals'
import { check } from '../learning/project.js'
import { TOKEN, startGitHub } from '../support/github.js'
import { cli } from '../support/process.js'
import { checkOut, cloneOf, git, makeOrigin, packageJson } from '../support/repository.js'
import { events, runBundle, saying, testMerge } from '../support/runner.js'

const idsOf = ({ json }) => JSON.parse(json).findings.map(({ id }) => id)
const app = (tags, version, more) => ({ tags, files: packageJson(version), ...more })

describe.each([
  ['a lightweight tag', 'v1.3.0'],
  ['an annotated tag', '+v1.3.0'],
])('%s', (_, tag) => {
  const history = ['v1.2.0', '', tag]
  const rerun = (commit) => ({ ...events.tag('v1.3.0')(), env: { GITHUB_SHA: commit('main~') } })

  test('that has moved since the event warns, and under a gate is an error', async () => {
    const run = (inputs) => runBundle({ history, event: rerun, checkout: 'none', inputs })
    expect(idsOf(await run({}))).toEqual(['moved-tag'])
    expect(await run({ branches: 'main' })).toMatchObject({ status: 'error', message: saying('has moved') })
  })

  test('that existed before warns, though the push was not forced', async () => {
    const event = (commit) => events.tag('v1.3.0', { created: undefined, before: commit('main~') })()
    expect(idsOf(await runBundle({ history, event }))).toEqual(['moved-tag'])
    expect(idsOf(await runBundle({ history, event: events.tag('v1.3.0', { before: '0'.repeat(40) }) }))).toEqual([])
  })
})

test.each([
  ['a release', events.other('release', 'refs/tags/v1.2.0', { action: 'deleted', release: { tag_name: 'v1.2.0' } })],
  ['a branch, by a push', events.other('push', 'refs/heads/main', { ref: 'refs/heads/topic', deleted: true })],
  ['a branch', events.other('delete', 'refs/heads/main', { ref: 'topic', ref_type: 'branch' })],
])('the deletion of %s is skipped', async (_, event) => {
  expect(await runBundle({ history: [app('v1.2.0', '1.2.0')], event })).toMatchObject({
    status: 'skipped',
    releases: '[]',
    message: saying('deleted'),
  })
})

test('a pull request with only merged_at is merged', async () => {
  const history = [
    app('v1.0.0', '1.0.0'),
    app('', '1.1.0', { on: 'topic', from: 'main' }),
    testMerge(),
    app('', '1.1.0', { on: 'main' }),
  ]
  const review = (mergedAt) => (commit) => {
    const event = events.pull()(commit)
    const request = { ...event.payload.pull_request, merged: undefined, merged_at: mergedAt }
    return { ...event, name: 'pull_request_review', payload: { pull_request: request } }
  }
  expect((await runBundle({ history, event: review('2026-01-05T10:00:00Z') })).status).toBe('ok')
  expect((await runBundle({ history, event: review(null) })).status).toBe('not-bumped')
})

describe('workflow_run with several pull requests', () => {
  const history = [
    app('v1.2.0', '1.2.0'),
    app('', '1.4.0'),
    { on: 'old', from: 'v1.2.0' },
    app('', '1.3.0', { on: 'topic', from: 'v1.2.0' }),
  ]
  const base = (ref, name = 'acme/app') => ({ base: { ref, repo: { url: `http://127.0.0.1/repos/${name}` } } })

  test.each([
    [[base('old')], 'ok'],
    [[base('old'), base('main')], 'regression'],
    [[base('main'), base('old')], 'regression'],
    [[base('main', 'someone/app'), base('old')], 'ok'],
  ])('%j is %s', async (pulls, status) => {
    const event = events.after('topic', { event: 'pull_request', pull_requests: pulls })
    expect((await runBundle({ history, event, checkout: 'none' })).status).toBe(status)
  })
})

describe('drafts', () => {
  const history = ['v3.4.0', 'v3.5.0', '', { on: 'stable', from: 'v3.4.0' }, { on: 'topic', from: 'main' }]
  const draft = (tag, target = 'main', name = '') => ({ draft: true, tag_name: tag, target_commitish: target, name })
  const ONE_EACH = [draft('v3.6.0'), draft('v3.4.1', 'refs/heads/stable')]
  const run = (releases, branch = 'main') =>
    runBundle({
      history,
      event: events.other('workflow_dispatch', `refs/heads/${branch}`, { repository: { default_branch: 'main' } }),
      inputs: { version: 'draft' },
      api: { releases },
    })

  test.each([
    ['stable', ONE_EACH, 'v3.4.1'],
    ['main', ONE_EACH, 'v3.6.0'],
    ['topic', ONE_EACH, 'v3.6.0'],
    ['main', [draft('v3.6.0'), draft('v3.7.0', 'topic')], 'v3.7.0'],
  ])('on %s, of %j, %s is checked', async (branch, releases, tag) => {
    expect(await run(releases, branch)).toMatchObject({ valid: 'true', tag, warnings: [] })
  })

  test('the command takes the draft of the branch that is checked out', async () => {
    const origin = makeOrigin(history)
    const { env, stop } = await startGitHub(origin, { releases: ONE_EACH })
    const { stdout } = await cli('check draft', {
      cwd: cloneOf(origin, 'stable'),
      env: { ...env, GITHUB_TOKEN: TOKEN },
    }).finally(stop)
    expect(stdout).toMatch(/^backport: 3\.4\.1/)
  })

  test.each([
    [[draft('v3.6.0'), draft('v3.5.1')], ['other-drafts'], 'v3.5.1'],
    [[draft('v3.6.0'), draft('untagged-96fc', 'stable')], ['other-drafts'], 'untagged-96fc'],
    [[draft('v3.6.0'), draft('v3.4.9'), draft('ui@9.0.0')], [], ''],
    [[draft('v3.6.0', 'main', '3.5.1')], ['draft-title'], '3.5.1'],
    [[draft('v3.6.0', 'main', 'v3.6')], [], ''],
    [[draft('v3.6.0', 'main', 'Kiln 3.6.0, now on Node 24.1.0')], [], ''],
  ])('%j has %j', async (releases, ids, named) => {
    const result = await run(releases)
    expect([result.tag, idsOf(result), result.log]).toEqual(['v3.6.0', ids, saying(named)])
  })
})

test('a tag that does not exist still fills the version', async () => {
  expect(await check('v1.0.0', { tag: 'kit-v1.2.3' })).toMatchObject({ status: 'error', version: '1.2.3', minor: 2 })
})

describe('the command', () => {
  test('says that only the clone has the tag in the way, and spares the good one', async () => {
    const cwd = checkOut(makeOrigin(['v1.2.0', '', 'v1.2.1']))
    git(cwd, 'tag', 'v1.3.0', 'HEAD~')
    const { stdout } = await cli('check --tag v1.2.1', { cwd })
    expect(stdout).toEqual(saying('regression', 'Only this clone has v1.3.0'))
    expect(stdout).not.toContain('refs/tags/v1.2.1')
  })

  test('names --tag where HEAD has one', async () => {
    const cwd = checkOut(makeOrigin([app('v1.3.0', '1.3.0'), app('nightly v1.2.9', '1.4.0')]))
    expect(await cli('check', { cwd })).toMatchObject({ code: 0, stdout: saying('--tag v1.2.9') })
    expect((await cli('check 1.4.0', { cwd })).stdout).not.toContain('--tag')
  })

  test('speaks of flags', async () => {
    const { stdout } = await cli('check 1.0.0 --json', { cwd: checkOut(makeOrigin(['v1.0.0', ''])) })
    expect(JSON.parse(stdout)).toMatchObject({
      message: saying('set --unchanged to pass', 'as --tag'),
      versionSource: '--version',
    })
  })
})
