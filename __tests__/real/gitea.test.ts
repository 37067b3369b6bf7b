// The action, and the command as GitLab would call it, against private repositories on a real Gitea.
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse, stringify } from 'yaml'
import { scratch, start } from '../support/process.js'
import { recipes, WORKFLOWS } from '../support/recipes.js'
import { git, makeOrigin, packageJson } from '../support/repository.js'
import { act, BUILT, explained, PATH } from './act.js'
import { startGitea } from './gitea.js'

const RECIPE = WORKFLOWS['Run on Gitea or Forgejo']
/** Gitea starts the recipe for tags and pull requests, and a second workflow by hand. */
const WORKFLOW_FILES = {
  '.gitea/workflows/version.yml': RECIPE,
  '.gitea/workflows/by-hand.yml': stringify({ ...parse(RECIPE), on: 'workflow_dispatch' }),
}

const at = (version, tags = '') => ({ tags, files: packageJson(version) })
const topic = (name, from, change) => ({ on: name, from, ...change })
const member = (name, version) => ({ [`packages/${name}/package.json`]: JSON.stringify({ name, version }) })

/** More tags than a page holds, and more commits behind each line’s last tag than GitLab clones. */
const OLD_TAGS = Array.from({ length: 110 }, (_, n) => `${n % 2 ? '+' : ''}v1.${Math.floor(n / 50)}.${n % 50}`)
const WORK = Array.from({ length: 25 }, () => '')
const HISTORIES = {
  app: [
    { files: { ...WORKFLOW_FILES, ...packageJson('1.0.0') } },
    ...OLD_TAGS,
    at('1.4.2', '+v1.4.2'),
    at('2.0.0', 'v2.0.0'),
    ...WORK,
    topic('release/1.4', 'v1.4.2'),
    ...WORK,
    topic('bump', 'main', at('2.2.0')),
    topic('back', 'main', at('1.9.0')),
    topic('overtaken', 'main', at('2.2.0')),
    ...WORK,
    topic('later', 'main', at('2.3.0')),
  ],
  kit: [
    {
      tags: 'api@7.0.0 ui@2.0.0',
      files: {
        ...WORKFLOW_FILES,
        'package.json': '{"private":true,"workspaces":["packages/*"]}',
        ...member('api', '7.0.0'),
        ...member('ui', '2.0.0'),
      },
    },
    '',
    topic('bump', 'main', { files: member('ui', '2.2.0') }),
    topic('forgotten', 'main', { files: { 'packages/api/index.js': 'new' } }),
  ],
}

let gitea
const local = {}

async function push(name, ...refspecs) {
  const pushed = await start('git', ['push', '--quiet', gitea.remote(name), ...refspecs], { cwd: local[name] })
  expect(pushed).toMatchObject({ code: 0 })
}

beforeAll(async () => {
  gitea = await startGitea()
  for (const [name, history] of Object.entries(HISTORIES)) {
    local[name] = makeOrigin(history)
    expect(await gitea.adopt(name, local[name])).toMatchObject({ private: true, empty: false })
  }
})
afterAll(() => gitea?.stop())

/** A workflow's job as it is printed, and beside it the same after a shallow and after a full checkout. */
function withEachCheckout(workflow, inputs) {
  const { jobs, ...rest } = parse(workflow)
  const steps = jobs.ratchet.steps.map((step) => (inputs ? { ...step, with: inputs } : step))
  const after = (depth) => ({
    ...jobs.ratchet,
    steps: [{ uses: 'actions/checkout@v6', with: { 'fetch-depth': depth } }, ...steps],
  })
  return stringify(
    { ...rest, jobs: { none: { ...jobs.ratchet, steps }, shallow: after(1), full: after(0) } },
    { aliasDuplicateObjects: false },
  )
}

/** Each of the three jobs must give `expected`, and no warning. */
async function expectOfJob(ref, workflow, expected) {
  const result = await gitea.onJob(ref, (job) => act(workflow, job))
  explained(result, () => {
    expect(result.checks).toMatchObject({ none: expected, shallow: expected, full: expected })
    expect(
      Object.values(result.checks).flatMap(({ findings }) => findings.filter(({ level }) => level === 'warning')),
    ).toEqual([])
    expect(result.jobs).toEqual(
      ['full', 'none', 'shallow'].map((job) => `${job} ${expected.valid ? 'success' : 'failure'}`),
    )
  })
}

/** The tag is on the server for the time of `work` alone. */
async function withTag(name, tag, commit, work) {
  await push(name, `${commit}:refs/tags/${tag}`)
  return work().finally(() => gitea.deleteTag(name, tag))
}

const passed = (status, more) => ({ valid: true, status, ...more })
const refused = (status, more) => ({ valid: false, status, ...more })

