import { describe, expect, test } from '@jest/globals'
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { TOKEN } from '../support/github.js'
import { scratch } from '../support/process.js'
import { checkOut, git, Link, loseOrigin, makeOrigin } from '../support/repository.js'
import { age, failure, idOf, open, textOf } from './open.js'

const FILES = {
  '.gitignore': 'ignored\n',
  VERSION: '1',
  'app/VERSION': '2',
  'app/deep/file': '3',
  linked: new Link('app'),
}
const ALL = [...Object.keys(FILES), 'NOTES'].sort()
const origin = makeOrigin([{ tags: 'v1', files: FILES }, 'v2'])

function startJob() {
  return { RUNNER_TEMP: scratch({ '_runner_file_commands/set_env': '', '_github_workflow/event.json': '{}' }) }
}

test('a plain checkout is read with no process', async () => {
  const { repository, processes } = await open(origin, { checkout: 'full' })
  expect([await textOf(repository.disk, 'VERSION'), await textOf(repository.disk, 'no')]).toEqual(['1', undefined])
  expect(await repository.disk.respell('App/version')).toBe('app/VERSION')
  expect(processes()).toEqual([])
})

test("the working tree's files and changes are git's, and the index is left alone", async () => {
  const { repository, workspace } = await open(origin, { workspace: age(checkOut(origin)) })
  const index = readFileSync(join(workspace, '.git/index'))
  for (const path of ['ignored', 'app/new é', 'VERSION']) writeFileSync(join(workspace, path), 'new')
  rmSync(join(workspace, 'NOTES'))
  expect(await repository.disk.listAll()).toEqual([...ALL.filter((path) => path !== 'NOTES'), 'app/new é'].sort())
  expect(await repository.uncommittedFiles()).toEqual(['NOTES', 'VERSION', 'app/new é'])
  expect(readFileSync(join(workspace, '.git/index'))).toEqual(index)
})

test('without git the disk is walked', async () => {
  const workspace = scratch({ 'a/b': '', 'a/node_modules/c': '' })
  symlinkSync('a', join(workspace, 'link'))
  const { repository } = await open(origin, { workspace })
  expect([await repository.disk.listAll(), await repository.uncommittedFiles()]).toEqual([['a/b', 'link'], []])
  const withoutGit = await open(origin, { checkout: 'full', env: { PATH: scratch() } })
  expect(await withoutGit.repository.disk.listAll()).toEqual(ALL)
})

test.each([
  ['the clone', 'full', ''],
  ['the API', 'partial', TOKEN],
])('what a sparse checkout leaves out comes from %s', async (_, kind, token) => {
  const workspace = scratch()
  git(
    workspace,
    'clone',
    '--quiet',
    '--sparse',
    ...(kind === 'full' ? [] : ['--filter=blob:none']),
    `file://${origin}`,
    '.',
  )
  rmSync(join(workspace, 'VERSION'))
  const { repository, requests } = await open(origin, { workspace, token })
  const { disk } = repository
  expect([await textOf(disk, 'app/VERSION'), await textOf(disk, 'linked/deep/file')]).toEqual(['2', '3'])
  expect([await disk.read('VERSION'), await disk.read('app/no')]).toEqual([undefined, undefined])
  expect([await disk.list('app'), await disk.list('linked/deep')]).toEqual([['VERSION', 'deep'], ['file']])
  expect(await disk.listAll()).toEqual(ALL.filter((path) => path !== 'VERSION'))
  expect(await repository.uncommittedFiles()).toEqual(['VERSION'])
  expect(requests.length > 0).toBe(kind === 'partial')
})

