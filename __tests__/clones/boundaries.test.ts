// The edges of each source: which one answers, what it is asked, and what its failure says.
import { afterEach, describe, expect, jest, test } from '@jest/globals'
import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { age, failure, faultyGit, GITEA, idOf, many, open, textOf } from '../repository/open.js'
import { send, serveGit } from '../support/github.js'
import { refuseFetches, startServer } from '../support/network.js'
import { scratch } from '../support/process.js'
import { checkOut, cloneOf, git, gitBytes, loseOrigin, makeOrigin } from '../support/repository.js'

const origin = makeOrigin([
  '+v1',
  'v2',
  { files: { VERSION: '3' } },
  { on: 'topic', from: 'v1' },
  { on: 'refs/pull/1/head', from: 'v1' },
])
const [first, second, main, topic, pull] = ['v1', 'v2', 'main', 'topic', 'refs/pull/1/head'].map((ref) =>
  idOf(origin, ref),
)
const UNKNOWN = '5'.repeat(40)
const MAIN = { globs: ['main'], matches: (name) => name === 'main' }
const ANY = { globs: ['*'], matches: () => true }
const REFUSING = { fault: (response) => send(response, 403, { message: 'No' }) }
const LOCAL = { checkout: 'full', tagsFrom: 'local' }
const TERMINAL = { isJob: false, token: '' }

const servers = []
afterEach(() => {
  jest.useRealTimers()
  servers.splice(0).forEach(({ stop }) => stop())
})
const serve = async (answer) => servers[servers.push(await startServer(answer)) - 1]
const opened = async (setup, from = origin) => (await open(from, setup)).repository
const errorOf = (question) => question.then(undefined, (error) => error)
const startJob = () => ({ RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '' }) })
const fetchesOf = (processes) => processes().filter((line) => line.includes(' fetch '))

function shallow(url) {
  const workspace = checkOut(origin, 'refs/heads/main', 'shallow')
  if (url) git(workspace, 'remote', 'set-url', 'origin', url)
  return workspace
}

function withNoRemote(workspace) {
  git(workspace, 'config', '--remove-section', 'remote.origin')
  return workspace
}

/** Left by yesterday's job, and checked out again by this one. */
function reused(workspace) {
  age(workspace)
  const env = startJob()
  git(workspace, 'checkout', '--quiet', '-B', 'work')
  return { workspace, env }
}

/** Made first, as no call can set the time at which a folder was born. */
const elder = checkOut(origin)

describe('the branch that has a commit', () => {
  test("may be the clone's own in a terminal, before it is pushed", async () => {
    const workspace = cloneOf(origin)
    git(workspace, 'commit', '--quiet', '--allow-empty', '--message=Local')
    const repository = await opened({ workspace, ...TERMINAL })
    expect((await repository.findBranch(await repository.head(), MAIN)).found).toBe('main')
  })

  test('is asked of the API when the clone has no remote', async () => {
    const workspace = checkOut(origin)
    git(workspace, 'remote', 'remove', 'origin')
    expect((await (await opened({ workspace })).findBranch(first, MAIN)).found).toBe('main')
  })

  test("is not ruled out by a terminal's old copy", async () => {
    const workspace = cloneOf(origin)
    loseOrigin(workspace)
    const repository = await opened({ workspace, ...TERMINAL })
    await expect(repository.findBranch(topic, MAIN)).rejects.toMatchObject(failure('branches of origin'))
  })

  test.each([
    [['a', 'b'], 3],
    [['a', 'b', 'c'], 1],
  ])('among %j and the default branch takes %i comparisons', async (names, count) => {
    const forked = makeOrigin(['start', 'v1', '', ...names.map((on) => ({ on, from: 'start' }))])
    const { repository, requests } = await open(forked)
    expect((await repository.findBranch(idOf(forked, 'v1'), ANY)).found).toBe('main')
    expect(requests.filter((path) => path.startsWith('compare'))).toHaveLength(count)
  })

  describe('past the 30 likeliest', () => {
    const idAt = (n) => `${n}`.padStart(40, '5')
    const refs = [...Array.from({ length: 30 }, (_, n) => [`a${n}`, idAt(n)]), ['z', main]]
    const listing = refs.map(([name, sha]) => ({ ref: `refs/heads/${name}`, object: { type: 'commit', sha } }))
    const apiLacking = (lost) => ({
      servesGit: true,
      fault: (response, path) =>
        path.includes('refs/heads')
          ? send(response, 200, listing)
          : path.startsWith('compare') &&
            (path.includes(lost)
              ? send(response, 422, { message: 'No such commit' })
              : send(response, 200, { status: 'diverged', merge_base_commit: { sha: first } })),
    })

    test('is found though one of those cannot be compared', async () => {
      const repository = await opened({ api: apiLacking(idAt(0)) })
      expect((await repository.findBranch(second, ANY)).found).toBe('z')
    })

    test('is not ruled out by a search that failed', async () => {
      const env = faultyGit('*--ancestry-path*', 'echo "fatal: out of memory" >&2; exit 128')
      const repository = await opened({ api: apiLacking('none'), env })
      await expect(repository.findBranch(second, ANY)).rejects.toMatchObject(failure('out of memory'))
    })
  })
})