describe('a pushed tag', () => {
  test.each([
    ['README', 'app', 'v2.1.0', 'main', passed('ok', { previousTag: 'v2.0.0' })],
    ['README', 'app', 'v1.4.3', 'release/1.4', passed('backport', { previousTag: 'v1.4.2', isLatest: false })],
    ['README', 'app', 'v1.4.4', 'main', refused('regression', { previousTag: 'v2.0.0' })],
    ['Run on Gitea or Forgejo', 'kit', 'ui@2.1.0', 'main', passed('ok', { previousTag: 'ui@2.0.0' })],
    ['Run on Gitea or Forgejo', 'kit', 'api@6.0.0', 'main', refused('regression', { previousTag: 'api@7.0.0' })],
  ])('%s: in %s, %s on %s', (title, name, tag, branch, expected) =>
    withTag(name, tag, `refs/heads/${branch}`, () =>
      expectOfJob(`refs/tags/${tag}`, withEachCheckout(WORKFLOWS[title]), expected),
    ),
  )

  test('that is unsigned does not pass for signed on a signed commit', async () => {
    const keys = scratch()
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(keys, 'key')])
    const key = readFileSync(join(keys, 'key.pub'), 'utf8')
    await gitea.api('POST', 'user/keys', { title: 'Test', key })
    const signing = ['-c', 'gpg.format=ssh', '-c', `user.signingKey=${join(keys, 'key')}`]
    const commit = git(local.app, ...signing, 'commit-tree', '-S', '-m', 'Signed', '-p', 'main', 'main^{tree}')
    git(local.app, 'tag', '--message=Unsigned', 'v2.0.1', commit)
    await withTag('app', 'v2.0.1', 'refs/tags/v2.0.1', async () => {
      const { verification } = await gitea.api(
        'GET',
        `repos/acme/app/git/tags/${git(local.app, 'rev-parse', 'v2.0.1')}`,
      )
      expect(verification.payload).toMatch(/^tree /)
      await expectOfJob('refs/tags/v2.0.1', withEachCheckout(RECIPE, { signed: true }), refused('unsigned'))
    })
  })
})

test.each([
  ['app', 'bump', passed('ok', { version: '2.2.0' })],
  ['app', 'back', refused('regression', { version: '1.9.0' })],
  ['kit', 'bump', passed('ok', { releases: [{ name: 'ui', tag: 'ui@2.2.0' }] })],
  ['kit', 'forgotten', refused('not-bumped')],
])('a pull request of %s from %s', async (name, head, expected) => {
  const { number } = await gitea.api('POST', `repos/acme/${name}/pulls`, { title: head, head, base: 'main' })
  await expectOfJob(`refs/pull/${number}/head`, withEachCheckout(RECIPE), expected)
})

test.each([
  ['v2.1.0', passed('ok', { tag: 'v2.1.0' })],
  ['v1.9.0', refused('regression', { tag: 'v1.9.0' })],
])('the draft %s', async (tag, expected) => {
  const { id } = await gitea.api('POST', 'repos/acme/app/releases', {
    tag_name: tag,
    name: tag,
    draft: true,
    target_commitish: 'main',
  })
  await gitea.api('POST', 'repos/acme/app/actions/workflows/by-hand.yml/dispatches', { ref: 'main' })
  const workflow = withEachCheckout(WORKFLOW_FILES['.gitea/workflows/by-hand.yml'], { version: 'draft' })
  await expectOfJob('refs/heads/main', workflow, expected).finally(() =>
    gitea.api('DELETE', `repos/acme/app/releases/${id}`),
  )
})

describe('the recipe for GitLab CI, in a clone like that of its runner', () => {
  const { variables, ...jobs } = parse(recipes('yml')['Run in GitLab CI'])
  const [cwd, HOME] = [scratch(), scratch()]
  const inClone = async (...args) => expect(await start('git', args, { cwd })).toMatchObject({ code: 0 })

  beforeAll(async () => {
    for (const command of ['init --quiet', 'add .', 'commit --quiet --message=Release', 'tag v1'])
      git(BUILT, ...command.split(' '))
    await inClone('init', '--quiet')
    await inClone('remote', 'add', 'origin', gitea.remote('app'))
  })

  /** One folder serves every pipeline. It gives the exit code and the status of each job that the rules start. */
  async function pipeline(ref, given) {
    const into = ref.replace('refs/heads/', 'refs/remotes/origin/')
    await inClone('fetch', '--quiet', '--depth=20', '--no-tags', 'origin', `+${ref}:${into}`)
    await inClone('checkout', '--quiet', '--force', '--detach', into)
    const RATCHET = variables.RATCHET.replace('https://HOST/OWNER/version-ratchet.git', `file://${BUILT}`)
    const env = { PATH, HOME, RATCHET, CI: 'true', GITLAB_CI: 'true', npm_config_offline: 'true', ...given }
    const started = Object.values(jobs).filter(({ rules }) => rules.some((rule) => given[rule.if.slice(1)]))
    const runs = await Promise.all(started.map(({ script }) => start('bash', ['-ec', script.join('\n')], { cwd, env })))
    return runs.map(({ code, stdout, stderr }) => `${code} ${stdout.split(':')[0]}${stderr}`)
  }

  test.each([
    ['v2.1.0', 'main', '0 ok'],
    ['v1.4.3', 'release/1.4', '0 backport'],
    ['v1.4.4', 'main', '1 regression'],
  ])('%s on %s', async (tag, branch, expected) => {
    const ends = await withTag('app', tag, `refs/heads/${branch}`, () =>
      pipeline(`refs/tags/${tag}`, { CI_COMMIT_TAG: tag }),
    )
    git(cwd, 'tag', '--delete', tag)
    expect(ends).toEqual([expected])
  })

  test('a merge request passes, and is refused once main has overtaken it, though the folder holds the old main', async () => {
    const request = () => pipeline('refs/heads/overtaken', { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main' })
    expect(await request()).toEqual(['0 ok'])
    expect(await pipeline('refs/heads/main', {})).toEqual([])
    await push('app', 'later:main')
    expect(await request()).toEqual(['1 regression'])
  })
})
