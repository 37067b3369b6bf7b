import { describe, expect, test } from '@jest/globals'
import { ecosystemOf, isManifestName, schemeOfEcosystem } from '../../src/manifest/formats.js'
import { furtherManifests, knownManifests } from '../../src/manifest/version-file.js'
import { read, readFrom, refusalOf, type Contents } from './repository.js'

const pathsOf = (names: string[], directory = ''): string[] =>
  furtherManifests(names, directory, '').map(({ path }) => path)
const gem = (version: string): string => `Gem::Specification.new do |s|\n  s.version = ${version}\nend\n`

describe('the second round', () => {
  test('has one order, and shares only the Python files with the first', () => {
    const wanted = [
      'lerna.json',
      'setup.py',
      'kit.gemspec',
      'kit-a.gemspec',
      'CMakeLists.txt',
      'Kit.podspec',
      'kit.php',
    ]
    const names = [...wanted, 'package.json', 'go.mod', 'build.sbt', 'a.css', 'description']
    expect([pathsOf(names), pathsOf(names.toReversed())]).toEqual([wanted, wanted])
    expect(knownManifests(names, '', '').map(({ path }) => path)).toEqual(['package.json', 'setup.py'])
  })

  test('tries few PHP files, the likeliest first', () => {
    const names = ['index.php', 'class-a.php', 'uninstall.php', 'a.inc.php', 'ajax.php', 'long-name.php', '.cs.php']
    const paths = pathsOf(names, 'p/long-name')
    expect(paths.slice(0, 2)).toEqual(['p/long-name/long-name.php', 'p/long-name/ajax.php'])
    expect(paths).toHaveLength(5)
  })

  test.each([
    ['manifest.json', '{"name": "App", "start_url": "/", "version": "1.0.0"}'],
    ['manifest.json', '{{ template }}'],
    ['manifest.json', '{"domain": "example.com", "version": "1.0.0"}'],
    ['a.php', '<?php\n// Version: 1.0.0\n'],
    ['a.php', '<?php\0\0\0'],
    ['a.php', `<?php /* Plugin Name: A${'\n'.repeat(9000)}Version: 1.0.0 */`],
    ['style.css', '/* Plugin Name: A\nVersion: 1.0.0 */'],
    ['DESCRIPTION', 'A tool.\nVersion: 1.0.0\n'],
    ['DESCRIPTION', '1.0.0\n'],
    ['lerna.json', '{"version": "independent"}'],
    ['galaxy.yml', 'version: null'],
    [
      'CMakeLists.txt',
      'cmake_minimum_required(VERSION 3.1.0)\nproject(kit C)\nfunction(f)\nproject(a VERSION 1.0.0)\nendfunction()',
    ],
    ['meson.build', "dependency('a', version: '1.0.0')"],
    ['configure.ac', 'AC_INIT(src/a.c)'],
    ['version.sbt', 'docs / version := "1.0.0"'],
    ['a.gemspec', 'Gem::Specification.new do |s|\n  s.add_dependency "a", "1.0.0"\nend'],
  ])('%s holds no version, case %#', async (path, text) => {
    const [file] = furtherManifests([path], '', '')
    expect((await refusalOf(() => readFrom({ [path]: text }, file))).kind).toBe('no-version')
  })

  test('does not try a pattern on a file that may be no manifest', async () => {
    const [file] = furtherManifests(['a.php'], '', '(\\d\\S+)')
    expect((await refusalOf(() => readFrom({ 'a.php': '<?php 1.0.0' }, file))).kind).toBe('no-version')
  })

  test.each([
    ['manifest.json', '{"version": "1.2.3"}'],
    ['version.php', '1.2.3\n'],
  ])('%s need not prove what it is when it is named', async (path, text) => {
    expect(await read({ [path]: text })).toEqual({ text: '1.2.3', file: path, line: 1 })
  })

  test("alone looks for a computed version in setup.py's package", async () => {
    const files = {
      'setup.py': 'setup(name="kit", version=find("__version__"))',
      'src/kit/__init__.py': '__version__ = "1"',
    }
    expect((await refusalOf(() => readFrom(files, knownManifests(['setup.py'], '', '')[0]))).kind).toBe('computed')
    const reads: string[] = []
    expect((await readFrom(files, furtherManifests(['setup.py'], '', '')[0], reads)).text).toBe('1')
    expect(reads).toEqual(['setup.py', 'src/kit/__init__.py'])
  })

  test("a gem's constant is found in a folder of any name", async () => {
    const files = { 'a.gemspec': gem('Kit::VERSION'), 'lib/b/c/version.rb': 'module Kit\n  VERSION = "1.2.3"\nend' }
    expect(await read(files)).toEqual({ text: '1.2.3', file: 'lib/b/c/version.rb', line: 2 })
  })
})