describe('a name', () => {
  test.each([
    ['origin/HEAD is asked of the API', 'origin/HEAD', {}, main],
    ['origin/HEAD is asked of origin', 'origin/HEAD', GITEA, main],
    ['a whole id needs no branch', pull, GITEA, pull],
  ])('such as %s', async (_, ref, way, commit) => {
    expect(await (await opened(way)).resolve(ref)).toBe(commit)
  })

  test('costs one request', async () => {
    const { repository, requests } = await open(origin)
    expect([await repository.resolve('topic'), requests.length]).toEqual([topic, 1])
  })

  test('such as "@" is what is checked out, even on a branch that origin has too', async () => {
    const workspace = checkOut(origin)
    git(workspace, 'checkout', '--quiet', '-B', 'main', first)
    expect(await (await opened({ workspace })).resolve('@')).toBe(first)
  })

  test.each([
    ['origin/old', makeOrigin(['origin/old'])],
    ['mian', origin],
    ['5555555', makeOrigin([{ on: 'refs/pull/1/head' }])],
  ])('that origin lacks, as %s, is an error with no fetch', async (ref, from) => {
    const TMPDIR = scratch()
    const repository = await opened({ ...GITEA, env: { TMPDIR } }, from)
    await expect(repository.resolve(ref)).rejects.toMatchObject(failure(`Origin does not have "${ref}"`))
    expect(readdirSync(TMPDIR)).toEqual([])
  })

  test('of a tag is not taken for the branch of that name', async () => {
    const twins = makeOrigin(['v1', { on: 'v1', from: 'main' }])
    const setup = { ...reused(checkOut(twins)), token: '' }
    git(setup.workspace, 'fetch', '--quiet', '--no-tags', 'origin', '+refs/heads/v1:refs/remotes/origin/v1')
    expect(await (await opened(setup, twins)).resolve('v1')).toBe(idOf(twins, 'main'))
    const alone = await opened({ ...setup, tagsFrom: 'local' }, twins)
    await expect(alone.resolve('v1')).rejects.toMatchObject(failure('earlier job'))
  })

  test('that starts with a dash is never an option to git', async () => {
    const { repository, processes } = await open(origin, LOCAL)
    await expect(repository.resolve('--all')).rejects.toMatchObject(failure('does not have "--all"'))
    expect(processes().join()).not.toContain(' --all')
  })

  test('in a clone with no remote comes with no warning', async () => {
    const repository = await opened({ workspace: withNoRemote(checkOut(origin)), ...TERMINAL })
    expect(await repository.resolveBase('origin/main')).toEqual({ commit: main })
  })
})

