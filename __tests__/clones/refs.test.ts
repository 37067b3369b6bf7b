// Which refs of a clone are believed.
import { describe, expect, test } from '@jest/globals'
import { lutimesSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { failure, idOf, open } from '../repository/open.js'
import { send } from '../support/github.js'
import { scratch } from '../support/process.js'
import { checkOut, git, loseOrigin, makeOrigin } from '../support/repository.js'

const origin = makeOrigin(['+v1', 'v2', { on: 'topic', from: 'v1', tags: 'stray' }])
const [first, main, topic] = ['v1', 'main', 'topic'].map((ref) => idOf(origin, ref))
const MAIN = { globs: ['main'], matches: (name) => name === 'main' }
const REFUSING = { fault: (response) => send(response, 403, { message: 'No' }) }

/** A whole clone whose origin/main is behind, and which has a branch and a tag that origin has not. */
function outdated() {
  const workspace = checkOut(origin, 'refs/heads/topic')
  for (const ref of ['refs/remotes/origin/main', 'refs/tags/v2', 'refs/tags/v9'])
    git(workspace, 'update-ref', ref, first)
  git(workspace, 'update-ref', 'refs/remotes/origin/gone', topic)
  return workspace
}

/** That clone, left by yesterday's job and checked out again by this one. */
function reused(prepare = () => {}) {
  const workspace = outdated()
  prepare(workspace)
  const yesterday = new Date(Date.now() - 86_400_000)
  for (const path of readdirSync(workspace, { recursive: true }))
    lutimesSync(join(workspace, path), yesterday, yesterday)
  const env = { RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '' }) }
  git(workspace, 'checkout', '--quiet', '-B', 'topic', topic)
  return { workspace, env }
}

describe('in a reused workspace', () => {
  test.each([
    ['the API', {}],
    ['origin', { token: '' }],
    ['origin, when the API fails', { api: REFUSING }],
  ])('a name is asked of %s', async (_, way) => {
    const { repository } = await open(origin, { ...reused(), ...way })
    expect(await repository.branchTip('main')).toBe(main)
    for (const ref of ['main', 'origin/main', 'refs/remotes/origin/main', 'refs/heads/main', 'v2', 'refs/tags/v2'])
      expect([ref, await repository.resolveBase(ref)]).toEqual([ref, { commit: main }])
    expect(await repository.resolve('origin/main~1')).toBe(first)
    expect(await repository.resolve('HEAD')).toBe(topic)
    await expect(repository.branchTip('gone')).rejects.toMatchObject(failure('does not have the branch "gone"'))
    await expect(repository.resolve('v9')).rejects.toMatchObject(failure('earlier job'))
    const wanted = { globs: ['gone'], matches: (name) => name === 'gone' }
    expect(await repository.findBranch(topic, wanted)).toEqual({ candidates: [] })
  })

  test.each([
    ['a file', () => {}],
    ['packed', (workspace) => git(workspace, 'pack-refs', '--all')],
  ])('with no host, a ref that is %s serves only if this job fetched it', async (_, prepare) => {
    const setup = { ...reused(prepare), token: '' }
    const fetch = (refspec) => git(setup.workspace, 'fetch', '--quiet', '--no-tags', `file://${origin}`, refspec)
    loseOrigin(setup.workspace)
    for (const tagsFrom of ['auto', 'local']) {
      const { repository } = await open(origin, { ...setup, tagsFrom })
      await expect(repository.branchTip('main')).rejects.toMatchObject(failure('earlier job', 'fetch-depth'))
      await expect(repository.findBranch(first, MAIN)).rejects.toMatchObject(failure('branches of origin'))
    }
    // The second is up to date, so that the fetch does not write it.
    for (const branch of ['main', 'topic']) fetch(`+${branch}:refs/remotes/origin/${branch}`)
    const { repository } = await open(origin, setup)
    expect(await repository.resolveBase('main')).toEqual({ commit: main })
    expect(await repository.branchTip('topic')).toBe(topic)
    expect((await repository.findBranch(first, MAIN)).found).toBe('main')
  })

  test('a tag that only the clone has counts if this job made it', async () => {
    const setup = reused()
    git(setup.workspace, 'tag', 'v3')
    git(setup.workspace, 'fetch', '--quiet', `file://${makeOrigin(['v8'])}`, 'tag', 'v8')
    const tags = await (await open(origin, { ...setup, tagsFrom: 'git' })).repository.listTags('')
    expect(tags.names.toSorted()).toEqual(['stray', 'v1', 'v2', 'v3'])
    expect([tags.isUnpushed('v3'), tags.isUnpushed('v2')]).toEqual([true, false])
    expect([await tags.isMoved('v2'), await tags.commitOf('v2')]).toEqual([false, main])
  })
})

