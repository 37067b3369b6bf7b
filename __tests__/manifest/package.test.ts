import { describe, expect, test } from '@jest/globals'
import { readGoModule } from '../../src/manifest/go-module.js'
import { readIdentity } from '../../src/manifest/identity.js'
import { readStoreBuild } from '../../src/manifest/store-build.js'
import { readWorkspace } from '../../src/manifest/workspace.js'
import { workspaceOf } from '../../src/packages/members.js'
import { namesIn, readerOf, refusalOf, type Contents } from './repository.js'

const props = (body: string): string => `<Project><PropertyGroup>${body}</PropertyGroup></Project>`
const pom = (body: string): string =>
  `<project><parent><artifactId>base</artifactId></parent><artifactId>kit</artifactId>${body}</project>`
const identityOf = (files: Contents): ReturnType<typeof readIdentity> =>
  readIdentity(Object.keys(files)[0], readerOf(files))

describe('readIdentity', () => {
  // prettier-ignore
  test.each<Contents>([
    { 'package.json': '{"author": {"name": "x", "private": true}, "name": "kit", "private": false}' },
    { 'Chart.yaml': 'dependencies:\n  - name: x\nname: kit\n' },
    { 'pubspec.yaml': 'name: kit\npublish_to: https://pub.example.com\n' },
    { 'Cargo.toml': '[lib]\nname = "x"\n[package]\nname = "kit"\npublish = ["ours"]' },
    { 'pyproject.toml': '[tool.poetry]\nname = "kit"\n[tool.uv]\npackage = true' },
    { 'setup.cfg': '[metadata]\nname = kit' },
    { 'setup.py': 'NAME = "kit"\nsetup(ext=E(name="x"), name=NAME)' },
    { 'pom.xml': pom('<properties><maven.deploy.skip>false</maven.deploy.skip></properties>') },
    { 'src/kit.csproj': props('') },
    { 'a/A.csproj': props('<PackageId>kit</PackageId><IsPackable>true</IsPackable>'), 'Directory.Build.props': props('<IsPackable>false</IsPackable>') },
    { 'build.gradle': '', 'settings.gradle': "// rootProject.name = 'x'\nrootProject.name = 'kit'\n" },
    { 'gradle.properties': 'POM_ARTIFACT_ID=kit' },
    { 'mix.exs': 'defmodule A do\n  @app :kit\n  def project do\n    [app: @app, deps: [{:x, app: false}]]\n  end\nend' },
    { 'a.gemspec': 'Gem::Specification.new do |s|\n  s.name = "kit"\nend' },
    { 'a.gemspec': 'Gem::Specification.new("kit", V) do |s|\nend' },
    { 'Project.toml': 'name = "kit"' },
    { DESCRIPTION: 'Package: kit' },
    { 'a.cabal': 'Name: kit' },
    { 'CMakeLists.txt': 'set(N kit)\nproject(${N} VERSION ${V})' },
    { 'meson.build': "project(\n'kit')" },
    { 'configure.ac': 'AC_INIT([kit], m4_esyscmd([v]))' },
    { 'custom_components/a/manifest.json': '{"domain": "kit", "name": "A Kit"}' },
    { 'a.php': '<?php /* Plugin Name: A Kit\nText Domain: kit */' },
    { 'go.mod': 'module example.com/kit/v2' },
    { 'go.mod': 'module gopkg.in/kit.v3' },
  ])('%j is the published kit', async (files) => {
    expect(await identityOf(files)).toEqual({ name: 'kit', isPrivate: false })
  })

  // prettier-ignore
  test.each<Contents>([
    { 'package.json': '{"name": "kit", "private": true}' },
    { 'pubspec.yaml': "name: kit\npublish_to: 'none'\n" },
    { 'Cargo.toml': '[package]\nname = "kit"\npublish = false' },
    { 'Cargo.toml': '[package]\nname = "kit"\npublish = []' },
    { 'a/Cargo.toml': '[package]\nname = "kit"\npublish.workspace = true', 'Cargo.toml': '[workspace.package]\npublish = false' },
    { 'pyproject.toml': '[project]\nname = "kit"\nclassifiers = ["A", "Private :: Do Not Upload"]' },
    { 'pyproject.toml': '[project]\nname = "kit"\n[tool.uv]\npackage = false' },
    { 'setup.cfg': '[metadata]\nname = kit\nclassifiers =\n  Private :: No' },
    { 'setup.py': 'setup(name="kit", classifiers=["Private :: No"])' },
    { 'pom.xml': pom('<properties><maven.deploy.skip>true</maven.deploy.skip></properties>') },
    { 'pom.xml': pom('<build><plugins><plugin><artifactId>maven-deploy-plugin</artifactId><configuration><skip>true</skip></configuration></plugin></plugins></build>') },
    { 'a/kit.csproj': props(''), 'Directory.Build.props': props('<IsPackable>False</IsPackable>') },
  ])('%j is the private kit', async (files) => {
    expect(await identityOf(files)).toEqual({ name: 'kit', isPrivate: true })
  })

  test.each<Contents>([
    { 'package.json': '{"name": ""}' },
    { 'setup.py': 'setup(name=run())' },
    { 'A.csproj': props('<PackageId>$(Unknown)</PackageId>') },
    { 'CMakeLists.txt': 'project(${N})' },
    { 'manifest.json': '{"manifest_version": 3, "name": "__MSG_name__"}' },
    { VERSION: '1.2.3' },
  ])('%j has no name', async (files) => {
    expect(await identityOf(files)).toEqual({ name: undefined, isPrivate: false })
  })

  test('a broken file is refused', async () => {
    expect((await refusalOf(() => identityOf({ 'package.json': '{"name"' }))).kind).toBe('malformed')
  })
})