describe('the history of a clone', () => {
  test.each([
    ['shallow', 'Fetch the whole history'],
    ['full', 'Check its name, and fetch it'],
  ])('that is %s and lacks a commit has the cure "%s"', async (checkout, cure) => {
    const repository = await opened({ ...LOCAL, checkout })
    for (const ask of [() => repository.resolve(UNKNOWN), () => repository.relate(UNKNOWN, main)])
      expect((await errorOf(ask())).cure).toMatch(new RegExp(`^${cure}`))
  })

  test('that lost a commit is an error, and not two unrelated histories', async () => {
    const workspace = scratch()
    git(workspace, 'init', '--quiet')
    for (const message of '12345') git(workspace, 'commit', '--quiet', '--allow-empty', '--message', message)
    const [oldest, lost, newest] = ['HEAD~4', 'HEAD~2', 'HEAD'].map((ref) => idOf(workspace, ref))
    rmSync(join(workspace, '.git/objects', lost.slice(0, 2), lost.slice(2)))
    const repository = await opened({ ...LOCAL, workspace })
    await expect(repository.relate(oldest, newest)).rejects.toMatchObject(failure('Cannot read the history', 'Repair'))
  })

  test('has no list of tags where git passes over a broken ref', async () => {
    const env = faultyGit('*--tags*', 'echo "warning: ignoring broken ref refs/tags/v9" >&2')
    await expect((await opened({ ...LOCAL, env })).listTags('')).rejects.toMatchObject(failure('v9', 'Repair'))
  })

  test('is not asked for what the API lists in place of an id', async () => {
    const listing = [{ ref: 'refs/tags/v1', object: { type: 'commit', sha: 'HEAD' } }]
    const api = { fault: (response, path) => path.includes('matching-refs') && send(response, 200, listing) }
    const repository = await opened({ checkout: 'full', api })
    const tags = await repository.listTags('')
    expect(await repository.relate({ tag: 'v1', in: tags }, main)).toMatchObject({ order: 'before' })
    await expect(tags.commitOf('v1')).rejects.toMatchObject(failure('"v1"'))
  })
})

describe('a fetch', () => {
  test('gives a tag that is not pushed its history', async () => {
    const workspace = shallow()
    git(workspace, 'tag', 'v3')
    const repository = await opened({ workspace, ...TERMINAL })
    expect(await repository.mergeBase({ tag: 'v3', in: await repository.listTags('') }, topic)).toBe(first)
  })

  test.each([
    ['brings nothing', '*" fetch "*', 'exit 0', 'it lacks'],
    ['cannot be walked', '*rev-list*', 'echo "fatal: out of memory" >&2; exit 128', 'out of memory'],
  ])('that %s is an error', async (_, pattern, script, cause) => {
    const repository = await opened({ ...GITEA, env: faultyGit(pattern, script) })
    await expect(repository.relate(topic, main)).rejects.toMatchObject(failure(cause, 'origin has the whole history'))
  })

  test('of a commit that origin lacks says to push it', async () => {
    const repository = await opened({ ...GITEA, env: faultyGit() })
    for (const ask of [() => repository.relate(UNKNOWN, main), () => repository.filesAt(UNKNOWN).read('VERSION')])
      await expect(ask()).rejects.toMatchObject(failure('Cannot fetch', 'push it'))
  })

  test.each([
    ['history', (repository) => repository.relate(topic, main)],
    ['files', (repository) => repository.filesAt(second).read('NOTES')],
  ])('that fails says that it was for the %s', async (what, ask) => {
    const workspace = shallow()
    git(workspace, 'fetch', '--quiet', '--depth=1', '--filter=tree:0', 'origin', second)
    refuseFetches(workspace)
    await expect(ask(await opened({ workspace, token: '' }))).rejects.toMatchObject(failure(`Cannot fetch the ${what}`))
  })

  test('takes four files of one name singly, and then all the rest at once', async () => {
    const charts = makeOrigin([{ files: many(204, (n) => [`c${n}/Chart.yaml`, `${n}`]) }])
    const { repository, processes } = await open(charts, GITEA)
    const files = repository.filesAt(idOf(charts, 'main'))
    for (let n = 0; n < 6; n++) expect(await textOf(files, `c${n}/Chart.yaml`)).toBe(`${n}`)
    const sizes = fetchesOf(processes).map((line) => line.match(/ [\da-f]{40}/g)?.length)
    expect(sizes.slice(-5)).toEqual([1, 1, 1, 1, 200])
    expect(sizes).not.toContain(undefined)
  })

  test("in a terminal does not use a runner's folder", async () => {
    const env = { RUNNER_TEMP: join(scratch(), 'missing'), TMPDIR: scratch() }
    expect(await (await opened({ workspace: shallow(), env, ...TERMINAL })).mergeBase(topic, main)).toBe(first)
  })
})

