// Where each step of a check ends: the nearest run in which it is taken, and the nearest in which it is not.
import { describe, expect, test } from '@jest/globals'
import { lutimesSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { check } from '../../src/check/check.js'
import { checkRelease } from '../../src/index.js'
import { openRepository } from '../../src/repository/open.js'
import { checkPull, checkTag } from '../guard/samples.js'
import { crate, dart, many, member, npm, root, touching, WORKSPACE } from '../packages/samples.js'
import { CLONE, NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { send, startGitHub, TOKEN } from '../support/github.js'
import { plainEnvironment, scratch } from '../support/process.js'
import { cloneOf, git, loseOrigin, makeOrigin, packageJson } from '../support/repository.js'
import { events, saying } from '../support/runner.js'

const AUTO = { versionFile: 'auto' }
const NAMED = { versionFile: 'package.json' }
const README = touching('README.md')
const ofHead = events.pull({ name: 'pull_request_target' })
const at = (version, tags, more) => ({ tags, files: packageJson(version), ...more })
const idsOf = ({ findings }) => findings.map(({ id }) => id)
const draft = (tag, target) => ({ draft: true, tag_name: tag, target_commitish: target, name: '' })
const askedFor = ({ requests }, part) => requests.filter((path) => path.includes(part))

/** No checkout, and an API that refuses the requests that start so. */
const refusing = (start, status = 403, headers = {}) => ({
  ...NO_CHECKOUT,
  api: { fault: (response, path) => path.startsWith(start) && send(response, status, { message: 'No' }, headers) },
})

/** The same API, refusing its first comparison alone. */
function refusingOnce(...reply) {
  const { fault } = refusing('compare/', ...reply).api
  let hasRefused = false
  return { ...NO_CHECKOUT, api: { fault: (response, path) => !hasRefused && (hasRefused = fault(response, path)) } }
}

// prettier-ignore
test.each([
  ['a backport', { history: ['v1.4.2', 'v2.0.0', { on: 'stable', from: 'v1.4.2', tags: 'v1.4.3' }], event: events.tag('v1.4.3') }, 'backport'],
  ['a pull request whose base has moved on', { ...pullOf(at('1.2.0', 'v1.2.0'), README, at('1.3.0')), event: ofHead, options: NAMED }, 'not-bumped'],
])('a rate limit is waited out where the verdict needs the history: %s', async (_, job, status) => {
  expect((await runCheck({ ...refusingOnce(429, { 'retry-after': '5' }), ...job })).status).toBe(status)
})

describe('a workflow_run for a commit that heads several pull requests', () => {
  const origin = makeOrigin([
    at('1.2.0', 'v1.2.0'),
    at('1.31.0'),
    at('1.30.0', '', { on: 'same', from: 'v1.2.0' }),
    at('1.29.0', '', { on: 'near', from: 'v1.2.0' }),
    at('1.29.1', '', { on: 'nearer', from: 'v1.2.0' }),
    { on: 'far', from: 'v1.2.0' },
    at('1.30.0', '', { on: 'topic', from: 'v1.2.0' }),
  ])
  const after = (bases, first, env) => {
    const pulls = bases.map((base) => ({ base }))
    const event = events.after('topic', { event: 'pull_request', pull_requests: pulls, ...first })
    return runCheck({ ...CLONE, origin, event, env })
  }

  test.each([
    ['a refusal outranks an earlier warning', 'far main', { status: 'regression' }],
    ['the first refusal counts', 'same main', { status: 'not-bumped' }],
    ['a warning against a later base is reported', 'near far', { status: 'ok', warnings: [{ id: 'big-jump' }] }],
    ['the outputs are otherwise those of the first', 'near nearer', { status: 'ok', previousVersion: '1.29.0' }],
  ])('%s', async (_, bases, expected) => {
    expect(await after(bases.split(' ').map((ref) => ({ ref })))).toMatchObject(expected)
  })

  const url = 'http://127.0.0.1/repos/acme/app'
  test.each([
    ['only this repository has an id', { url }, { repository: { id: 7 } }, {}],
    ['only the base has an id', { id: 7, url }, {}, {}],
    ['the run does not name its repository', { url }, {}, { GITHUB_REPOSITORY: '' }],
  ])('a base counts where %s', async (_, repo, first, env) => {
    expect((await after([{ ref: 'main', repo }], first, env)).status).toBe('regression')
  })
})

describe('the event', () => {
  const origin = makeOrigin([at('1.2.0', 'v1.2.0'), at('1.3.0', '+v1.3.0'), ''])
  const run = (event, options, more) => runCheck({ ...NO_CHECKOUT, origin, event, options, ...more })
  const deletedBranch = events.other('delete', 'refs/heads/main', { ref: 'topic', ref_type: 'branch' })
  const rerun = (commit) => ({ ...events.tag('v1.3.0')(), env: { GITHUB_SHA: commit('v1.2.0') } })

  test.each([
    ['delete', { ref: 'v1.1.0', ref_type: 'tag' }, /^The tag "v1.1.0" was deleted/],
    ['release', { action: 'deleted', release: { tag_name: 'v1.2.0' } }, /^The release of "v1.2.0" was deleted/],
  ])('%s is skipped, with what was deleted', async (name, payload, words) => {
    const result = await run(events.other(name, 'refs/heads/main', payload))
    expect(result).toMatchObject({ status: 'skipped', message: expect.stringMatching(words) })
  })

  test.each([
    ['a deleted branch', { version: '1.2.5' }, deletedBranch, 'regression'],
    ['a deleted branch', { tag: 'v1.3.0' }, deletedBranch, 'ok'],
    ['a workflow_run whose tag is gone', { tag: 'v1.3.0' }, events.after('v1.4.0', { at: 'main' }), 'ok'],
  ])('of %s does not stop the check of %j', async (_, options, event, status) => {
    expect((await run(event, options)).status).toBe(status)
  })

  test.each([
    ['is marked as a prerelease', events.release('v1.3.0', true)],
    ['existed before the push', events.tag('v1.3.0', { created: false })],
    ['has moved since', rerun],
  ])('has a tag that %s, which is nothing to another version', async (_, event) => {
    expect(await run(event, { version: '1.4.0', allow: 'same-commit, wrong-commit' })).toMatchObject({
      status: 'ok',
      findings: [],
    })
  })

  test('has a tag that has moved since, which `allow` does not get past a gate', async () => {
    const result = await run(rerun, { branches: 'main', allow: 'moved-tag' })
    expect(result).toMatchObject({ status: 'error', message: saying('has moved') })
  })

  test('names no commit, so its tag has not moved', async () => {
    expect(idsOf(await run(events.tag('v1.3.0'), {}, { ...CLONE, env: { GITHUB_SHA: '' } }))).toEqual([])
  })

  test('has a tag that is gone, which is not said to have moved', async () => {
    const event = events.other('push', 'refs/heads/main', { ref: 'refs/tags/v1.4.0', created: true })
    expect(await run(event, { branches: 'main' })).toMatchObject({ status: 'ok' })
  })

  test('names its annotated tag, which then takes no request', async () => {
    const event = events.tag('v1.3.0', { after: git(origin, 'rev-parse', 'refs/tags/v1.3.0') })
    const result = await run(event)
    expect([result.status, askedFor(result, 'git/tags/')]).toEqual(['ok', []])
  })
})

describe('the look at the commit', () => {
  const origin = makeOrigin(['v1.2.0 v1', 'v2.0.0', '+v2.1.0', 'v2.2.0-rc.1'])
  const NO_COMMIT = { ...NO_CHECKOUT, env: { GITHUB_SHA: '' } }
  const blind = (tag) => ({ ...refusing('compare/'), event: events.tag(tag) })

  // prettier-ignore
  test.each([
    ['a history that `fail-on` needs', blind('v2.2.0-rc.1'), { failOn: 'wrong-commit' }, ['error']],
    ['a prerelease, under `allow: wrong-commit`', blind('v2.2.0-rc.1'), { allow: 'wrong-commit' }, []],
    ['a moving tag', blind('v1'), {}, ['unseen-history']],
    ['a moving tag, under `allow: wrong-commit`', blind('v1'), { allow: 'wrong-commit' }, []],
    ['a named tag', refusing('git/tags/'), { tag: 'v2.1.0', ignoreTags: '*-rc.*' }, ['unseen-history']],
    ['a draft whose branch is gone', { ...NO_CHECKOUT, api: { releases: [draft('v2.2.0', 'gone')] } }, { version: 'draft' }, ['unseen-history']],
    ['a typed version of no commit', NO_COMMIT, { version: '2.2.0' }, []],
    ['a typed version of no commit, under `fail-on`', NO_COMMIT, { version: '2.2.0', failOn: 'same-commit' }, ['error']],
    ['a rate limit that outlasts its five seconds', { ...refusing('compare/', 429, { 'retry-after': '6' }), event: events.tag('v2.2.0-rc.1') }, {}, ['unseen-history']],
  ])('that cannot be had is reported only as far as it was asked for: %s', async (_, job, options, ids) => {
    const result = await runCheck({ origin, ...job, options })
    expect(idsOf(result)).toEqual(ids)
    expect(askedFor(result, 'compare/').length).toBeLessThan(2)
  })

  test('is not taken for a pull request', async () => {
    const history = [{ tags: 'v1.2.0' }, { tags: 'v1.3.0' }, { on: 'topic', from: 'v1.2.0' }]
    const event = events.after('v1.2.0', { event: 'pull_request', pull_requests: [{ base: { ref: 'main' } }] })
    expect(idsOf(await runCheck({ ...CLONE, history, event, options: { version: '1.4.0' } }))).toEqual([])
  })

  test('is not taken for a duplicate', async () => {
    const history = ['v1.2.0 1.3.0', 'v1.3.0']
    expect(idsOf(await runCheck({ ...CLONE, history, event: events.tag('1.3.0') }))).toEqual(['duplicate'])
  })
})

describe('a tag that is no version of its series', () => {
  // prettier-ignore
  test.each([
    ['nearly has a former format', 'kit-1.2.0', 'app_1.3.0', { tagFormat: 'kit-{version}, app-{version}' }],
    ['fits the format, and ends in separators', 'v1.2.0', 'v1.3.0__', { tagFormat: 'v{version}' }],
    ['gives its own prefix', 'node-1.2.0', 'node-18.x/kit-1.2', { tagPrefix: '*', scheme: 'semver' }],
  ])('is refused and not skipped where it %s', async (_, before, tags, options) => {
    expect((await checkTag([before, { tags }], options)).status).toBe('invalid-version')
  })
})

describe('a pull request', () => {
  const behind = (before, change, meanwhile, options, job = CLONE) =>
    runCheck({ ...job, ...pullOf(before, change, meanwhile), event: ofHead, options })

  // prettier-ignore
  test.each([
    ['ui@1.9.0', 'ui@1.2.0', { tagPrefix: 'ui@' }, 'ok'],
    ['1.9.0', 'ui@1.2.0', { tagPrefix: 'ui@' }, 'regression'],
    ['kit-1.9.0-alpine', 'kit-1.2.0-alpine', { tagFormat: 'kit-{version}-alpine' }, 'ok'],
    ['ui*1.9.0', 'v1.2.0', {}, 'regression'],
  ])('takes back a bump only if %s in `ignore-tags` is a tag of the series of %s', async (ignoreTags, tag, options, status) => {
    const result = await checkPull([at('1.2.0', tag), at('1.9.0')], packageJson('1.3.0'), { ...options, ignoreTags })
    expect(result.status).toBe(status)
  })

  test('does not bring in a release whose number it only takes', async () => {
    const history = [at('1.2.0', 'v1.2.0'), at('1.2.1', 'v1.2.1', { on: 'stable', from: 'main' })]
    expect((await checkPull(history, packageJson('1.2.1'), { unchanged: 'fail' })).status).toBe('duplicate')
  })

  test.each([
    [{ unchanged: 'fail' }, 'regression'],
    [{ unchanged: 'pass' }, 'error'],
  ])('that is below its base, with its fork point out of sight, is under %j %s', async (options, status) => {
    const job = refusing('compare/')
    expect((await behind(at('1.2.0', 'v1.2.0'), README, at('1.3.0'), { ...NAMED, ...options }, job)).status).toBe(
      status,
    )
  })

  test('that needs no bump is not blamed for a fork point that is out of sight', async () => {
    const history = { tags: 'v1.2.0', files: { ...packageJson('1.2.0'), ...touching('src/index.js') } }
    const pull = pullOf(history, README, at('1.3.0'))
    const job = refusing(`contents/package.json?ref=${git(pull.origin, 'rev-parse', 'v1.2.0')}`)
    const result = await runCheck({ ...job, ...pull, event: ofHead, options: { ...NAMED, paths: 'src' } })
    expect(result.status).toBe('error')
  })

  test('that raises the version does not wait out a rate limit for its fork point', async () => {
    const job = refusing('compare/', 429, { 'retry-after': '6' })
    const result = await behind(at('1.2.0', 'v1.2.0'), packageJson('1.3.0'), [], NAMED, job)
    expect([result.status, askedFor(result, 'compare/').length]).toEqual(['ok', 1])
  })

  test('with the version of its base in a named file is compared with no commit', async () => {
    const result = await checkPull(at('1.2.0', 'v1.2.0'), README, NAMED, NO_CHECKOUT)
    expect([result.status, askedFor(result, 'compare/')]).toEqual(['unchanged', []])
  })

  test.each([
    ['the base has mended it since', 'v1.1.0', at('1.3.0'), 'pass', 'unchanged'],
    ['it has no tag yet', 'v1.1.0', [], 'pass-until-released', 'unchanged'],
    ['it has its tag', 'v1.2', [], 'pass-until-released', 'not-bumped'],
  ])(
    'that leaves an unreadable version alone makes no bump, where %s',
    async (_, tag, meanwhile, unchanged, status) => {
      expect((await behind(at('1.2', tag), README, meanwhile, { scheme: 'semver', unchanged })).status).toBe(status)
    },
  )

  test('counts a file that `paths` lists for the innermost package alone', async () => {
    const files = { ...root('1.0.0', { private: false }), ...member('ui', '2.0.0'), ...touching('index.js') }
    const change = { ...README, ...member('ui', '2.1.0'), ...touching('packages/ui/index.js') }
    const options = { packages: 'all', paths: '**/*.js', unchanged: 'fail' }
    const result = await checkPull({ tags: 'v1.0.0 @acme/ui@2.0.0', files }, change, options)
    expect(result.verdicts).toEqual(['. unchanged', 'packages/ui ok'])
  })

  describe('that edits another manifest', () => {
    const inner = (version) => ({ 'inner/Cargo.toml': crate('inner', version) })
    const start = (tags) => ({ tags: `v1.0.0 ${tags}`, files: { ...packageJson('1.0.0'), ...inner('2.0.0') } })

    test('is warned that its number is already released', async () => {
      const history = [start('inner-v2.0.0'), { on: 'stable', from: 'main', tags: 'inner-v2.1.0' }]
      expect(idsOf(await checkPull(history, inner('2.1.0')))).toEqual(['already-released'])
    })

    test('is held against that one’s tags in their own scheme', async () => {
      const history = [start('inner-v2.0.0.1'), 'inner-v2.1.0.1', 'inner-v2.2.0.1']
      expect((await checkPull(history, inner('2.1.0'))).status).toBe('regression')
    })
  })

  test('is warned of a versionCode that stays, after a release with no build number in its tag', async () => {
    const gradle = (name) => ({
      'build.gradle': `android {\n  defaultConfig {\n    versionCode 7\n    versionName "${name}"\n  }\n}\n`,
    })
    expect(idsOf(await checkPull({ tags: 'v1.2.0', files: gradle('1.2.0') }, gradle('1.3.0')))).toEqual(['store-build'])
  })

  describe('beside a go.mod with no major in its path', () => {
    const go = (version, tags) => ({ tags, files: { ...packageJson(version), 'go.mod': 'module example.com/kit\n' } })

    test.each([
      ['stays on its major', '2.0.0', '2.1.0', AUTO, []],
      ['raises the major, whatever `allow` lists', '1.2.0', '2.0.0', { ...AUTO, allow: 'go-module' }, ['mismatch']],
    ])('and that %s', async (_, before, version, options, ids) => {
      expect(idsOf(await checkPull(go(before, `v${before}`), packageJson(version), options))).toEqual(ids)
    })

    test('is not blamed for a major that the base has taken back', async () => {
      const result = await behind([go('1.2.0', 'v1.2.0'), at('2.0.0')], README, at('1.3.0'), { unchanged: 'pass' })
      expect(result).toMatchObject({ status: 'unchanged', findings: [] })
    })
  })
})

describe('requests', () => {
  test('are not spent on go.mod for a first major', async () => {
    expect(askedFor(await checkTag(['v0.9.0', { tags: 'v1.0.0' }], {}, NO_CHECKOUT), 'go.mod')).toEqual([])
  })

  test('are not spent on advice for a backport that passes', async () => {
    const history = ['v1.4.2', 'v1.5.0', 'v1.6.0', 'v2.0.0', { on: 'stable', from: 'v1.4.2', tags: 'v1.4.3' }]
    const result = await checkTag(history, {}, NO_CHECKOUT)
    expect(result.status).toBe('backport')
    expect(result.requests.length).toBeLessThan(7)
  })

  test('are saved by `allow: stale-file`', async () => {
    const files = { ...packageJson('1.3.0'), 'package-lock.json': npm('app', '1.2.0') }
    const count = async (allow) =>
      (await checkTag([{ tags: 'v1.3.0', files }], { ...AUTO, allow }, NO_CHECKOUT)).requests.length
    expect(await count('stale-file')).toBeLessThan(await count(''))
  })

  test('are saved by `allow: store-build`', async () => {
    const pubspec = (version) => ({ 'pubspec.yaml': dart('kit', version) })
    const history = [{ tags: 'v1.2.0', files: pubspec('1.2.0') }, { files: pubspec('1.2.0+1') }]
    const count = async (allow) => (await checkPull(history, pubspec('1.3.0'), { allow }, NO_CHECKOUT)).requests.length
    expect(await count('store-build')).toBeLessThan(await count(''))
  })
})

describe('the files', () => {
  const NO_HOST = { checkout: 'archive', options: { tagsFrom: 'local' } }

  test('give the version where `version` is empty and one is named', async () => {
    const result = await runCheck({ ...CLONE, history: [at('1.2.0')], options: { ...NAMED, version: '' } })
    expect(result).toMatchObject({ status: 'first-release', version: '1.2.0' })
  })

  test('include a go.mod that `version-pattern` reads', async () => {
    const files = { 'go.mod': 'module example.com/kit // version 1.2.0\n' }
    const result = await checkTag([{ tags: 'v1.3.0', files }], {
      versionFile: 'go.mod',
      versionPattern: 'version (.+)',
    })
    expect(result).toMatchObject({ status: 'mismatch', message: saying('1.2.0') })
  })

  test('of another package are not held against the tag of one that has no version', async () => {
    const files = { ...root(), ...member('ui'), ...member('api', '2.0.0') }
    const result = await checkTag([{ tags: 'ui@2.0.0', files }, { tags: 'ui@2.1.0' }], AUTO)
    expect([result.status, idsOf(result)]).toEqual(['ok', ['unused-input']])
  })

  test('that a search did not get to are no matter where the prefix is learnt', async () => {
    const files = { ...packageJson('1.3.0'), ...many(41, (n) => member(`part${n}`, '1.0.0')) }
    const result = await runCheck({ ...NO_CHECKOUT, history: ['kit-1.1.0', 'kit-1.2.0', { files }] })
    expect(result).toMatchObject({ status: 'ok', findings: [] })
  })

  test('of a job with no clone and no host are not said to lack a manifest, where packages have one', async () => {
    const result = await runCheck({ ...NO_HOST, history: [{ files: member('ui', '2.0.0') }] })
    expect(result).toMatchObject({ status: 'error', message: saying('no git clone') })
  })

  test('that an earlier job left are not said to lack a manifest, where the commit cannot be read', async () => {
    const env = { RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '' }), RUNNER_ENVIRONMENT: 'self-hosted' }
    const yesterday = new Date(Date.now() - 86_400_000)
    const prepare = (workspace) => {
      for (const path of ['', ...readdirSync(workspace)]) lutimesSync(join(workspace, path), yesterday, yesterday)
    }
    const result = await runCheck({ ...NO_HOST, history: [at('1.2.0', 'v1.2.0')], env, prepare })
    expect(result).toMatchObject({ status: 'error', message: saying('no git clone') })
  })

  test.each([
    [
      'a job with no checkout and no host',
      true,
      () => runCheck({ ...NO_CHECKOUT, history: ['v1.2.0'], options: { tagsFrom: 'local' } }),
    ],
    ['a job with a token', false, () => runCheck({ ...NO_CHECKOUT, history: ['v1.2.0'] })],
    ['a terminal', false, () => checkRelease({ workingDirectory: scratch(), token: '', previousVersion: '1.2.0' })],
  ])('hold no manifest in %s, and the cure names actions/checkout: %s', async (_, isNamed, run) => {
    const [{ message, cure }] = (await run()).findings
    expect([message, cure.includes('actions/checkout')]).toEqual([saying('no manifest'), isNamed])
  })
})

