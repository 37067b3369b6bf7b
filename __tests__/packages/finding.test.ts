// Which folders of a repository are its packages.
import { describe, expect, test } from '@jest/globals'
import { NO_CHECKOUT, pullOf, runCheck } from '../runs/job.js'
import { saying } from '../support/runner.js'
import { chart, checkClone, crate, dart, many, member, npm, python, root, touching, WORKSPACE } from './samples.js'

const inFolders = (file, manifest, folders) =>
  Object.fromEntries(folders.map((folder) => [`${folder}/${file}`, manifest(folder.replace(/\W/g, ''), '1.0.0')]))
const charts = (...folders) => inFolders('Chart.yaml', chart, folders)
const modules = (...folders) => inFolders('package.json', npm, folders)

describe('a workspace declares its packages, however deep', () => {
  const declared = ['libs/a', 'libs/b', 'x/y/z/deep']
  const all = [...declared, 'libs/old', 'stray']
  const globs = ['libs/*', 'x/y/z/deep', '!libs/old']
  const toml = 'members = ["libs/*", "x/y/z/deep"]\nexclude = ["libs/old"]\n'
  const [js, rust] = [modules(...all), inFolders('Cargo.toml', crate, all)]
  const [py, flutter] = [inFolders('pyproject.toml', python, all), inFolders('pubspec.yaml', dart, all)]

  test.each([
    ['npm', { 'package.json': JSON.stringify({ workspaces: globs }), ...js }],
    ['Yarn', { 'package.json': JSON.stringify({ workspaces: { packages: globs, nohoist: ['stray'] } }), ...js }],
    ['pnpm', { 'pnpm-workspace.yaml': `packages: ${JSON.stringify(globs)}\n`, ...js }],
    ['Lerna', { 'lerna.json': JSON.stringify({ version: 'independent', packages: globs }), ...js }],
    ['Cargo', { 'Cargo.toml': `[workspace]\n${toml}`, ...rust }],
    ['uv', { 'pyproject.toml': `[tool.uv.workspace]\n${toml}`, ...py }],
    ['Dart', { 'pubspec.yaml': `name: _\nworkspace: [${declared.join(', ')}]\n`, ...flutter }],
    ['Melos', { 'melos.yaml': 'packages:\n  - libs/*\n  - x/**\nignore:\n  - libs/old\n', ...flutter }],
  ])('%s', async (_, files) => {
    expect(await checkClone({ files })).toMatchObject({ status: 'ok', folders: declared, warnings: [] })
  })

  test('a folder with another kind of manifest is no member, broken or not', async () => {
    const files = { ...root(), ...member('a', '1.0.0'), 'packages/native/Cargo.toml': '[' }
    const run = await runCheck({
      ...NO_CHECKOUT,
      ...pullOf({ files }, { ...member('a', '1.1.0'), ...touching('packages/native/x.rs') }),
    })
    expect(run).toMatchObject({ status: 'ok', version: '1.1.0', folders: ['packages/a'] })
  })

  test('of each kind that it declares, and by that kind of manifest', async () => {
    const files = {
      'package.json': JSON.stringify({ workspaces: ['libs/*'] }),
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n',
      ...modules('libs/a', 'crates/js'),
      'libs/a/Cargo.toml': crate('binding', '9.0.0'),
      'crates/b/Cargo.toml': crate('b', '0.2.0'),
    }
    expect((await checkClone({ files })).packages).toMatchObject([
      { name: 'b', directory: 'crates/b', version: '0.2.0', valid: true },
      { name: 'libsa', directory: 'libs/a', version: '1.0.0', valid: true },
    ])
  })
})

