import { describe, expect, test } from '@jest/globals'
import { send } from '../support/github.js'
import { scratch } from '../support/process.js'
import { git, Link, loseOrigin, makeOrigin } from '../support/repository.js'
import { addSubmodule, failure, GITEA, idOf, many, open, textOf, WAYS } from './open.js'

const ODD = 'odd #?%2F: {x} é\tname'
const FILES = {
  'real/deep/VERSION': '1.2.3',
  'Docs/a.txt': 'upper',
  'docs/b.txt': 'lower',
  [`${ODD}/${ODD}`]: 'odd',
  empty: '',
  linked: new Link('real'),
  'docs/up': new Link('../linked/deep'),
  'docs/file': new Link('up/../deep/VERSION'),
  out: new Link('../elsewhere'),
  absolute: new Link('/etc'),
  loop: new Link('loop'),
  dangling: new Link('nowhere'),
}
const origin = makeOrigin([{ files: FILES }])
addSubmodule(origin, 'main', 'vendor/lib')
const charts = makeOrigin([{ files: many(1100, (n) => [`charts/c${n}/Chart.yaml`, `version: 1.0.${n}`]) }])

async function filesOf(repositoryAt, setup) {
  const opened = await open(repositoryAt, setup)
  return { ...opened, files: opened.repository.filesAt(idOf(repositoryAt, 'main')) }
}

describe.each(WAYS)('through %s', (_, way) => {
  describe.each([
    ['at first', () => {}],
    ['after listing everything', (files) => files.listAll()],
  ])('%s', (_, prepare) => {
    const CONTENTS = [
      ['real/deep/VERSION', '1.2.3'],
      ['linked/deep/VERSION', '1.2.3'],
      ['docs/up/VERSION', '1.2.3'],
      ['docs/file', '1.2.3'],
      [`${ODD}/${ODD}`, 'odd'],
      ['empty', ''],
      ...[
        'real',
        'linked',
        'linked/no',
        'empty/x',
        'loop',
        'dangling/x',
        'vendor/lib',
        'REAL/deep/VERSION',
        'a\nb',
        '.',
      ].map((path) => [path, undefined]),
    ]
    // The API answers otherwise for what it was asked before, so there each path gets a repository of its own.
    const rounds = way.checkout === 'none' && way !== GITEA ? CONTENTS.map((row) => [row]) : [CONTENTS]
    test('each path holds its text', async () => {
      for (const rows of rounds) {
        const { files } = await filesOf(origin, way)
        await prepare(files)
        for (const [path, text] of rows) expect([path, await textOf(files, path)]).toEqual([path, text])
      }
    })
  })

  test('a link out of the repository and a path in a submodule are errors', async () => {
    const { files } = await filesOf(origin, way)
    for (const path of ['out', 'out/x', 'absolute/hostname', '../x'])
      await expect(files.read(path)).rejects.toMatchObject({ kind: 'outside' })
    await expect(files.read('vendor/lib/VERSION')).rejects.toMatchObject(failure('submodule "vendor/lib"'))
    await expect(files.list('vendor/lib')).rejects.toThrow(/^"vendor\/lib" is in the submodule [^.]*\.$/)
  })

  test('folders are listed, also through links', async () => {
    const { files } = await filesOf(origin, way)
    expect(await files.list('docs/up')).toEqual(['VERSION'])
    expect(await files.list('no/such')).toEqual([])
    expect(await files.list('empty')).toEqual([])
    expect(await files.listAll()).toEqual([...Object.keys(FILES), 'NOTES'].sort())
  })

  test('another letter case is found in any part of a path', async () => {
    const { files } = await filesOf(origin, way)
    expect(await files.respell('LINKED/Deep/version')).toBe('linked/deep/VERSION')
    expect(await files.respell('docs/a.txt')).toBe('Docs/a.txt')
    for (const path of ['docs/b.txt', 'docs/c.txt', 'REAL']) expect(await files.respell(path)).toBeUndefined()
  })

  test('a folder of more than 1,000 entries is listed whole', async () => {
    expect(await (await filesOf(charts, way)).files.list('charts')).toHaveLength(1100)
  })

  test('an unknown commit is an error', async () => {
    const files = (await open(origin, way)).repository.filesAt('2'.repeat(40))
    for (const ask of [() => files.read('empty'), () => files.list(''), () => files.listAll()])
      await expect(ask()).rejects.toMatchObject(failure('2222222'))
  })

  test('a file past the limit is refused', async () => {
    const { files } = await filesOf(
      makeOrigin([{ files: { big: Buffer.alloc(33 * 2 ** 20), fair: Buffer.alloc(2 ** 21) } }]),
      way,
    )
    expect((await files.read('fair')).length).toBe(2 ** 21)
    await expect(files.read('big')).rejects.toMatchObject({ kind: 'limit' })
  })
})