describe('origin', () => {
  const challenge = (response) => send(response, 401, {}, { 'www-authenticate': 'Basic realm="git"' })

  test.each([
    ['it answers', (response, request) => serveGit(origin, request, response), {}, true],
    ['it has no such repository', (response) => send(response, 404, {}), {}, true],
    ['there is no token', challenge, { token: '' }, true],
    ["it is not on the workflow's server", challenge, {}, false],
  ])('is asked once, and given no token, when %s', async (_, answer, setup, isWorkflows) => {
    const server = await serve(answer)
    const env = isWorkflows ? { GITHUB_SERVER_URL: server.at() } : {}
    const workspace = shallow(`${server.at()}/acme/app`)
    const { repository, processes } = await open(origin, { workspace, tagsFrom: 'git', env, ...setup })
    await errorOf(repository.listTags(''))
    expect(processes().filter((line) => line.includes('ls-remote'))).toHaveLength(1)
    expect(server.requests.filter(({ headers }) => headers.authorization)).toEqual([])
  })

  /** Its first answer seems to take six seconds. */
  async function slowOrigin() {
    const server = await serve((response, request, count) => {
      if (count === 1) jest.advanceTimersByTime(6_000)
      serveGit(origin, request, response)
    })
    const repository = await opened({ workspace: shallow(`${server.at()}/app`), token: '' })
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] })
    return repository
  }

  test('may be slow to answer a needed question', async () => {
    expect(await (await slowOrigin()).branchTip('topic')).toBe(topic)
  })

  test('is not waited for again once it has left a listing unanswered', async () => {
    const { optional } = await slowOrigin()
    await expect(optional.branchTip('topic')).rejects.toMatchObject(failure('no answer in time'))
    await expect(optional.relate(topic, main)).rejects.toMatchObject(failure('no answer in time'))
  })
})

describe("the workflow's server", () => {
  test.each([
    ['it is named', true, {}],
    ['"tags-from" is git', true, { tagsFrom: 'git' }],
    ['"tags-from" is github', false, { tagsFrom: 'github' }],
    ['it has no address', false, { env: { GITHUB_SERVER_URL: '' } }],
    ['the repository has no owner', false, { env: { GITHUB_REPOSITORY: 'app' } }],
  ])('stands in for a checkout when %s: %s', async (_, hasHost, setup) => {
    expect((await opened({ token: '', ...setup })).hasHost).toBe(hasHost)
  })

  test.each([
    ['for a clone that has no remote', () => ({ workspace: withNoRemote(shallow()), token: '' })],
    ['under "tags-from: local"', () => ({ tagsFrom: 'local' })],
  ])('is not asked %s', async (_, setup) => {
    const { repository, gitRequests } = await open(origin, setup())
    await expect(repository.findBranch(first, MAIN)).rejects.toMatchObject(failure('API was not asked'))
    expect(gitRequests).toEqual([])
  })
})