describe('with no workspace', () => {
  test('they are the manifests up to three folders down', async () => {
    const files = charts('a', 'b/c', 'd/e/f', 'g/h/i/j')
    expect((await checkClone({ files })).folders).toEqual(['a', 'b/c', 'd/e/f'])
  })

  test.each([
    ['private', { 'x/package.json': npm('x', '1.0.0', { private: true }) }],
    ['private, with a version that is none', { 'x/package.json': '{"name":"x","private":true,"version":[]}' }],
    [
      'unpublished, and inherits from nowhere',
      { 'x/Cargo.toml': '[package]\nname = "x"\nversion.workspace = true\npublish = false\n' },
    ],
    ['an unpublished crate', { 'x/Cargo.toml': crate('x', '1.0.0', 'publish = false\n') }],
    ['a crate for no registry', { 'x/Cargo.toml': crate('x', '1.0.0', 'publish = []\n') }],
    ['an unpublished Dart package', { 'x/pubspec.yaml': dart('x', '1.0.0', 'publish_to: none\n') }],
    [
      'not to be uploaded',
      { 'x/pyproject.toml': python('x', '1.0.0', 'classifiers = ["Private :: Do Not Upload"]\n') },
    ],
    ['without a version', { 'x/package.json': '{"name":"x"}' }],
    ['an example', charts('examples/x', 'example', 'a/example', 'samples/x', 'demo')],
    ['a test or a fixture', charts('test/x', 'a/tests', 'a/__fixtures__/x', 'testdata/x', 'e2e', 'Tests/x')],
    ['vendored', { ...charts('vendor/x', 'third_party/x'), ...modules('node_modules/x', 'libs/node_modules/x') }],
    ['hidden', charts('.github/x')],
    ["in a chart's own charts/", charts('a/charts/x')],
  ])('what is %s is left out', async (_, files) => {
    const result = await checkClone({ files: { ...charts('a', 'libs/b'), ...files } })
    expect(result).toMatchObject({ folders: ['a', 'libs/b'], warnings: [] })
  })

  test.each([
    ['a package named "test" among packages', charts('libs/test'), 'libs/test'],
    ['a name that only holds such a word', charts('test-utils/x'), 'test-utils/x'],
    ['the charts/ of a package that is no chart', { 'z/package.json': '{}', ...charts('z/charts/x') }, 'z/charts/x'],
    ['a chart in another folder of a chart', charts('a/more/x'), 'a/more/x'],
  ])('%s counts', async (_, files, folder) => {
    expect((await checkClone({ files: { ...charts('a'), ...files } })).folders).toEqual(['a', folder])
  })

  test('a computed version is left out with a warning, unless it is private', async () => {
    const dynamic = '[project]\nname = "x"\ndynamic = ["version"]\n'
    const files = {
      'pyproject.toml': dynamic,
      'x/pyproject.toml': dynamic,
      'y/pyproject.toml': `${dynamic}classifiers = ["Private :: Do Not Upload"]\n`,
      ...charts('a', 'b'),
    }
    expect(await checkClone({ files })).toMatchObject({
      folders: ['a', 'b'],
      warnings: [{ message: saying('"pyproject.toml"') }, { message: saying('x/pyproject.toml') }],
    })
  })
})

describe('"packages"', () => {
  const files = {
    'package.json': npm('app', '1.0.0'),
    ...charts('charts/a', 'charts/a/charts/sub', 'charts/b', 'charts/old', 'examples/x', 'w/x/y/z'),
    'site/package.json': npm('site', '1.0.0', { private: true }),
    'plugins/seo/seo.php': '<?php\n/*\nPlugin Name: Seo\nVersion: 1.0.0\n*/\n',
  }

  test.each([
    ['auto', []],
    ['all', ['.', 'charts/a', 'charts/b', 'charts/old']],
    ['charts/*', ['charts/a', 'charts/b', 'charts/old']],
    ['charts/*, !charts/old', ['charts/a', 'charts/b']],
    ['./charts/*/\n!charts/{a,old}\ncharts/old', ['charts/b', 'charts/old']],
    ['charts/**', ['charts/a', 'charts/b', 'charts/old']],
    ['!charts/old', ['charts/a', 'charts/b']],
    ['examples/*, w/**', ['examples/x', 'w/x/y/z']],
    ['s*, charts/b', ['charts/b']],
    ['./site/, charts/a/charts/sub', ['charts/a/charts/sub', 'site']],
    ['., charts/a', ['.', 'charts/a']],
    ['plugins/*', ['plugins/seo']],
  ])('%j', async (packages, folders) => {
    expect(await checkClone({ files }, { packages })).toMatchObject({ valid: true, folders })
  })

  test('globs start at the working directory, and a package is told from the root', async () => {
    const history = { files: { ...files, ...charts('other') } }
    for (const packages of ['auto', '*', '*, ../other'])
      expect((await checkClone(history, { workingDirectory: 'charts', packages })).folders).toEqual([
        'charts/a',
        'charts/b',
        'charts/old',
      ])
  })

  test.each([['chart/*'], ['sit*']])('%s, which finds no package, is an error', async (packages) => {
    expect(await checkClone({ files }, { packages })).toMatchObject({ status: 'error', message: saying(packages) })
    const pull = pullOf({ files }, touching('charts/a/values.yaml'))
    expect(await runCheck({ ...pull, options: { packages } })).toMatchObject({ status: 'error' })
  })

  test.each([
    [{ versionFile: 'packages/ui/package.json', unchanged: 'pass', tagPrefix: '@acme/ui@' }, '2.0.0'],
    [{ tag: '@acme/api@7.0.0' }, '7.0.0'],
    [{ version: '@acme/ui@2.1.0' }, '2.1.0'],
  ])('has no say beside %j', async (options, version) => {
    const result = await checkClone(WORKSPACE, { packages: 'all', ...options })
    expect(result).toMatchObject({ valid: true, version, packages: [] })
  })
})