test('the packed refs of a clone that this job made are its own', async () => {
  const [env, workspace] = [{ RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '' }) }, scratch()]
  git(workspace, 'clone', '--quiet', `file://${origin}`, '.')
  expect(await (await open(origin, { workspace, env, tagsFrom: 'local' })).repository.branchTip('topic')).toBe(topic)
})

describe('in a terminal', () => {
  const inTerminal = (workspace, options) => open(origin, { workspace, isJob: false, token: '', ...options })

  test("a branch of origin is as it stands there, and the clone's own is the clone's", async () => {
    const workspace = outdated()
    git(workspace, 'branch', '--track', 'mine', 'origin/main')
    git(workspace, 'remote', 'set-head', 'origin', 'main')
    const { repository } = await inTerminal(workspace)
    for (const ref of ['origin/main', 'main', 'origin', 'origin/HEAD', 'mine@{upstream}'])
      expect([ref, await repository.resolveBase(ref)]).toEqual([ref, { commit: main }])
    for (const ref of ['mine', 'v2', first.slice(0, 9)])
      expect(await repository.resolveBase(ref)).toEqual({ commit: first })
    expect(await repository.resolveBase('origin/gone')).toMatchObject({
      commit: topic,
      warning: failure('does not have'),
    })
    await expect(repository.resolveBase('mian')).rejects.toMatchObject(failure('Origin does not have "mian"'))
    const tags = await repository.listTags('')
    expect([tags.names.includes('v9'), tags.isUnpushed('v9')]).toEqual([true, true])
  })

  test("with origin out of reach the clone's ref serves, with a warning", async () => {
    const workspace = outdated()
    loseOrigin(workspace)
    const { repository } = await inTerminal(workspace)
    expect(await repository.resolveBase('origin/main')).toMatchObject({
      commit: first,
      warning: failure('out of date', 'origin'),
    })
    expect((await repository.findBranch(first, MAIN)).found).toBe('main')
  })

  test('under local, origin is not asked', async () => {
    const { repository, processes } = await inTerminal(outdated(), { tagsFrom: 'local' })
    expect(await repository.resolveBase('origin/main')).toEqual({ commit: first })
    expect([await repository.branchTip('main'), await repository.defaultBranch()]).toEqual([first, 'main'])
    expect((await repository.findBranch(first, MAIN)).found).toBe('main')
    expect(processes().join()).not.toMatch(/ls-remote| fetch /)
  })

  test.each([401, 403, 404, 422, 429])('no cure speaks of a workflow, after a %i either', async (status) => {
    const workspace = checkOut(origin, 'refs/heads/main', 'shallow')
    loseOrigin(workspace)
    const api = { fault: (response) => send(response, status, { message: 'No' }) }
    const setups =
      status === 401
        ? [
            { workspace, token: '' },
            { workspace: scratch(), token: '' },
          ]
        : [{ workspace, api }]
    for (const setup of setups) {
      const { repository } = await open(origin, { isJob: false, ...setup })
      const asks = [
        repository.listTags(''),
        repository.resolve('topic'),
        repository.relate(topic, main),
        repository.filesAt(topic).read('x'),
      ]
      for (const { reason } of await Promise.allSettled(asks)) {
        expect(reason.cure).toMatch(/\w/)
        expect(reason.message + reason.cure).not.toMatch(/checkout|fetch-depth|contents: |"token"|\bjob\b/)
      }
    }
  })
})

test('a commit that is damaged is not taken for one that the clone lacks', async () => {
  const workspace = checkOut(origin)
  const file = join(workspace, '.git/objects', first.slice(0, 2), first.slice(2))
  rmSync(file)
  writeFileSync(file, 'junk')
  const { repository } = await open(origin, { workspace, tagsFrom: 'local' })
  await expect(repository.isAncestor(first, main)).rejects.toMatchObject(failure('Cannot read the history', 'Repair'))
})

test("a job's clone is read whoever owns it, with no setting that an old git ignores", async () => {
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
  const { repository, workspace, processes } = await open(origin, { checkout: 'full', tagsFrom: 'local', env })
  expect([await repository.head(), await repository.uncommittedFiles()]).toEqual([main, []])
  expect(processes().join()).not.toContain('safe.directory')
  const terminal = await open(origin, { workspace, isJob: false, tagsFrom: 'local', env })
  await expect(terminal.repository.listTags('')).rejects.toMatchObject(failure('another user', 'safe.directory'))
})