describe('a version that only a build could give is refused', () => {
  const PACKAGE = { 'd/version.py': '__version__ = "1.0"', 'e/version.py': '__version__ = "2.0"' }
  const LIBRARY = {
    'lib/a/version.rb':
      'module Other\n  VERSION = "1"\nend\nmodule A\n  VERSION = "1"\n  def self.v\n    x\n    VERSION\n  end\nend',
  }

  // prettier-ignore
  test.each<[string, string, Contents?]>([
    ['setup.py', 'setup(version=run("d/version.py") + ".dev")', PACKAGE],
    ['setup.py', 'setup(version=(run("d/version.py")\n + ".dev"))', PACKAGE],
    ['setup.py', 'v = run("d/version.py")\nif nightly:\n  v += ".dev"\nsetup(version=v)', PACKAGE],
    ['setup.py', 'with f:\n  v = f"{run()}.dev"\nrun("d/version.py")\nsetup(version=v)', PACKAGE],
    ['setup.py', 'setup(version=os.environ.get("V", run("d/version.py")))', PACKAGE],
    ['setup.py', 'run("d/version.py")\nsetup(version=versioneer.get_version())', PACKAGE],
    ['setup.py', 'setup(name="d", version=run("CHANGES"))', { 'd/__init__.py': '__version__ = "1.0"' }],
    ['setup.py', 'run("e/version.py")\nsetup(version=run("d/version.py"))', PACKAGE],
    ['pyproject.toml', '[project]\ndynamic = ["version"]\n[tool.setuptools_scm]', { 'setup.py': 'setup(version="1")' }],
    ['a.gemspec', gem('Kit::VERSION'), LIBRARY],
    ['a.gemspec', gem('A.v'), LIBRARY],
    ['a.gemspec', gem('ENV["V"] || A::VERSION'), LIBRARY],
    ['a.gemspec', gem('A::VERSION\n  s.version = "#{s.version}.pre" if ENV["CI"]'), LIBRARY],
    ['a.gemspec', gem('File.read("V")[/\\A(.+)/, 1]'), { V: 'A1\n2' }],
    ['a.podspec', gem('JSON.parse(File.read("package.json"))["version"]'), { 'package.json': '{\n}' }],
    ['CMakeLists.txt', 'project(a VERSION ${V})'],
    ['CMakeLists.txt', 'project(a VERSION $ENV{V})'],
    ['CMakeLists.txt', 'set(V 1)\nif(X)\nset(V 2)\nendif()\nproject(a VERSION ${V})'],
    ['CMakeLists.txt', 'set(V 1)\nexecute_process(COMMAND a OUTPUT_VARIABLE V)\nproject(a VERSION ${V})'],
    ['CMakeLists.txt', 'set(V 1)\ninclude(GitVersion)\nproject(a VERSION ${V})'],
    ['CMakeLists.txt', 'macro(m)\nset(V 2)\nendmacro()\nset(V 1)\nm()\nproject(a VERSION ${V})'],
    ['CMakeLists.txt', 'file(STRINGS V V REGEX a)\nproject(a VERSION ${V})', { V: '1' }],
    ['CMakeLists.txt', 'if(X)\nproject(a VERSION 1)\nelse()\nproject(a VERSION 2)\nendif()'],
    ['meson.build', "project('a', version: run_command('v').stdout().strip())"],
    ['meson.build', "project('a', version: '1.@0@'.format(2))"],
    ['configure.ac', 'AC_INIT([a], [m4_esyscmd([echo 1])])'],
    ['configure.ac', 'AC_INIT([a], [-])'],
    ['configure.ac', 'AC_INIT([a], [1.2.MICRO])'],
    ['configure.ac', 'm4_define([v], [1])\nm4_if(a, b, [m4_define([v], [2])])\nAC_INIT([a], v)'],
    ['version.sbt', 'version := sys.env("V")'],
    ['version.sbt', 'version := "1"\nversion ~= (_ + "-a")'],
    ['version.sbt', 'version := "1" +\n  suffix.value'],
  ])('%s: %s', async (...[path, text, others]) => {
    expect((await refusalOf(() => read({ [path]: text, ...others }))).kind).toBe('computed')
  })
})