describe('the API', () => {
  test.each([
    [{ GITHUB_REPOSITORY: 'app' }, 'GITHUB_REPOSITORY is "app"', 'owner/name'],
    [{ GITHUB_API_URL: '/api/v3' }, 'GITHUB_API_URL is "/api/v3"', 'https://'],
  ])('is not asked with %j', async (env, ...words) => {
    await expect((await opened({ env, tagsFrom: 'github' })).listTags('')).rejects.toMatchObject(failure(...words))
  })

  test.each([
    [429, {}, 'rate limit', 'again in 1 min'],
    [403, {}, 'refused access', 'contents: read'],
    [404, { 'x-ratelimit-remaining': '0' }, 'does not exist', 'Check the name'],
  ])('that answers %i with %j means "%s"', async (status, headers, ...words) => {
    const api = { fault: (response) => send(response, status, { message: 'No' }, headers) }
    await expect((await opened({ api })).listDrafts()).rejects.toMatchObject(failure(...words))
  })

  test('finds no history for a tag on a tree or a file', async () => {
    const odd = makeOrigin([''])
    git(odd, 'tag', 'tree', 'main^{tree}')
    git(odd, 'tag', 'file', 'main:NOTES')
    const repository = await opened({ tagsFrom: 'github' }, odd)
    const [tags, tip] = [await repository.listTags(''), idOf(odd, 'main')]
    const bases = [
      repository.mergeBase({ tag: 'tree', in: tags }, tip),
      repository.mergeBase(tip, { tag: 'file', in: tags }),
    ]
    expect(await Promise.all(bases)).toEqual([undefined, undefined])
  })

  describe('that cuts a tree short', () => {
    const tree = Array.from({ length: 499 }, (_, n) => ({
      path: `${n}`,
      mode: '040000',
      sha: `${n}`.padStart(40, 'a'),
    }))
    const walking = (answer) => ({
      tagsFrom: 'github',
      api: {
        fault: (response, path) =>
          path.includes(main) ? send(response, 200, { tree, truncated: path.includes('recursive') }) : answer(response),
      },
    })

    test('is asked for at most 500 trees', async () => {
      const setup = walking((response) => send(response, 200, { tree: [], truncated: false }))
      const { repository, requests } = await open(origin, setup)
      await expect(repository.filesAt(main).listAll()).rejects.toMatchObject(failure('500 requests', 'fetch-depth: 0'))
      expect(requests).toHaveLength(500)
    })

    test('is asked for no more after a refusal', async () => {
      const { repository, requests } = await open(origin, walking(REFUSING.fault))
      await expect(repository.filesAt(main).listAll()).rejects.toMatchObject(failure('403'))
      expect(requests).toHaveLength(3)
    })
  })

  test('of Gitea is asked for no tag and no branch, unless "tags-from" is github', async () => {
    const { repository, requests } = await open(origin, GITEA)
    expect([(await repository.listTags('')).warnings, await repository.branchTip('main')]).toEqual([[], main])
    expect(requests).toEqual([])
    const told = await open(origin, { ...GITEA, tagsFrom: 'github' })
    await errorOf(told.repository.branchTip('main'))
    expect(told.requests).toEqual(['git/ref/heads/main'])
  })
})

describe('a failure of several sources', () => {
  test('names each cause and each cure once', async () => {
    const repository = await opened({ api: REFUSING, env: { GITHUB_SERVER_URL: 'none' } })
    for (const ask of [() => repository.branchTip('main'), () => repository.findBranch(first, MAIN)]) {
      const { message, cure } = await errorOf(ask())
      expect(message.match(/403|no git clone/g)).toEqual(['403', 'no git clone'])
      expect(cure.match(/Grant the job|Run actions\/checkout/g)).toHaveLength(2)
    }
  })

  test('leaves out a source that is not there', async () => {
    const repository = await opened({ workspace: withNoRemote(shallow()), ...TERMINAL })
    for (const ask of [() => repository.relate(topic, main), () => repository.findBranch(first, MAIN)])
      expect((await errorOf(ask())).message).toBe(
        "The clone is shallow. GitHub's API was not asked: there is no token.",
      )
  })
})

