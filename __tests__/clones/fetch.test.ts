// The scratch fetch: what it takes from origin, with whose credentials, and that it leaves nothing.
import { afterEach, describe, expect, test } from '@jest/globals'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { failure, GITEA, idOf, open, textOf } from '../repository/open.js'
import { send, serveGit, TOKEN } from '../support/github.js'
import { refuseFetches, startServer } from '../support/network.js'
import { plainEnvironment, scratch } from '../support/process.js'
import { checkOut, git, makeOrigin } from '../support/repository.js'
import { events, runAction } from '../support/runner.js'

const HISTORY = [
  { tags: '+v1.4.2', files: { 'app/VERSION': '1.4.2', unread: 'never wanted' } },
  { tags: 'v2.0.0', files: { 'app/VERSION': '2.0.0' } },
  '',
  { on: 'old', from: 'v1.4.2' },
  { tags: '+v1.4.3', files: { 'app/VERSION': '1.4.3' } },
  { on: 'refs/pull/1/head', from: 'v1.4.2', files: { 'app/VERSION': '1.5.0' } },
]
const origin = makeOrigin(HISTORY)
const [fork, main, old] = ['v1.4.2', 'main', 'old'].map((ref) => idOf(origin, ref))
const TOKEN_HEADER = `Basic ${btoa(`x-access-token:${TOKEN}`)}`

const servers = []
afterEach(() => servers.splice(0).forEach(({ stop }) => stop()))
const serve = async (answer) => servers[servers.push(await startServer(answer)) - 1]
const headersOf = ({ requests }) => [
  ...new Set(requests.flatMap(({ headersDistinct }) => headersDistinct.authorization?.join() ?? [])),
]
const guarded = (header) =>
  serve((response, request) =>
    request.headers.authorization === header
      ? serveGit(origin, request, response)
      : send(response, 401, {}, { 'www-authenticate': 'Basic realm="git"' }),
  )

function shallowCloneOf(url, from = origin) {
  const workspace = checkOut(from, 'refs/heads/old', 'shallow')
  if (url) git(workspace, 'remote', 'set-url', 'origin', url)
  return workspace
}

function stateOf(folder) {
  return readdirSync(folder, { recursive: true }).map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`)
}

async function expectWholeSight({ repository }) {
  expect(await repository.relate(main, old)).toEqual({ order: 'apart', mergeBase: fork })
  expect(await textOf(repository.filesAt(main), 'app/VERSION')).toBe('2.0.0')
}

test('only commits and the files that are read are fetched, outside the clone, and then removed', async () => {
  const [workspace, TMPDIR] = [shallowCloneOf(), scratch()]
  const before = stateOf(workspace)
  // As in a hook.
  const hook = { GIT_DIR: join(workspace, '.git'), GIT_OBJECT_DIRECTORY: join(workspace, '.git/objects') }
  const opened = await open(origin, { workspace, isJob: false, token: '', env: { TMPDIR, ...hook } })
  await expectWholeSight(opened)
  expect(await opened.repository.changedFiles(main, old)).toEqual(['app/VERSION'])
  const folder = join(TMPDIR, readdirSync(TMPDIR)[0])
  const objects = git(join(folder, 'filtered'), 'cat-file', '--batch-all-objects', '--batch-check')
  expect(objects.match(/\w+(?= blob)/g)).toEqual([git(origin, 'rev-parse', 'main:app/VERSION')])
  opened.repository.close()
  expect([readdirSync(TMPDIR), stateOf(workspace)]).toEqual([[], before])
})

test.each([
  ['has no partial clone', { 'uploadpack.allowFilter': 'false' }, 2],
  ['refuses the filter', { 'uploadpackfilter.tree.allow': 'false' }, 2],
  ['gives no object by its id', { 'uploadpack.allowAnySHA1InWant': 'false' }, 0],
])('a server that %s will do', async (_, config, protocol) => {
  const strict = makeOrigin(HISTORY)
  const workspace = shallowCloneOf('', strict)
  for (const setting of Object.entries(config)) git(strict, 'config', ...setting)
  const server = await serve((response, request) => serveGit(strict, request, response, { protocol }))
  git(workspace, 'remote', 'set-url', 'origin', `${server.at()}/app`)
  const opened = await open(strict, { workspace, token: '' })
  await expectWholeSight(opened)
  expect(await textOf(opened.repository.filesAt(idOf(strict, 'refs/pull/1/head')), 'app/VERSION')).toBe('1.5.0')
  await expect(opened.repository.relate(main, '5'.repeat(40))).rejects.toMatchObject(failure('5555555', 'push it'))
})

test('a commit that was made in a shallow clone has its history, and steps lead back from it', async () => {
  const workspace = shallowCloneOf()
  git(workspace, 'commit', '--quiet', '--allow-empty', '--message=Local')
  git(workspace, 'remote', 'set-url', 'origin', relative(workspace, origin))
  const { repository } = await open(origin, { workspace, isJob: false, token: '' })
  expect(await repository.mergeBase(await repository.head(), main)).toBe(fork)
  expect([await repository.resolve('HEAD~3'), await repository.resolve(main.slice(0, 8))]).toEqual([fork, main])
})

test('a whole clone that is behind fetches only what it lacks', async () => {
  const moving = makeOrigin(HISTORY)
  const [workspace, TMPDIR] = [checkOut(moving), scratch()]
  const tip = git(moving, 'commit-tree', '-p', 'main', '-m', 'On', 'main^{tree}')
  git(moving, 'update-ref', 'refs/heads/main', tip)
  const before = stateOf(workspace)
  const { repository } = await open(moving, { workspace, token: '', env: { TMPDIR } })
  expect(await repository.isAncestor(fork, await repository.branchTip('main'))).toBe(true)
  expect(git(join(TMPDIR, readdirSync(TMPDIR)[0], 'plain'), 'count-objects', '-v')).toContain('in-pack: 1\n')
  expect(stateOf(workspace)).toEqual(before)
})

test('a repository may use SHA-256', async () => {
  const [source, workspace] = [scratch({ VERSION: '1' }), scratch()]
  git(source, 'init', '--quiet', '--object-format=sha256')
  git(source, 'add', '.')
  for (const message of ['1', '2', '3']) git(source, 'commit', '--quiet', '--allow-empty', '--message', message)
  git(workspace, 'clone', '--quiet', '--depth=1', `file://${source}`, '.')
  const { repository } = await open(source, { workspace, token: '' })
  expect(await textOf(repository.filesAt(await repository.resolve('HEAD~2')), 'VERSION')).toBe('1')
})

