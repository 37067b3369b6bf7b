// The workflows of the README and the recipes, as they are printed, under act and against the stand-in for GitHub.
import { describe, expect, test } from '@jest/globals'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { listen, send, TOKEN } from '../support/github.js'
import { WORKFLOWS } from '../support/recipes.js'
import { git, makeOrigin, packageJson, Program } from '../support/repository.js'
import { events, stageJob, testMerge } from '../support/runner.js'
import { act, explained, recorder } from './act.js'

/** Commits `./publish.sh` too. `registry` is npm's answer for the package: a status and a body. */
async function run(workflow, { history, registry = [404], env, api, isFetched, ...job }) {
  const [first, ...rest] = history.map((commit) => (typeof commit === 'string' ? { tags: commit } : commit))
  const origin = makeOrigin([
    { ...first, files: { ...first.files, 'publish.sh': new Program(recorder('publish')) } },
    ...rest,
  ])
  const { workspace, github, variables } = await stageJob({ origin, api: { servesGit: true, ...api }, ...job })
  const npm = await listen(createServer((_, response) => send(response, registry[0], registry[1] ?? {})))
  const { GITHUB_API_URL, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF, GITHUB_SHA } = variables
  const ofNpm = { npm_config_registry: npm.url, npm_config_fetch_retries: 0, npm_config_update_notifier: false }
  const result = await act(workflow, {
    name: variables.GITHUB_EVENT_NAME,
    payload: {
      repository: { default_branch: 'main' },
      ...JSON.parse(readFileSync(variables.GITHUB_EVENT_PATH, 'utf8')),
    },
    token: TOKEN,
    cwd: isFetched ? undefined : workspace,
    env: { GITHUB_API_URL, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_REF, GITHUB_SHA, ...ofNpm, ...env },
  }).finally(() => [github.stop(), npm.stop()])
  return { ...result, origin, sha: GITHUB_SHA }
}

const at = (version, tags = '', more = {}) => ({ tags, files: packageJson(version), ...more })
const RELEASED = [at('1.1.0', 'v1.1.0'), at('1.2.0', '+v1.2.0')]
/** v1.3.0 is on a commit from before v1.2.0. */
const STALE = [at('1.1.0', 'v1.1.0'), at('1.3.0', 'v1.3.0'), at('1.2.0', '+v1.2.0')]
const LINES = ['v1.4.1', 'v1.4.2', 'v2.0.0', '', { on: 'release/1.4', from: 'v1.4.2' }]
const PROSE = { files: { 'README.md': 'More\n' } }

const member = (name, version) => ({ [`packages/${name}/package.json`]: JSON.stringify({ name, version }) })
const MONOREPO = {
  tags: 'api@7.0.0 ui@2.0.0',
  files: {
    'package.json': '{"private":true,"workspaces":["packages/*"]}',
    ...member('api', '7.0.0'),
    ...member('ui', '2.0.0'),
  },
}
const BUMPED = [MONOREPO, { files: { ...member('api', '7.1.0'), ...member('ui', '2.0.1') } }]
const chart = (version) => ({ 'charts/web/Chart.yaml': `apiVersion: v2\nname: web\nversion: ${version}\n` })
const CHARTS = [{ tags: 'web-1.2.0', files: chart('1.2.0') }]

const pushed = (history, tag) => ({ history, event: events.tag(tag) })
const pull = (main, change) => ({
  history: [...main, { on: 'topic', from: 'main', ...change }, testMerge()],
  event: events.pull(),
})
const byHand = (history, inputs = {}, branch = 'main') => ({
  history,
  event: events.other('workflow_dispatch', `refs/heads/${branch}`, { inputs }),
})
const drafts = (...pairs) => ({
  api: { releases: pairs.map(([tag, target]) => ({ tag_name: tag, draft: true, target_commitish: target })) },
})
const afterBuild = (history, tag) => ({ history, event: events.after(tag, { conclusion: 'success' }), isFetched: true })
const onNpm = (...versions) => ({
  registry: [
    200,
    {
      name: 'app',
      'dist-tags': { latest: versions.at(-1) },
      versions: Object.fromEntries(versions.map((version) => [version, { name: 'app', version }])),
    },
  ],
})

function refuseTags(_, origin) {
  mkdirSync(join(origin, 'hooks'))
  writeFileSync(join(origin, 'hooks/pre-receive'), '#!/bin/sh\nexit 1\n', { mode: 0o755 })
}

const passes = (status, ...calls) => ({ code: 0, status, calls })
const refused = (status) => ({ code: 1, status, calls: [] })
const edited = (tag, isLatest) => `gh release edit ${tag} --draft=false --latest=${isLatest}`

