import { describe, expect, test } from '@jest/globals'
import { isPythonFile, knownManifests, planVersionFiles } from '../../src/manifest/version-file.js'
import { read, readFrom, refusalOf } from './repository.js'

describe('planVersionFiles', () => {
  test.each([
    ['./package.json', '.', { path: 'package.json' }],
    ['src\\App\\App.csproj', '', { path: 'src/App/App.csproj' }],
    ['../VERSION', 'app/', { path: 'VERSION' }],
    ['C#/App.csproj', '', { path: 'C#/App.csproj' }],
    ['C#/a.json#b/c#d', '', { path: 'C#/a.json', key: 'b/c#d' }],
  ])('%s in "%s"', (item, directory, file) => {
    expect(planVersionFiles([item], directory, '')).toEqual([file])
  })

  test.each([
    ['../VERSION', '', '', 'outside', '"../VERSION" leads out of the workspace.'],
    ['a\\..\\..\\VERSION', '', '', 'outside', 'leads out'],
    ['/VERSION', '', '', 'outside', 'leads out'],
    ['C:\\VERSION', '', '', 'outside', 'leads out'],
    ['VERSION', '..', '', 'outside', '"../VERSION" leads out'],
    ['a.json#', '', '', 'bad-input', 'has no key after "#"'],
    ['VERSION#a', '', '', 'bad-input', 'names a key'],
    ['a.go#a', '', '', 'bad-input', 'names a key'],
    ['a.go', '', '(', 'bad-input', 'is not a regular expression: unterminated group'],
    ['a.go', '', '(?:a)', 'bad-input', 'has no group'],
  ])('refuses %s in "%s" with the pattern "%s"', async (item, directory, pattern, kind, says) => {
    const error = await refusalOf(() => planVersionFiles([item], directory, pattern))
    expect([error.kind, error.message]).toEqual([kind, expect.stringContaining(says)])
  })
})

describe('knownManifests', () => {
  test('picks manifests, in one order', () => {
    const names = ['VERSION', 'B.csproj', 'A.csproj', 'package-lock.json', 'version', 'a.json', 'package.json']
    for (const listing of [names, names.toReversed()]) {
      const paths = knownManifests(listing, 'app', '').map(({ path }) => path)
      expect(paths).toEqual(['app/package.json', 'app/A.csproj', 'app/B.csproj', 'app/VERSION'])
    }
  })

  test('a folder of that name holds no version, while a named file is missing', async () => {
    expect((await refusalOf(() => readFrom({}, knownManifests(['VERSION'], '', '')[0]))).kind).toBe('no-version')
    const error = await refusalOf(() => read({}, 'VERSION'))
    expect([error.kind, error.message]).toEqual(['missing', 'There is no file "VERSION".'])
  })
})

test('isPythonFile', () => {
  const paths = ['a/pyproject.toml', 'setup.cfg', 'a.py', 'a.toml', 'a.cfg']
  expect(paths.filter(isPythonFile)).toEqual(paths.slice(0, 3))
})

describe('version-pattern', () => {
  const PATTERN = 'v = "(.*)"$'
  const files = {
    'a.go': '// v = ""\r\nv = "1.0.0"\r\nv = "9.0.0"\r\n',
    'a.toml': 'v = "2.0.0"\nversion = "3.0.0"',
    'b.toml': 'v = "4.0.0"',
    'a.json': '{"version": "5.0.0"}',
  }

  test.each([
    [['a.go'], ['1.0.0']],
    [['a.toml'], ['2.0.0']],
    [['a.toml#version'], ['3.0.0']],
    [
      ['a.toml', 'a.json'],
      ['2.0.0', '5.0.0'],
    ],
    [
      ['a.go', 'a.toml', 'b.toml'],
      ['1.0.0', '3.0.0', '4.0.0'],
    ],
  ])('%j gives %j', async (items, versions) => {
    const found = await Promise.all(planVersionFiles(items, '', PATTERN).map((file) => readFrom(files, file)))
    expect(found.map(({ text }) => text)).toEqual(versions)
  })

  test('gives the line of the group', async () => {
    expect(await read({ a: 'v:\n 1.0.0' }, 'a', 'v:(\\s+.+)')).toEqual({ text: '1.0.0', file: 'a', line: 2 })
  })

  test('must match in a single named file, but not in one that was found', async () => {
    expect((await refusalOf(() => read(files, 'a.json', PATTERN))).message).toContain('has no match')
    const [found] = knownManifests(['package.json'], '', PATTERN)
    expect((await readFrom({ 'package.json': files['a.json'] }, found)).text).toBe('5.0.0')
  })
})

test('an item of more than 4,096 characters is refused before each "#" in it is tried', async () => {
  expect(planVersionFiles(['a'.repeat(4096)], '', '')).toHaveLength(1)
  expect((await refusalOf(() => planVersionFiles(['#'.repeat(4097)], '', ''))).message).toContain('4,096')
})