describe("a workspace's root", () => {
  const members = { ...member('a', '3.0.0'), ...member('b', '4.0.0') }
  const published = root('1.0.0', { private: false })
  const back = member('a', '2.9.0')
  const passedOver = { status: 'regression', verdicts: ['packages/a regression'] }
  // The outputs are the root's, and the member's step back is refused all the same.
  const theOne = { status: 'regression', version: '1.0.0' }

  test.each([
    ['is passed over if private and never tagged', root(), '', back, passedOver],
    ['is passed over if private and the bare tags are others', root(), 'v3.0.0', back, passedOver],
    [
      'is passed over if only more than its version changes',
      root(),
      '',
      { ...back, ...root('1.0.0', { x: 1 }) },
      passedOver,
    ],
    ['is passed over if all tags are its members’', published, '@acme/a@3.0.0', back, passedOver],
    ['is the one package if it is tagged', root(), 'v1.0.0', back, theOne],
    ['is the one package if it is tagged by name', root(), 'root@1.0.0', back, theOne],
    ['is the one package if it is published', published, '', back, theOne],
    ['is the one package if it declares no members', root('1.0.0', { workspaces: [] }), '', back, theOne],
    ['is the one package if the change raises it', root(), '', root('1.1.0'), { valid: true, version: '1.1.0' }],
    ['is the one package if the change lowers it', root(), '', root('0.9.0'), { status: 'regression' }],
  ])('%s', async (_, own, tags, change, expected) => {
    const pull = pullOf({ tags, files: { ...own, ...members } }, change)
    expect(await runCheck({ ...NO_CHECKOUT, ...pull, options: { unchanged: 'pass' } })).toMatchObject(expected)
  })

  test('is passed over if it has only now come to the version of a member that is named after the repository', async () => {
    const start = { tags: 'app@1.0.0', files: { ...root('0.0.0'), ...members, ...member('app', '1.0.0') } }
    expect(await runCheck({ ...NO_CHECKOUT, ...pullOf([start, { files: root() }], back) })).toMatchObject(passedOver)
  })

  test('is the one package under "previous-version"', async () => {
    const result = await checkClone({ files: { ...root(), ...members } }, { previousVersion: '0.9.0' })
    expect(result).toMatchObject({ status: 'ok', version: '1.0.0', packages: [] })
  })

  test('is passed over if only the base has moved it', async () => {
    const { origin, event } = pullOf({ files: { ...root(), ...members } }, back, { files: root('1.1.0') })
    const head = (commit) => ({ ...event(commit), ref: 'refs/heads/topic' })
    expect(await runCheck({ ...NO_CHECKOUT, origin, event: head })).toMatchObject(passedOver)
  })

  test('stands beside its members under "all", and has the files that are no member’s', async () => {
    const pull = pullOf(
      { tags: 'v1.0.0', files: { ...published, ...members } },
      { ...member('a', '3.1.0'), ...touching('x.js') },
    )
    expect(await runCheck({ ...NO_CHECKOUT, ...pull, options: { packages: 'all' } })).toMatchObject({
      verdicts: ['. not-bumped', 'packages/a ok'],
      message: saying('x.js'),
    })
  })
})