/** For each workflow: what happens, the job, and the outcome. SHA stands for the event's commit. */
const CASES = {
  README: [
    ['a good tag', pushed([...RELEASED, 'v1.3.0'], 'v1.3.0'), passes('ok')],
    ['a lower tag', pushed([...RELEASED, 'v1.1.1'], 'v1.1.1'), refused('regression')],
  ],
  'Check a tag before publishing': [
    ['a good tag', pushed([...RELEASED, at('1.3.0', '+v1.3.0')], 'v1.3.0'), passes('ok', 'publish')],
    ['a moving tag', pushed([...RELEASED.slice(0, -1), at('1.2.0', 'v1.2.0 v1')], 'v1'), passes('skipped')],
    ['a tag that the manifest lacks', pushed([...RELEASED, 'v1.3.0'], 'v1.3.0'), refused('mismatch')],
    ['a tag on older code', pushed(STALE, 'v1.3.0'), refused('wrong-commit')],
  ],
  'Release by hand': [
    [
      'the next version',
      byHand([...RELEASED, ''], { version: '1.3.0' }),
      passes(
        'ok',
        'gh release create v1.3.0 --target SHA --latest=true --prerelease=false --generate-notes --notes-start-tag v1.2.0',
      ),
    ],
    ['a slip', byHand([...RELEASED, ''], { version: '1.30.0' }), refused('gap')],
  ],
  'Release only signed tags from release branches': [
    ['a signed tag', { ...pushed([...RELEASED, '+v1.3.0'], 'v1.3.0'), api: { verified: ['v1.3.0'] } }, passes('ok')],
    ['an unsigned one', pushed([...RELEASED, '+v1.3.0'], 'v1.3.0'), refused('unsigned')],
  ],
  'Release after another workflow': [
    ['a good tag', afterBuild([...RELEASED, 'v1.3.0', ''], 'v1.3.0'), passes('ok', 'publish')],
    [
      'a tag off the branches',
      afterBuild([...RELEASED, { on: 'topic', from: 'main', tags: 'v1.3.0' }], 'v1.3.0'),
      refused('wrong-branch'),
    ],
  ],
  'Keep a maintenance branch to its own line': [
    ['a patch', pushed([...LINES, 'v1.4.3'], 'v1.4.3'), passes('backport', 'publish --tag release-1.4')],
    ['a minor', pushed([...LINES, 'v1.5.0'], 'v1.5.0'), refused('bump-refused')],
  ],
  'Require a bump in every pull request': [
    ['a bump', pull(RELEASED, at('1.3.0')), passes('ok')],
    ['no bump, in the merge queue', { ...pull(RELEASED, PROSE), event: events.queue() }, refused('not-bumped')],
  ],
  'Require one bump for each release': [
    ['no bump after a release', pull(RELEASED, PROSE), refused('not-bumped')],
    ['a bump', pull(RELEASED, at('1.3.0')), passes('ok')],
    ['no bump after a bump', pull([...RELEASED, at('1.3.0')], PROSE), passes('unchanged')],
  ],
  'Check a pull request only when it changes the version': [
    ['no bump', pull([{ tags: 'v1.2.0', files: locked('1.2.0') }], PROSE), passes('unchanged')],
    [
      'a step back',
      pull([{ tags: 'v1.2.0', files: locked('1.2.0') }], { files: locked('1.1.0') }),
      refused('regression'),
    ],
  ],
  'Check the number that release-drafter chose': [
    ['a new number', { history: [...RELEASED, ''], env: { DRAFTED: 'v1.2.1' } }, passes('ok')],
    ['the number of a tag', { history: [...RELEASED, ''], env: { DRAFTED: 'v1.2.0' } }, refused('duplicate')],
  ],
  'Publish a draft': [
    [
      'a good draft',
      { ...byHand([...RELEASED, '']), ...drafts(['v1.3.0', 'main']) },
      passes('ok', edited('v1.3.0', true)),
    ],
    ['a lower one', { ...byHand([...RELEASED, '']), ...drafts(['v1.1.1', 'main']) }, refused('regression')],
  ],
  'Keep a draft for each branch': [
    [
      'a push',
      { history: LINES, ...drafts(['v2.1.0', 'refs/heads/main'], ['v1.4.3', 'refs/heads/release/1.4']) },
      passes('ok'),
    ],
    [
      'a start on the old line',
      {
        ...byHand(LINES, {}, 'release/1.4'),
        ...drafts(['v2.1.0', 'refs/heads/main'], ['v1.4.3', 'refs/heads/release/1.4']),
      },
      passes('backport', edited('v1.4.3', false)),
    ],
    [
      'a bad draft on the old line',
      {
        ...byHand(LINES, {}, 'release/1.4'),
        ...drafts(['v2.1.0', 'refs/heads/main'], ['v1.4.0', 'refs/heads/release/1.4']),
      },
      refused('regression'),
    ],
  ],
  'Guard a monorepo': [
    [
      'a tag below another package',
      pushed([MONOREPO, { tags: 'ui@2.1.0', files: member('ui', '2.1.0') }], 'ui@2.1.0'),
      passes('ok'),
    ],
    ['a change with no bump', pull([MONOREPO], { files: { 'packages/ui/index.js': 'new' } }), refused('not-bumped')],
  ],
  'Publish what was bumped': [
    [
      'two bumps',
      { history: BUMPED },
      { ...passes('ok', 'publish ./packages/api', 'publish ./packages/ui'), tags: ['api@7.1.0', 'ui@2.0.1'] },
    ],
    [
      'a bump of the root',
      { history: [...RELEASED, at('1.3.0')] },
      { ...passes('ok', 'publish ./'), tags: ['v1.3.0'] },
    ],
    ['no bump', { history: [MONOREPO, PROSE] }, { ...passes('unchanged'), tags: [] }],
    ['a step back', { history: [MONOREPO, { files: member('ui', '1.9.0') }] }, { ...refused('regression'), tags: [] }],
    ['a token that may not tag', { history: BUMPED, prepare: refuseTags }, { ...refused('ok'), tags: [] }],
  ],
  'Guard a chart repository': [
    ['a bump', pull(CHARTS, { files: chart('1.3.0') }), passes('ok')],
    ['a change with no bump', pull(CHARTS, { files: { 'charts/web/values.yaml': 'a: 1\n' } }), refused('not-bumped')],
  ],
  'Count the versions that are on npm': [
    ['a first release', byHand([at('1.0.0')]), passes('first-release', 'publish')],
    ['the next after one version', { ...byHand([at('1.1.0')]), ...onNpm('1.0.0') }, passes('ok', 'publish')],
    [
      'a version below an untagged one',
      { ...byHand([...RELEASED, at('1.3.0')]), ...onNpm('1.2.0', '1.4.0') },
      refused('regression'),
    ],
    ['a registry that fails', { ...byHand([at('1.0.0')]), registry: [500] }, refused(undefined)],
  ],
}