test.each([
  ['the API can answer', {}, 'apart'],
  ['"tags-from" is local', { tagsFrom: 'local' }, 'refused'],
  ['"tags-from" is github', { tagsFrom: 'github', api: { fault: (response) => send(response, 403, {}) } }, 'refused'],
])('nothing is fetched when %s', async (_, setup, outcome) => {
  const TMPDIR = scratch()
  const { repository, processes } = await open(origin, { workspace: shallowCloneOf(), env: { TMPDIR }, ...setup })
  expect((await repository.relate(main, old).catch(() => ({ order: 'refused' }))).order).toBe(outcome)
  await repository
    .filesAt(main)
    .read('app/VERSION')
    .catch(() => {})
  expect(processes().join()).not.toMatch(/ls-remote| fetch /)
  expect(readdirSync(TMPDIR)).toEqual([])
})

test('a fetch that fails leaves the answer that the clone gave, and is not tried for each question', async () => {
  const workspace = shallowCloneOf()
  refuseFetches(workspace)
  const { repository, processes } = await open(origin, { workspace, token: '' })
  expect(await repository.branchTip('main')).toBe(main)
  await expect(repository.relate(main, old)).rejects.toMatchObject(failure('The clone is shallow.', 'fetch-depth'))
  await expect(repository.filesAt(main).read('x')).rejects.toMatchObject(failure('Cannot fetch', 'access'))
  expect(processes().filter((line) => line.includes(' fetch '))).toHaveLength(2)
})

test('a temporary folder that cannot be written is named', async () => {
  const env = { TMPDIR: join(scratch(), 'missing') }
  const { repository } = await open(origin, { workspace: shallowCloneOf(), token: '', env })
  await expect(repository.relate(main, old)).rejects.toMatchObject(failure('Cannot make a folder', 'TMPDIR'))
})