describe('a signature', () => {
  const signed = makeOrigin(['+plain'])
  const armour = '-----BEGIN SSH SIGNATURE-----\nAAAA\n-----END SSH SIGNATURE-----\n'
  const text = `${git(signed, 'cat-file', 'tag', 'plain').replace('tag plain', 'tag v1')}\n\nRelease\n${armour}`
  git(signed, 'tag', 'v1', gitBytes(signed, ['mktag'], text).toString().trim())
  const answering = (...reply) => ({
    fault: (response, path) => path.startsWith('git/tags') && send(response, ...reply),
  })
  const signatureOf = async (tag, setup) => {
    const repository = await opened({ checkout: 'full', ...setup }, signed)
    return repository.signatureOf(tag, await repository.listTags(''))
  }

  test('of a tag that is not pushed is left to git', async () => {
    const workspace = checkOut(signed)
    git(workspace, 'tag', '--message=Release', 'v2')
    expect(await signatureOf('v2', { workspace, tagsFrom: 'git' })).toEqual({ kind: 'unsigned' })
  })

  test('that the host will not show is an error on GitHub, and is left to git on Gitea', async () => {
    const api = answering(403, {})
    await expect(signatureOf('plain', { api })).rejects.toMatchObject(failure('403', 'contents: read'))
    expect(await signatureOf('plain', { api: { ...api, isGitea: true } })).toEqual({ kind: 'unsigned' })
  })

  test("has GitHub's verdict though what was signed is left empty", async () => {
    const verification = { verified: true, reason: 'valid', payload: '' }
    const api = answering(200, { tag: 'v1', object: { type: 'commit', sha: idOf(signed, 'main') }, verification })
    expect(await signatureOf('v1', { api })).toEqual({ kind: 'verified' })
  })

  test.each([
    ['asks for a token if there is none', { token: '' }, true],
    ['asks for no token on Gitea', { api: { isGitea: true } }, false],
  ])('that git cannot check %s', async (_, setup, asksForToken) => {
    const { message, cure } = await errorOf(signatureOf('v1', setup))
    expect([message, cure.includes('"token"')]).toEqual([expect.stringContaining('Cannot check'), asksForToken])
  })
})

describe('a workspace', () => {
  test('with no clone does not lend the repository its name', async () => {
    expect(await (await opened({ env: { GITHUB_REPOSITORY: '' } })).name()).toBeUndefined()
  })

  test('that is checked out again shows the files that did not change', async () => {
    expect(await (await opened(reused(checkOut(origin)))).disk.listAll()).toEqual(['NOTES', 'VERSION'])
  })

  test('that is a linked working tree of this job is a clone', async () => {
    const [env, workspace] = [startJob(), scratch()]
    git(checkOut(origin), 'worktree', 'add', '--quiet', '--detach', workspace, first)
    expect(await (await opened({ workspace, env })).head()).toBe(first)
  })

  test('that is left over still asks its origin, if that is this repository in any letter case', async () => {
    const server = await serve((response, request) => serveGit(origin, request, response))
    const workspace = age(shallow(`${server.at()}/Acme/App.git`))
    const repository = await opened({ workspace, token: '', env: startJob() })
    expect((await repository.listTags('')).names).toEqual(['v1', 'v2'])
  })

  test('that is left over relates no commit by the name of a ref', async () => {
    const repository = await opened({ ...LOCAL, workspace: age(checkOut(origin)), env: startJob() })
    await expect(repository.relate('v2', main)).rejects.toMatchObject(failure('earlier job'))
  })

  const { birthtimeMs } = statSync(join(elder, '.git/refs'))
  const whereBirthsAreKept = birthtimeMs > 0 ? test : test.skip
  whereBirthsAreKept("does not make its packed refs this job's by gaining another ref", async () => {
    git(elder, 'pack-refs', '--all')
    await pause(Math.max(birthtimeMs + 2_100 - Date.now(), 0))
    const setup = reused(elder)
    git(elder, 'update-ref', 'refs/fresh', main)
    await expect((await opened({ ...LOCAL, ...setup })).branchTip('main')).rejects.toMatchObject(failure('earlier job'))
  })
})