test.each([
  ['CMakeLists.txt', '\nproject(a VERSION 1', 'malformed'],
  ['CMakeLists.txt', '\nproject(a "b VERSION 1)', 'malformed'],
  ['configure.ac', '\nAC_INIT([a], [1)', 'malformed'],
  ['meson.build', "\nproject('a'", 'malformed'],
  ['DESCRIPTION', 'Package: a\nPackage: b', 'malformed'],
  ['a.gemspec', gem('File.read("V")'), 'missing'],
])('%s is broken at its second line: %s', async (path, text, kind) => {
  expect(await refusalOf(() => read({ [path]: text }))).toMatchObject({ kind, file: path, line: 2 })
})

test.each([
  ['configure.ac', 'm4_define([a], [a])\nAC_INIT([x], a)'],
  ['version.sbt', 'val a = a\nversion := a'],
  ['a.gemspec', `A = B\nB = A\n${gem('A')}`],
  ['CMakeLists.txt', `set(V 1)\n${'set(V ${V}${V})\n'.repeat(40)}project(a VERSION \${V})`],
])('%s may not expand without end', async (path, text) => {
  expect((await refusalOf(() => read({ [path]: text }))).kind).toBe('limit')
})

describe('what names tell', () => {
  test('which folder may be a package', () => {
    const manifests = ['package.json', 'go.mod', 'a.gemspec', 'CMakeLists.txt', 'manifest.json', 'VERSION']
    const others = ['a.php', 'style.css', 'version.rb', 'settings.gradle', 'a.json', 'Makefile', 'cargo.toml']
    expect([...manifests, ...others].filter(isManifestName)).toEqual(manifests)
  })

  test.each([
    [['CMakeLists.txt', 'setup.py', 'pyproject.toml'], { scheme: 'pep440', file: 'pyproject.toml' }],
    [['package.json', 'b.sln', 'a.slnx'], { scheme: 'loose', file: 'a.slnx' }],
    [['settings.gradle.kts'], { scheme: 'loose', file: 'settings.gradle.kts' }],
    [['stack.yaml', 'version.rb'], { scheme: 'loose', file: 'version.rb' }],
    [['Gemfile', 'Makefile', 'a.py', 'a.rb', 'go.mod', 'Cargo.toml', 'Chart.yaml', 'VERSION'], undefined],
  ])('the scheme of %j', (names, scheme) => {
    expect([schemeOfEcosystem(names), schemeOfEcosystem(names.toReversed())]).toEqual([scheme, scheme])
  })

  test('the ecosystem', () => {
    const paths = ['a/package.json', 'Chart.yaml', 'a/go.mod', 'a/_version.py', 'a.json', 'VERSION']
    expect(paths.map(ecosystemOf)).toEqual(['npm', 'helm', 'go', 'python', undefined, undefined])
  })
})