describe('credentials', () => {
  const OWN = `Basic ${btoa("me:it's=secret")}`
  const header = (url) => `[http "${url}/"]\nextraheader = "Authorization: ${OWN}"\n`
  const kept = (text) => join(scratch({ config: text }), 'config')

  test.each([
    [
      'a header in its config',
      (workspace, url) => void git(workspace, 'config', `http.${url}/.extraheader`, `Authorization: ${OWN}`),
    ],
    [
      'a file that only it includes',
      (workspace, url) => void git(workspace, 'config', `includeIf.gitdir:${workspace}/.git.path`, kept(header(url))),
    ],
    [
      'a helper',
      (workspace) =>
        void git(workspace, 'config', 'credential.helper', `!printf "username=me\\npassword=it's=secret\\n"; :`),
    ],
    ["the user's config", (_, url) => ({ GIT_CONFIG_GLOBAL: kept(header(url)) })],
  ])("are the clone's own, from %s", async (_, setUp) => {
    const server = await guarded(OWN)
    const workspace = shallowCloneOf(`${server.at()}/app`)
    const opened = await open(origin, { workspace, token: '', env: setUp(workspace, server.at()) })
    await expectWholeSight(opened)
    expect(headersOf(server)).toEqual([OWN])
    expect(opened.processes().join()).not.toMatch(/secret|Basic/)
  })

  test("are the token where those are refused, on the workflow's server alone", async () => {
    const server = await guarded(TOKEN_HEADER)
    const workspace = shallowCloneOf(`${server.at()}/acme/app`)
    git(workspace, 'config', `http.${server.at()}/.extraheader`, `Authorization: ${OWN}`)
    const setup = { workspace, api: { isGitea: true } }
    await expect((await open(origin, setup)).repository.relate(main, old)).rejects.toMatchObject(failure('Username'))
    expect(headersOf(server)).toEqual([OWN])
    const opened = await open(origin, { ...setup, env: { GITHUB_SERVER_URL: server.at() } })
    await expectWholeSight(opened)
    expect(headersOf(server)).toEqual([OWN, TOKEN_HEADER])
    expect(opened.processes().join()).not.toMatch(new RegExp(`${TOKEN}|Basic`))
  })

  test('do not follow a redirect', async () => {
    const other = await serve((response, request) => serveGit(origin, request, response))
    const server = await serve((response, { url }) => send(response, 302, {}, { location: other.at() + url }))
    const { repository } = await open(origin, { ...GITEA, env: { GITHUB_SERVER_URL: server.at() } })
    await expect(repository.listTags('')).rejects.toMatchObject(failure('302'))
    await expect(repository.relate(main, old)).rejects.toMatchObject(failure('302'))
    expect([headersOf(server), other.requests]).toEqual([[TOKEN_HEADER], []])
  })
})

describe('a host of the library', () => {
  /** Sent from its event loop, a signal cannot fall between the start of git and the word of it to the watcher. */
  const SIGNALLING = "process.stdin.on('data', (signal) => process.kill(process.pid, `${signal}`))"

  /** It starts a check that has to fetch, and `fetching` settles once the fetch has reached origin, which stalls. */
  async function startHost(script) {
    let reach
    const fetching = new Promise((reached) => (reach = reached))
    const server = await serve((response, request) =>
      readdirSync(TMPDIR).length > 0 ? reach(response) : serveGit(origin, request, response),
    )
    const [cwd, TMPDIR] = [shallowCloneOf(`${server.at()}/app`), scratch()]
    const file = join(scratch(), 'host.mjs')
    const library = JSON.stringify(pathToFileURL(resolve('dist/lib/index.js')).href)
    writeFileSync(
      file,
      `import { checkRelease } from ${library}\nconst check = checkRelease({ version: '1.4.4' })\n${script}`,
    )
    const host = spawn(process.execPath, [file], { cwd, env: { ...plainEnvironment(), TMPDIR } })
    host.stderr.resume()
    const ended = Promise.all([once(host, 'close'), host.stdout.toArray()]).then(([end, output]) => [
      ...end,
      output.join(''),
    ])
    return { host, fetch: await fetching, ended, TMPDIR }
  }

  test.each([
    ['SIGINT', '', [null, 'SIGINT', '']],
    ['SIGKILL', '', [null, 'SIGKILL', '']],
    [
      'SIGTERM',
      "process.on('SIGTERM', () => (console.log(process.listenerCount('SIGTERM')), process.exit(7)))",
      [7, null, '1\n'],
    ],
  ])('dies of %s as it would have, and the fetch and its folder go too', async (signal, script, end) => {
    const { host, fetch, ended, TMPDIR } = await startHost(`${SIGNALLING}\n${script}`)
    const hungUp = once(fetch, 'close')
    host.stdin.end(signal)
    expect([await ended, readdirSync(TMPDIR)]).toEqual([end, []])
    await hungUp
  })

  test('ends by itself when the fetch fails', async () => {
    const { fetch, ended, TMPDIR } = await startHost('console.log((await check).status)')
    servers[0].stop()
    fetch.destroy()
    expect([await ended, readdirSync(TMPDIR)]).toEqual([[0, null, 'regression\n'], []])
  })
})

test.each(['none', 'shallow'])(
  'on Gitea, with the checkout %s, the action gives its verdict with no warning',
  async (checkout) => {
    const RUNNER_TEMP = scratch()
    const run = await runAction({
      origin,
      checkout,
      event: events.tag('v1.4.3'),
      api: { isGitea: true },
      env: { RUNNER_TEMP },
    })
    expect(run).toMatchObject({ status: 'backport', warnings: [], requests: [] })
    expect(readdirSync(RUNNER_TEMP)).toEqual([])
  },
)

test('on Gitea, "tags-from: github" is an error that does not blame the token', async () => {
  const { repository } = await open(origin, { ...GITEA, tagsFrom: 'github' })
  await expect(repository.listTags('')).rejects.toMatchObject(failure('Gitea', 'Set "tags-from" to auto.'))
})
