import { describe, expect, test } from '@jest/globals'
import { send } from '../support/github.js'
import { Link, makeOrigin } from '../support/repository.js'
import { addSubmodule, failure, idOf, many, open, textOf, WAYS } from './open.js'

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
    test.each([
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
    ])('%j holds %j', async (path, text) => {
      const { files } = await filesOf(origin, way)
      await prepare(files)
      expect(await textOf(files, path)).toBe(text)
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

test('what a partial clone lacks comes from the API, or is an error', async () => {
  const history = makeOrigin([{ tags: 'old', files: { VERSION: '1' } }, { files: { VERSION: '2' } }])
  const at = async (setup) =>
    (await open(history, { checkout: 'blobless', ...setup })).repository.filesAt(idOf(history, 'old'))
  expect(await textOf(await at({}), 'VERSION')).toBe('1')
  await expect((await at({ token: '' })).read('VERSION')).rejects.toMatchObject(failure('has not fetched'))
})
