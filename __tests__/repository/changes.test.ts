import { describe, expect, test } from '@jest/globals'
import { send } from '../support/github.js'
import { checkOut, git, loseOrigin, makeOrigin } from '../support/repository.js'
import { addSubmodule, amend, failure, idOf, many, open, WAYS } from './open.js'

const origin = makeOrigin([
  { tags: '+sdk/v1#0', files: { 'old/name': 'the same text', 'was-file': 'a', script: 'b', 'kept/file': 'c' } },
  { on: 'topic', from: 'main', files: { 'was-file/inner': 'd' } },
  { on: 'large', from: 'main', files: many(320, (n) => [`assets/${n % 20}/${n}`, `${n}`]) },
  { on: 'main', tags: 'v2', files: { 'only-on-main': 'e' } },
  { on: 'orphan', tags: 'alone' },
])
amend(origin, 'topic', (clone) => {
  git(clone, 'mv', 'old/name', 'new-name')
  git(clone, 'update-index', '--chmod=+x', 'script')
})
addSubmodule(origin, 'topic', 'lib')
git(origin, 'tag', '--message=Tree', 'tree', 'main^{tree}')
const [main, topic, large, orphan, fork] = ['main', 'topic', 'large', 'orphan', 'main~'].map((ref) => idOf(origin, ref))
const CHANGED = ['lib', 'new-name', 'old/name', 'script', 'was-file', 'was-file/inner']
const givingUp = (when) => ({
  fault: (response, path) =>
    when.test(path) && send(response, 422, { message: 'Sorry, this diff is taking too long.' }),
})

describe.each(WAYS)('through %s', (_, way) => {
  test('commits and tags are related', async () => {
    const { repository } = await open(origin, way)
    const tags = await repository.listTags('')
    const [first, second, alone, tree] = ['sdk/v1#0', 'v2', 'alone', 'tree'].map((tag) => ({ tag, in: tags }))
    expect(await repository.isAncestor(first, second)).toBe(true)
    expect(await repository.isAncestor(second, first)).toBe(false)
    expect(await repository.isAncestor(main, second)).toBe(true)
    expect(await repository.isAncestor(alone, main)).toBe(false)
    expect(await repository.isAncestor(tree, main)).toBe(false)
    expect(await repository.mergeBase(second, topic)).toBe(fork)
    expect(await repository.mergeBase(main, alone)).toBeUndefined()
    expect(await repository.relate(first, main)).toEqual({ order: 'before', mergeBase: fork })
    expect(await repository.relate(main, first)).toEqual({ order: 'after', mergeBase: fork })
    expect(await repository.relate(second, main)).toEqual({ order: 'same', mergeBase: main })
    expect(await repository.relate(second, topic)).toEqual({ order: 'apart', mergeBase: fork })
    expect(await repository.relate(tree, main)).toEqual({ order: 'apart', mergeBase: undefined })
    await expect(repository.mergeBase(main, '3'.repeat(40))).rejects.toMatchObject(failure('3333333'))
  })

  test('the changes are those since the merge base', async () => {
    const { repository } = await open(origin, way)
    expect(await repository.changedFiles(main, topic)).toEqual(CHANGED)
    expect(await repository.changedFiles(main, large)).toHaveLength(320)
    expect(await repository.changedFiles(main, fork)).toEqual([])
    await expect(repository.changedFiles(main, orphan)).rejects.toMatchObject(failure('no history in common'))
  })

  test('nothing is asked twice', async () => {
    const { repository, requests, processes } = await open(origin, way)
    for (let round = 0; round < 2; round++) {
      await repository.changedFiles(main, topic)
      await repository.isAncestor(topic, main)
      await repository.mergeBase(main, topic)
      await repository.branchTip('main')
    }
    // Whether the history is whole is looked at before a fetch and after it.
    const asked = [...requests, ...processes()].filter((line) => !line.endsWith('rev-list --quiet --stdin'))
    expect(asked).toEqual([...new Set(asked)])
    expect(requests.length).toBeLessThanOrEqual(2)
  })
})

test('one request with no files serves a pair, and its slashes are plain', async () => {
  const { repository, targets } = await open(origin)
  const tag = { tag: 'sdk/v1#0', in: await repository.listTags('sdk/v') }
  await Promise.all([
    repository.isAncestor(tag, main),
    repository.mergeBase(main, tag),
    repository.mergeBase(tag, main),
  ])
  expect(targets).toEqual(['git/matching-refs/tags/sdk/v', `compare/refs/tags/sdk/v1%230...${main}?per_page=1&page=2`])
})

test('a name cannot climb out of its endpoint', async () => {
  const { repository, targets } = await open(origin)
  await expect(repository.branchTip('../tags/v2')).rejects.toMatchObject(failure('404'))
  expect(targets).toEqual(['git/ref/heads%2F..%2Ftags%2Fv2'])
})

test.each([100_000, 30, 6])(
  'trees of at most %i entries stand in for a diff that GitHub gives up on',
  async (mostEntries) => {
    const { repository, requests } = await open(origin, { api: { ...givingUp(/per_page=1$/), mostEntries } })
    expect(await repository.changedFiles(main, topic)).toEqual(CHANGED)
    expect(requests.join()).not.toContain(git(origin, 'rev-parse', 'main:kept'))
  },
)

test('a large change is whole though its tree is cut short', async () => {
  expect(await (await open(origin, { api: { mostEntries: 30 } })).repository.changedFiles(main, large)).toHaveLength(
    320,
  )
})

test('a comparison that GitHub gives up on is an error', async () => {
  const { repository } = await open(origin, { api: givingUp(/^compare/) })
  await expect(repository.isAncestor(fork, main)).rejects.toMatchObject(failure('422'))
  await expect(repository.changedFiles(main, topic)).rejects.toMatchObject(failure('422'))
})

test('with origin out of reach, a shallow clone answers only for a commit and its parent', async () => {
  const workspace = checkOut(origin, 'refs/heads/main', 'shallow')
  loseOrigin(workspace)
  const reopen = async () => (await open(origin, { workspace, token: '' })).repository
  expect(await (await reopen()).mergeBase(fork, main)).toBe(fork)
  await expect((await reopen()).changedFiles(fork, main)).rejects.toMatchObject(failure('does not have', 'fetch-depth'))
  git(workspace, 'fetch', '--quiet', '--depth=2', `file://${origin}`, main, topic)
  expect(await (await reopen()).changedFiles(fork, main)).toEqual(['only-on-main'])
  await expect((await reopen()).changedFiles(main, topic)).rejects.toMatchObject(failure('shallow'))
})
