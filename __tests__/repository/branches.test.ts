import { describe, expect, test } from '@jest/globals'
import { basename } from 'node:path'
import { send } from '../support/github.js'
import { checkOut, git, loseOrigin, makeOrigin } from '../support/repository.js'
import { failure, idOf, open, WAYS } from './open.js'

const origin = makeOrigin([
  '+v1.4.2',
  '+v2.0.0',
  '',
  { on: 'release/1.4', from: 'v1.4.2', tags: '+v1.4.3' },
  'at-tip',
  { on: 'topic', from: 'v1.4.2', tags: 'stray' },
])
const crowded = makeOrigin([
  'start',
  { on: 'topic', from: 'start', tags: 'stray' },
  ...Array.from({ length: 200 }, (_, n) => [{ on: `release/1.${n}`, from: 'start', tags: `v1.${n}.1` }, '']).flat(),
])
const BOTH = ['main', 'release/1.4']

async function find(repository, tag, globs = ['main', 'release/*']) {
  const matches = (name) =>
    globs.some((glob) => (glob.endsWith('*') ? name.startsWith(glob.slice(0, -1)) : name === glob))
  return repository.findBranch({ tag, in: await repository.listTags('') }, { globs, matches, version: tag })
}

describe.each([...WAYS, ['a shallow clone and the API', { checkout: 'shallow' }]])('through %s', (_, way) => {
  test.each([
    ['v1.4.2', 'main'],
    ['v2.0.0', 'main'],
    ['v1.4.3', 'release/1.4'],
    ['at-tip', 'release/1.4'],
    ['stray', undefined],
  ])('%s is on %s', async (tag, found) => {
    expect(await find((await open(origin, way)).repository, tag)).toEqual({ found, candidates: BOTH })
  })

  test('no branch may match', async () => {
    expect(await find((await open(origin, way)).repository, 'v2.0.0', ['mai'])).toEqual({ candidates: [] })
  })

  test('the default branch and the name are known', async () => {
    const { repository } = await open(origin, way)
    expect([await repository.defaultBranch(), await repository.name()]).toEqual(['main', 'app'])
  })
})

test('among many branches the likeliest is compared first, and the search is bounded', async () => {
  const { repository, requests } = await open(crowded)
  expect((await find(repository, 'v1.177.1')).found).toBe('release/1.177')
  expect(requests.length).toBeLessThanOrEqual(6)
  await expect(find(repository, 'stray')).rejects.toMatchObject(failure('201 branches', 'fetch-depth: 0'))
  expect(requests.length).toBeLessThanOrEqual(36)
})

test('past that bound, origin settles the rest in one fetch', async () => {
  const { repository, processes } = await open(crowded, { api: { servesGit: true } })
  expect((await find(repository, 'stray')).found).toBeUndefined()
  expect(processes().filter((line) => line.includes(' fetch '))).toHaveLength(1)
  const wanted = { globs: ['release/*'], matches: (name) => name.startsWith('release/') }
  expect((await repository.findBranch(idOf(crowded, 'v1.99.1'), wanted)).found).toBe('release/1.99')
})

test('a full clone settles many branches with no comparison', async () => {
  const { repository, requests } = await open(crowded, { checkout: 'full' })
  expect((await find(repository, 'stray')).found).toBeUndefined()
  expect(requests.join()).not.toContain('compare')
})

test('branches are read by the page when GitHub gives up on the list', async () => {
  const api = { fault: (response, path) => path.includes('refs/heads') && send(response, 502, {}) }
  expect((await find((await open(crowded, { api })).repository, 'v1.99.1')).found).toBe('release/1.99')
})

test('a clone that lacks a branch never says no by itself', async () => {
  const workspace = checkOut(origin)
  const ask = async (options) => find((await open(origin, { workspace, token: '', ...options })).repository, 'v1.4.3')
  git(workspace, 'update-ref', '-d', 'refs/remotes/origin/release/1.4')
  expect(await ask()).toEqual({ found: 'release/1.4', candidates: BOTH })
  loseOrigin(workspace)
  await expect(ask()).rejects.toMatchObject(failure('branches of origin'))
})

test('a branch that has moved on since the fetch is asked of the API, or fetched', async () => {
  const moving = makeOrigin(['start', { on: 'topic', from: 'start', tags: 'v1' }])
  const workspace = checkOut(moving)
  git(moving, 'update-ref', 'refs/heads/main', git(moving, 'commit-tree', '-p', 'v1', '-m', 'On', 'v1^{tree}'))
  expect((await find((await open(moving, { workspace })).repository, 'v1')).found).toBe('main')
  expect((await find((await open(moving, { workspace, token: '' })).repository, 'v1')).found).toBe('main')
  await expect(
    find((await open(moving, { workspace, token: '', tagsFrom: 'local' })).repository, 'v1'),
  ).rejects.toMatchObject(failure('does not have commit'))
})

test('a clone with no remote has only its own branches', async () => {
  const workspace = checkOut(origin)
  git(workspace, 'branch', '--no-track', 'master', 'origin/main')
  git(workspace, 'remote', 'remove', 'origin')
  const { repository } = await open(origin, { workspace, token: '', env: { GITHUB_REPOSITORY: '' } })
  expect(await find(repository, 'stray', ['master'])).toEqual({ candidates: ['master'] })
  expect(await repository.branchTip('master')).toBe(idOf(origin, 'main'))
  expect([await repository.defaultBranch(), await repository.name()]).toEqual([
    'master',
    basename(repository.workspace.root),
  ])
  expect((await repository.listTags('')).hasRemote).toBe(false)
})

test('the clone names the default branch when the API and origin fail, if it can', async () => {
  const api = { fault: (response) => send(response, 403, { message: 'No' }) }
  const workspace = checkOut(origin)
  const ask = async (options) => (await open(origin, { workspace, api, ...options })).repository.defaultBranch()
  git(workspace, 'update-ref', 'refs/remotes/origin/master', 'HEAD')
  expect(await ask()).toBe('main')
  loseOrigin(workspace)
  expect(await ask({ token: '' })).toBeUndefined()
  await expect(ask()).rejects.toMatchObject(failure('403'))
  git(workspace, 'remote', 'set-head', 'origin', 'topic')
  expect(await ask()).toBe('topic')
})

test.each(['git@localhost:acme/kit.git', 'http://127.0.0.1/acme/kit/', '/srv/kit/.git'])(
  '%s is named kit',
  async (url) => {
    const workspace = checkOut(origin)
    git(workspace, 'remote', 'set-url', 'origin', url)
    expect(await (await open(origin, { workspace, env: { GITHUB_REPOSITORY: '' } })).repository.name()).toBe('kit')
  },
)