describe('a workspace that an earlier job left', () => {
  function leftOver() {
    const workspace = checkOut(origin, 'refs/tags/v1')
    git(workspace, 'tag', 'v9')
    git(workspace, 'update-ref', 'refs/remotes/origin/main', 'HEAD')
    return age(workspace)
  }

  test('has objects, and no refs', async () => {
    const { repository } = await open(origin, { workspace: leftOver(), token: '', env: startJob() })
    expect(repository.workspace).toMatchObject({ isLeftOver: true, hasClone: false })
    const workspace = leftOver()
    loseOrigin(workspace)
    const alone = (await open(origin, { workspace: age(workspace), token: '', env: startJob() })).repository
    for (const ask of [
      () => alone.head(),
      () => alone.resolve('v1'),
      () => alone.branchTip('main'),
      () => alone.readHistory(),
    ])
      await expect(ask()).rejects.toMatchObject(failure('earlier job', 'actions/checkout'))
    expect(await alone.defaultBranch()).toBeUndefined()
    expect(await repository.branchTip('main')).toBe(idOf(origin, 'v2'))
    expect((await repository.listTags('')).names).toEqual(['v1', 'v2'])
    expect(await textOf(repository.filesAt(idOf(origin, 'v2')), 'VERSION')).toBe('1')
    const wanted = { globs: ['main'], matches: (name) => name === 'main' }
    expect((await repository.findBranch(idOf(origin, 'v2'), wanted)).found).toBe('main')
  })

  test('gives no tags of its own, nor those of another repository', async () => {
    const local = await open(origin, { workspace: leftOver(), tagsFrom: 'local', env: startJob() })
    await expect(local.repository.listTags('')).rejects.toMatchObject(failure('earlier job'))
    const workspace = leftOver()
    git(workspace, 'remote', 'set-url', 'origin', 'http://127.0.0.1:0/acme/other')
    const other = await open(origin, { workspace, tagsFrom: 'git', env: startJob() })
    await expect(other.repository.listTags('')).rejects.toMatchObject(failure('tags of origin', 'actions/checkout'))
    const served = await open(origin, { workspace, tagsFrom: 'git', env: startJob(), api: { servesGit: true } })
    expect((await served.repository.listTags('')).names).toEqual(['v1', 'v2'])
  })

  test.each(['full', 'archive'])('shows only what this job wrote (%s)', async (kind) => {
    const workspace = age(checkOut(origin, 'refs/heads/main', kind))
    const env = startJob()
    writeFileSync(join(workspace, 'app/VERSION'), 'bumped')
    const { disk } = (await open(origin, { workspace, env })).repository
    expect([await textOf(disk, 'app/VERSION'), await textOf(disk, 'VERSION')]).toEqual(['bumped', undefined])
    expect([await disk.list(''), await disk.list('app')]).toEqual([
      expect.not.arrayContaining(['VERSION']),
      ['VERSION'],
    ])
    expect(await disk.listAll()).toEqual(['app/VERSION'])
  })

  test('has its paths from the top, whatever clone lies in a folder', async () => {
    const workspace = scratch()
    mkdirSync(join(workspace, 'app'))
    checkOut(origin, 'refs/heads/main', 'full', join(workspace, 'app'))
    const { repository } = await open(origin, { workspace: age(workspace), workingDirectory: 'app', env: startJob() })
    expect(repository.workspace).toMatchObject({ isLeftOver: true, directory: 'app' })
  })

  test("is this job's once it is checked out again", async () => {
    const workspace = leftOver()
    const env = startJob()
    git(workspace, 'checkout', '--quiet', '--force', 'v2')
    expect((await open(origin, { workspace, env })).repository.workspace).toMatchObject({
      isLeftOver: false,
      hasClone: true,
    })
  })

  test.each([
    ['an archive with old dates', () => ({ env: startJob(), checkout: 'archive' })],
    ['an empty folder', () => ({ workspace: age(scratch()), env: startJob() })],
    ['a run with no RUNNER_TEMP', () => ({ workspace: leftOver() })],
    ...['ACT', 'GITEA_ACTIONS', 'FORGEJO_ACTIONS'].map((name) => [
      `a runner that sets ${name}`,
      () => ({ workspace: leftOver(), env: { RUNNER_TEMP: scratch({ x: '' }), [name]: 'true' } }),
    ]),
    [
      "GitHub's own runner",
      () => ({ workspace: leftOver(), env: { ...startJob(), RUNNER_ENVIRONMENT: 'github-hosted' } }),
    ],
  ])('is not seen in %s', async (_, setup) => {
    expect((await open(origin, setup())).repository.workspace.isLeftOver).toBe(false)
  })
})
