// What a failed request means, and what each question may cost.
import { afterEach, expect, jest, test } from '@jest/globals'
import { failure, idOf, open } from '../repository/open.js'
import { send } from '../support/github.js'
import { startServer } from '../support/network.js'
import { checkOut, git, makeOrigin } from '../support/repository.js'

const origin = makeOrigin(['+v1', { tags: '+v2', files: { VERSION: '2' } }, { on: 'pages', tags: 'alone' }])
const [first, main, pages] = ['v1', 'main', 'pages'].map((ref) => idOf(origin, ref))
const BEFORE = { order: 'before', mergeBase: first }
const comparing = (fault) => ({
  api: { fault: (response, path, count) => path.startsWith('compare') && fault(response, count) },
})
const pageOf = (path) => (path.endsWith('page=2') ? 2 : 1)
afterEach(() => void jest.restoreAllMocks())

test.each([
  ['no checkout', { checkout: 'none' }, 2, 0],
  ['a shallow clone', { checkout: 'shallow' }, 2, 0],
  ['a whole clone', { checkout: 'full' }, 1, 1],
  ['the clone alone', { checkout: 'full', tagsFrom: 'local' }, 0, 2],
])('an annotated tag is related to a commit in one step, with %s', async (_, way, ...cost) => {
  const { repository, requests, processes } = await open(origin, way)
  const tag = { tag: 'v1', in: await repository.listTags('') }
  expect(await repository.optional.relate(tag, main)).toEqual(BEFORE)
  expect(await repository.mergeBase(main, tag)).toBe(first)
  expect([await repository.isAncestor(tag, main), await repository.isAncestor(main, tag)]).toEqual([true, false])
  expect([requests.length, processes().length]).toEqual(cost)
})

test.each([
  ['v2', 1],
  ['gone', 3],
  ['v1..v2', 2],
])('with the event for the tag %s, the clone lists its tags and peels v2 in %i processes', async (tag, count) => {
  const env = { GITHUB_REF: `refs/tags/${tag}` }
  const { repository, processes } = await open(origin, { checkout: 'full', tagsFrom: 'local', env })
  const tags = await repository.listTags('')
  expect([tags.names, await tags.commitOf('v2'), processes().length]).toEqual([['alone', 'v1', 'v2'], main, count])
})

test('a 404 means unrelated only where it says so', async () => {
  const sound = await open(origin)
  expect([await sound.repository.mergeBase(main, pages), sound.requests.length]).toEqual([undefined, 1])

  const late = await open(
    origin,
    comparing((response, count) => count === 1 && send(response, 404, { message: 'Not Found' })),
  )
  expect(await late.repository.relate(first, main)).toEqual(BEFORE)
  expect(late.requests.map(pageOf)).toEqual([2, 2])

  const lost = await open(
    origin,
    comparing((response) => send(response, 404, { message: 'Not Found' })),
  )
  await expect(lost.repository.isAncestor(first, main)).rejects.toMatchObject(failure('404'))
  expect(lost.requests.map(pageOf)).toEqual([2, 2, 1])
})

test('a second page that tells nothing gives way to the first', async () => {
  const { repository, requests } = await open(
    origin,
    comparing((response, count) => count === 1 && send(response, 200, { commits: [] })),
  )
  expect(await repository.relate(first, main)).toEqual(BEFORE)
  expect(requests.map(pageOf)).toEqual([2, 1])
})

test('an optional question shares its answers, and keeps its failures to itself', async () => {
  let isDown = true
  const { repository, requests } = await open(origin, {
    api: { fault: (response) => isDown && send(response, 403, {}) },
  })
  const askAll = (view) =>
    Promise.allSettled([view.relate(first, main), view.filesAt(main).read('VERSION'), view.branchTip('main')])
  const outcomes = async (view) => (await askAll(view)).map(({ status }) => status)
  expect(await outcomes(repository.optional)).toEqual(Array(3).fill('rejected'))
  isDown = false
  expect(await outcomes(repository.optional)).toEqual(Array(3).fill('rejected'))
  expect(await outcomes(repository)).toEqual(Array(3).fill('fulfilled'))
  expect(await outcomes(repository.optional)).toEqual(Array(3).fill('fulfilled'))
  await repository.optional.filesAt(first).listAll()
  expect(await repository.filesAt(first).list('')).toEqual(['NOTES'])
  expect(requests).toHaveLength(7)
})

test('an optional question gives up on a silent API or origin, which a needed one then asks again', async () => {
  let isSilent = true
  const viaApi = await open(
    origin,
    comparing(() => isSilent),
  )
  const silent = await startServer((response) => isSilent || send(response, 404, {}))
  const workspace = checkOut(origin, 'refs/heads/main', 'shallow')
  git(workspace, 'remote', 'set-url', 'origin', `${silent.at()}/app`)
  const viaOrigin = await open(origin, { workspace, token: '' })
  try {
    await Promise.all([
      expect(viaApi.repository.optional.relate(first, main)).rejects.toMatchObject(failure('did not answer in time')),
      expect(viaOrigin.repository.optional.relate(pages, main)).rejects.toMatchObject(failure('no answer in time')),
    ])
    isSilent = false
    expect(await viaApi.repository.relate(first, main)).toEqual(BEFORE)
    await expect(viaOrigin.repository.relate(pages, main)).rejects.toMatchObject(failure('not found'))
  } finally {
    silent.stop()
  }
})

test('when patience has run out, a needed request is still sent, and an optional one says that it was not', async () => {
  // Each failure seems to take 11 seconds.
  const now = Date.now
  let skipped = 0
  jest.spyOn(Date, 'now').mockImplementation(() => now() + skipped)
  const { repository, requests } = await open(
    origin,
    comparing((response) => ((skipped += 11_000), send(response, 502, {}))),
  )
  for (const view of [repository.optional, repository])
    for (const other of [first, pages]) await expect(view.relate(other, main)).rejects.toMatchObject(failure('502'))
  const sent = requests.length
  await expect(repository.optional.filesAt(main).read('VERSION')).rejects.toMatchObject(failure('was not asked'))
  expect(requests).toHaveLength(sent)
  expect(Buffer.from(await repository.filesAt(main).read('VERSION')).toString()).toBe('2')
})