function locked(version) {
  return {
    ...packageJson(version),
    'package-lock.json': JSON.stringify({ name: 'app', version, packages: { '': { version } } }),
  }
}

test('every workflow has a case that passes and one that is refused, here or in gitea.test.ts', () => {
  expect([...Object.keys(CASES), 'Run on Gitea or Forgejo'].sort()).toEqual(Object.keys(WORKFLOWS).sort())
  for (const cases of Object.values(CASES))
    expect(new Set(cases.map(([, , { code }]) => code))).toEqual(new Set([0, 1]))
})

describe.each(Object.entries(CASES))('%s', (title, cases) => {
  test.each(cases)('%s', async (_, job, { tags, ...expected }) => {
    const result = await run(WORKFLOWS[title], job)
    const [check] = Object.values(result.checks)
    const calls = result.calls.map((call) => call.replace(result.sha, 'SHA'))
    explained(result, () => {
      expect({ code: result.code, status: check?.status, calls }).toEqual(expected)
      if (expected.code === 0) expect(check.findings).toEqual([])
      if (tags) expect(git(result.origin, 'tag', '--points-at', result.sha).split('\n').filter(Boolean)).toEqual(tags)
    })
  })
})

test('a job that is started with an empty matrix tags and publishes nothing', async () => {
  const dropped = WORKFLOWS['Publish what was bumped'].replace(/include: .*/, "include: [{ directory: '', tag: '' }]")
  const result = await run(dropped, { history: BUMPED })
  explained(result, () => expect(result).toMatchObject({ jobs: ['publish failure', 'ratchet success'], calls: [] }))
})

test('a version that the job wrote is the one that is checked, whatever the times of the files', async () => {
  const steps = `      - uses: actions/checkout@v6
      - run: sleep 3 && touch "$RUNNER_TEMP/x" && echo '{"version":"1.0.0"}' > package.json
      - uses: OWNER/version-ratchet@v1\n`
  const workflow = `on: push\njobs:\n  ratchet:\n    runs-on: ubuntu-latest\n    steps:\n${steps}`
  const result = await run(workflow, { history: [...RELEASED, at('1.3.0')] })
  explained(result, () => expect(result.checks.ratchet).toMatchObject({ status: 'regression', version: '1.0.0' }))
})