describe('in a terminal', () => {
  test.each([
    ['a manifest', at('1.2.0', 'v1.2.0'), {}, 1],
    ['packages that the change leaves alone', WORKSPACE, {}, 1],
    ['a typed version', at('1.2.0', 'v1.2.0'), { version: '1.3.0' }, 0],
  ])('a base that is only the clone’s copy is warned of where it is used: %s', async (_, commit, options, count) => {
    const workingDirectory = cloneOf(makeOrigin([commit, '']))
    loseOrigin(workingDirectory)
    const { findings } = await checkRelease({ workingDirectory, token: '', base: 'origin/main', ...options })
    expect(findings.filter(({ id, message }) => id === 'tag-source' && message.includes('main'))).toHaveLength(count)
  })

  test('the draft is that of the branch that is checked out', async () => {
    const origin = makeOrigin(['v3.4.0', 'v3.5.0', '', { on: 'stable', from: 'v3.4.0' }])
    const { env, stop } = await startGitHub(origin, { releases: [draft('v3.6.0', 'main'), draft('v3.4.1', 'stable')] })
    const options = { version: 'draft', token: TOKEN, workingDirectory: cloneOf(origin, 'stable') }
    const open = (settings) => openRepository(settings, { ...plainEnvironment(), ...env })
    expect(await check(options, {}, open).finally(stop)).toMatchObject({ status: 'backport', tag: 'v3.4.1' })
  })
})