test('10,000 packages may be, and one more is refused by naming the limit', async () => {
  const pull = pullOf(
    { files: many(10_001, (n) => ({ [`${Math.floor(n / 100)}/${n % 100}/VERSION`]: '1.0.0' })) },
    { '0/1/VERSION': '1.0.1' },
  )
  const refused = await runCheck({ ...pull, ...NO_CHECKOUT })
  expect(refused).toMatchObject({ status: 'error', message: saying('10,000', '"packages"'), packages: [] })
  expect(refused.requests.length).toBeLessThanOrEqual(12)
  expect(await runCheck({ ...pull, ...NO_CHECKOUT, options: { packages: '!0/2' } })).toMatchObject({
    status: 'ok',
  })
})

describe('the further manifests', () => {
  const gemspec = 'Gem::Specification.new do |s|\n  s.name = "kit"\n  s.version = "0.4.0"\nend\n'
  const further = {
    'kit.gemspec': gemspec,
    'Project.toml': 'name = "Kit"\nversion = "0.4.0"\n',
    DESCRIPTION: 'Package: kit\nVersion: 0.4.0\n',
    'kit.podspec': gemspec.replace('Gem::Specification', 'Pod::Spec'),
    'kit.cabal': 'name: kit\nversion: 0.4.0\n',
    'galaxy.yml': 'namespace: acme\nname: kit\nversion: 0.4.0\n',
    'lerna.json': '{"version":"0.4.0"}',
    'CMakeLists.txt': 'project(kit VERSION 0.4.0)\n',
    'meson.build': "project('kit', 'c', version: '0.4.0')\n",
    'configure.ac': 'AC_INIT([kit], [0.4.0])\n',
    'version.sbt': 'ThisBuild / version := "0.4.0"\n',
    'kit.php': '<?php\n/*\nPlugin Name: Kit\nVersion: 0.4.0\n*/\n',
    'style.css': '/*\nTheme Name: Kit\nVersion: 0.4.0\n*/\n',
    'manifest.json': '{"manifest_version":3,"name":"Kit","version":"0.4.0"}',
    'custom_components/kit/manifest.json': '{"domain":"kit","name":"Kit","version":"0.4.0"}',
  }

  test.each(Object.keys(further))('%s is found where no other holds a version', async (path) => {
    const files = { 'package.json': '{"private":true}', [path]: further[path] }
    expect(await checkClone({ tags: 'v0.5.0', files })).toMatchObject({
      status: 'regression',
      version: '0.4.0',
      errors: [{ file: path }],
    })
  })

  test('none causes a mismatch unless it is named', async () => {
    const history = { files: { ...further, 'package.json': npm('app', '2.0.0') } }
    const passing = { status: 'first-release', version: '2.0.0', warnings: [] }
    expect(await checkClone(history)).toMatchObject(passing)
    expect(await checkClone(history, { version: '2.0.0', versionFile: 'auto' })).toMatchObject(passing)
    expect(await checkClone(history, { versionFile: 'package.json, kit.gemspec' })).toMatchObject({
      status: 'mismatch',
      errors: [{ file: 'kit.gemspec', line: 3 }],
    })
  })

  test('lerna.json outranks a private root', async () => {
    const files = { ...root('9.0.0'), ...member('a', '0.4.0'), 'lerna.json': further['lerna.json'] }
    expect(await checkClone(['v0.3.0', { files }])).toMatchObject({ status: 'ok', version: '0.4.0', tags: ['v0.4.0'] })
  })
})

test('a pull request of a project with tags alone is told to check its tag pushes', async () => {
  const pull = pullOf({ tags: 'v1.0.0', files: { 'go.mod': 'module example.com/kit\n' } }, touching('kit.go'))
  expect(await runCheck(pull)).toMatchObject({ status: 'error', errors: [{ cure: saying('tag pushes') }] })
})
