import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { CommitGraph } from '../../src/repository/git/graph.js'
import { SEEDED } from '../support/arbitraries.js'
import { checkOut, git, makeOrigin } from '../support/repository.js'
import { failure, idOf, open } from './open.js'

/** The parents of each commit, among the few before it. */
const graphs = (size) =>
  fc
    .array(fc.array(fc.nat(5), { maxLength: 2 }), { minLength: size, maxLength: size })
    .map((steps) =>
      steps.map((own, commit) => [...new Set(own.map((step) => commit - 1 - step).filter((parent) => parent >= 0))]),
    )

test('the history agrees with git on random graphs', async () => {
  const property = fc.asyncProperty(graphs(14), async (parents) => {
    const named = (commit) => (commit === undefined ? undefined : `b${commit}`)
    const origin = makeOrigin(
      parents.map(([first, second], n) => ({ on: named(n), from: named(first), merge: named(second) })),
    )
    const history = await (await open(origin, { ref: 'refs/heads/b0', checkout: 'full' })).repository.readHistory()
    const commits = [...history.branches.values()]
    expect(commits).toHaveLength(parents.length)
    for (const a of commits) {
      const ancestors = git(origin, 'rev-list', a).split('\n')
      for (const b of commits) {
        expect(history.isAncestor(b, a)).toBe(ancestors.includes(b))
        if (a >= b) continue
        const base = history.mergeBase(a, b)
        if (base === undefined) expect(() => git(origin, 'merge-base', a, b)).toThrow()
        else expect(git(origin, 'merge-base', '--all', a, b)).toContain(base)
      }
    }
  })
  await fc.assert(property, { ...SEEDED, numRuns: 6, endOnFailure: true })
})

test('the answers do not depend on how many chains have a table', () => {
  const property = fc.property(graphs(30), fc.nat(8), (parents, tables) => {
    const graph = new CommitGraph(parents, tables)
    const ancestors = []
    for (const own of parents)
      ancestors.push(new Set([ancestors.length, ...own.flatMap((parent) => [...ancestors[parent]])]))
    const everyPair = (answer) => parents.map((_, a) => parents.map((_, b) => answer(a, b))).join(' ')
    const highestShared = (a, b) => [...ancestors[a]].filter((each) => ancestors[b].has(each)).sort((x, y) => y - x)[0]
    expect(everyPair((a, b) => graph.isAncestor(a, b))).toBe(everyPair((a, b) => ancestors[b].has(a)))
    expect(everyPair((a, b) => graph.mergeBase(a, b))).toBe(everyPair(highestShared))
  })
  fc.assert(property, { ...SEEDED, numRuns: 100 })
})

test('tags are peeled and dated, and those on no commit left out', async () => {
  const origin = makeOrigin(['light', '+annotated'])
  const workspace = checkOut(origin)
  git(workspace, 'tag', '--message=Nested', 'nested', 'annotated')
  git(workspace, 'tag', 'tree', 'HEAD^{tree}')
  git(workspace, 'branch', 'main', 'light')
  git(workspace, 'branch', 'own', 'light')
  const [first, second] = [idOf(origin, 'light'), idOf(origin, 'main')]
  const history = await (await open(origin, { workspace })).repository.readHistory()
  expect(history.tags).toEqual([
    { name: 'annotated', commit: second, date: 1_600_000_001, isAnnotated: true },
    { name: 'light', commit: first, date: 1_600_000_000, isAnnotated: false },
    { name: 'nested', commit: second, date: expect.any(Number), isAnnotated: true },
  ])
  expect(history.tags[2].date).toBeGreaterThan(1_700_000_000)
  expect(Object.fromEntries(history.branches)).toEqual({ main: second, own: first })
  expect([history.isAncestor(first, second), history.isAncestor(second, first)]).toEqual([true, false])
  expect(() => history.isAncestor('4'.repeat(40), first)).toThrow('4444444')
})

test('a shallow clone has no history to read', async () => {
  const { repository } = await open(makeOrigin(['v1', 'v2']), { checkout: 'shallow' })
  await expect(repository.readHistory()).rejects.toMatchObject(failure('shallow', 'fetch-depth: 0'))
})
