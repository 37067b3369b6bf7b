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

  test.each([
    ['A (\\d+)\\nB (\\d+)\\nC (\\d+)', '1.13.2'],
    ['A (\\d+)\\nB (\\d+)(x)?', '1.13'],
    ['B (\\d+)\\nC (\\d+)(-rc\\d)?', '13.2-rc1'],
    ['C ((\\d+)-(\\w+))', '2-rc1'],
    ['(A) (?<version>\\d+)\\nB (\\d+)', '1'],
    ['Z (?<version>\\d+)|(A)|C (?:x)', undefined],
  ])('the groups of %s give %s', async (pattern, version) => {
    const reading = read({ 'a.h': 'A 1\nB 13\nC 2-rc1\n' }, 'a.h', pattern)
    if (version) expect(await reading).toMatchObject({ text: version })
    else expect((await refusalOf(() => reading)).kind).toBe('no-version')
  })

  test('beside a build file it is meant for that file, and not for a package.json', async () => {
    const both = { 'CMakeLists.txt': 'set(V "1.0.0")', 'package.json': '{"a": "9.0.0", "version": "2.0.0"}' }
    const planned = planVersionFiles(Object.keys(both), '', '"(\\d.+?)"')
    const found = await Promise.all(planned.map((file) => readFrom(both, file)))
    expect(found.map(({ text }) => text)).toEqual(['1.0.0', '2.0.0'])
  })

  test('that rescues a setup.py comes before a search of the package', async () => {
    const all = { 'setup.py': '# v = "1.0"\nsetup(version=run("d/version.py"))', 'd/version.py': '__version__ = "9"' }
    const [script] = planVersionFiles(['setup.py', 'a.go'], '', PATTERN)
    expect((await readFrom(all, script)).text).toBe('1.0')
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