describe('readWorkspace', () => {
  // The members, and the folders that are none.
  // prettier-ignore
  test.each<[Contents, string, string, string]>([
    [{ 'package.json': '{"workspaces": ["./a/*/", "b\\\\c", "!./a/old", "."]}' }, 'package.json', 'a/x b/c .', 'a a/old b'],
    [{ 'package.json': '{"workspaces": {"nohoist": ["x"], "packages": ["a/*"]}}', 'lerna.json': '{}' }, 'package.json', 'a/x', 'x packages/x'],
    [{ 'package.json': '{"workspaces": ["!a/old/**", "!a/gone", "a/**"]}' }, 'package.json', 'a a/x a/x/y', 'a/old a/old/x a/gone'],
    [{ 'package.json': '{"workspaces": ["a/**", "!a/old/**", "a/old/kept", "a/old"]}' }, 'package.json', 'a/old/kept', 'a/old a/old/x'],
    [{ 'package.json': '{"workspaces": ["a/!(old|gone)", "@(b|c)"]}' }, 'package.json', 'a/x a/older b c', 'a/old a/gone bc'],
    [{ 'package.json': '{"workspaces": ["a/**"]}', '.yarnrc.yml': '' }, 'package.json', 'a/x', 'a'],
    [{ 'pnpm-workspace.yaml': 'packages:\n  - "!**/test/**"\n  - a/**\n  - b/test\n' }, 'package.json', 'a a/x', 'a/test a/test/x b/test'],
    [{ 'lerna.json': '{}', 'package.json': '{}' }, 'package.json', 'packages/x', 'a'],
    [{ 'lerna.json': '{"packages": ["a"]}' }, 'package.json', 'a', 'packages/x'],
    [{ 'Cargo.toml': '[workspace]\nmembers = ["a/*", "b"]\nexclude = ["a/old", "b"]' }, 'Cargo.toml', 'a/x b', 'a/old'],
    [{ 'Cargo.toml': '[workspace]\nmembers = ["a/*/*", "a/old/kept"]\nexclude = ["a/old"]' }, 'Cargo.toml', 'a/x/y a/old/kept', 'a/old/y'],
    [{ 'Cargo.toml': '[workspace]\nmembers = ["a/*"]\nexclude = ["a/o*"]' }, 'Cargo.toml', 'a/old', 'a'],
    [{ 'pyproject.toml': '[tool.uv.workspace]\nmembers = ["a/*"]\nexclude = ["a/old"]' }, 'pyproject.toml', 'a/x', 'a/old'],
    [{ 'pubspec.yaml': 'workspace: [a, b]' }, 'pubspec.yaml', 'a b', 'c'],
    [{ 'melos.yaml': 'packages: [a/**]\nignore: [a/old]', 'pubspec.yaml': 'name: a' }, 'pubspec.yaml', 'a/x a/x/y', 'a/old'],
  ])('%j', async (files, manifest, members, others) => {
    const [file] = Object.keys(files)
    const declared = await readWorkspace(namesIn(files, ''), '', readerOf(files))
    expect(declared).toMatchObject([{ file, manifest }])
    expect(`${members} ${others}`.split(' ').filter(workspaceOf(declared[0]).lists)).toEqual(members.split(' '))
  })

  test('reads only what is listed, and leaves out what declares no member', async () => {
    const reads: string[] = []
    const files = { 'a/Cargo.toml': '[workspace]\nresolver = "2"', 'a/lerna.json': '{}' }
    expect(await readWorkspace(['Cargo.toml', 'README.md'], 'a', readerOf(files, reads))).toEqual([])
    expect(reads).toEqual(['a/Cargo.toml'])
  })
})