test('a file costs one request, and a missing one at the root two', async () => {
  const { files, requests } = await filesOf(origin)
  await Promise.all([files.read('real/deep/VERSION'), files.read('real/deep/VERSION')])
  expect(requests).toHaveLength(1)
  for (const path of ['go.mod', 'pom.xml']) await files.read(path)
  expect(requests).toHaveLength(3)
})

test('after one listing of everything, folders and missing files are free', async () => {
  const { files, requests } = await filesOf(origin)
  await files.listAll()
  await Promise.all([files.list('real/deep'), files.read('real/deep/no'), files.respell('no/such'), files.listAll()])
  expect(requests).toHaveLength(1)
})

test('a tree that is cut short is walked, or is an error', async () => {
  const { files } = await filesOf(origin, { api: { mostEntries: 13 } })
  expect(await files.listAll()).toEqual([...Object.keys(FILES), 'NOTES'].sort())
  const cut = await filesOf(origin, { api: { mostEntries: 3 } })
  await expect(cut.files.listAll()).rejects.toMatchObject(failure('more entries', 'fetch-depth'))
})

test('a 404 with no tree to confirm it is no missing file', async () => {
  const { files } = await filesOf(origin, { api: { fault: (response) => send(response, 404, {}) } })
  await expect(files.read('go.mod')).rejects.toMatchObject(failure('404'))
})

test('a clone gives the manifests of many packages in a few processes', async () => {
  const { files, processes } = await filesOf(charts, { checkout: 'full', token: '' })
  for (let n = 0; n < 1100; n++) expect(await textOf(files, `charts/c${n}/Chart.yaml`)).toBe(`version: 1.0.${n}`)
  expect(processes().length).toBeLessThanOrEqual(8)
})

test.each(['blob:none', 'tree:0'])(
  'what a clone with the filter %s lacks comes from the API or origin, or is an error',
  async (filter) => {
    const history = makeOrigin([{ tags: 'old', files: { 'app/VERSION': '1' } }, { files: { 'app/VERSION': '2' } }])
    const workspace = scratch()
    git(workspace, 'clone', '--quiet', `--filter=${filter}`, `file://${history}`, '.')
    const objects = git(workspace, 'count-objects', '-v')
    const at = async (setup) => (await open(history, { workspace, ...setup })).repository.filesAt(idOf(history, 'old'))
    expect(await textOf(await at({}), 'app/VERSION')).toBe('1')
    expect(await textOf(await at({ token: '' }), 'app/VERSION')).toBe('1')
    loseOrigin(workspace)
    const error = await (await at({ token: '' })).read('app/VERSION').catch((thrown) => thrown)
    expect(error).toMatchObject(failure('has not fetched', 'no "filter"'))
    expect(error.cure).not.toContain('Repair')
    expect(git(workspace, 'count-objects', '-v')).toBe(objects)
  },
)

test('a clone gives the files of many commits in one process', async () => {
  const history = makeOrigin(Array.from({ length: 200 }, (_, n) => ({ files: { 'app/VERSION': `${n}` } })))
  const { repository, processes } = await open(history, { checkout: 'full', token: '' })
  for (const [n, commit] of git(history, 'rev-list', '--reverse', 'main').split('\n').entries()) {
    const files = repository.filesAt(commit)
    expect([await textOf(files, 'app/VERSION'), await files.listAll()]).toEqual([`${n}`, ['NOTES', 'app/VERSION']])
  }
  expect(processes()).toHaveLength(1)
})

test('origin gives the manifests of many packages in a few fetches', async () => {
  const { files, processes } = await filesOf(charts, GITEA)
  for (let n = 0; n < 1100; n++) expect(await textOf(files, `charts/c${n}/Chart.yaml`)).toBe(`version: 1.0.${n}`)
  expect(processes().filter((line) => line.includes(' fetch ')).length).toBeLessThanOrEqual(12)
})