describe('readGoModule', () => {
  test.each([
    ['// module x\nmodule example.com/kit/v2 // ours\n', 2],
    ['module "example.com/kit/v2"\r\n', 1],
    ['require (\n  module v1.0.0\n)\nmodule (\n\n  example.com/kit/v2\n)\n', 6],
  ])('%j', async (text, line) => {
    const found = await readGoModule('a/go.mod', readerOf({ 'a/go.mod': text }))
    expect(found).toEqual({ module: 'example.com/kit/v2', file: 'a/go.mod', line })
  })

  test('a file that is not there has none, and one without the directive is refused', async () => {
    expect(await readGoModule('go.mod', readerOf({}))).toBeUndefined()
    expect((await refusalOf(() => readGoModule('go.mod', readerOf({ 'go.mod': 'go 1.24' })))).kind).toBe('no-version')
  })
})

describe('readStoreBuild', () => {
  const android = (body: string): string => `android {\n  defaultConfig {\n    ${body}\n  }\n}\n`
  const buildOf = (files: Contents): ReturnType<typeof readStoreBuild> =>
    readStoreBuild(Object.keys(files)[0], readerOf(files))

  test.each<[Contents, number]>([
    [{ 'build.gradle': `${android('versionCode 17')}android { productFlavors { a { versionCode 9 } } }` }, 3],
    [{ 'build.gradle.kts': `val code = 17\n${android('versionCode = code')}` }, 1],
    [{ 'build.gradle': android(''), 'gradle.properties': '\nVERSION_CODE=17' }, 2],
    [{ 'version.properties': 'versionCode=17' }, 1],
  ])('%j', async (files, line) => {
    expect(await buildOf(files)).toEqual({ key: 'versionCode', text: '17', file: Object.keys(files).at(-1), line })
  })

  test.each<Contents>([
    { 'build.gradle': android('versionCode 17 * 100') },
    { 'build.gradle': android('versionCode count()') },
    { 'build.gradle': android('if (a) versionCode 17') },
    { 'build.gradle': android('') },
    { 'app.json': '{"versionCode": 17}' },
  ])('%j has none', async (files) => {
    expect(await buildOf(files)).toBeUndefined()
  })
})
