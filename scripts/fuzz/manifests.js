// The readers of manifests: versions, names, workspaces, go.mod and a store's build number.
import { ok } from 'node:assert'
import { readFileSync } from 'node:fs'
import { ManifestError } from '../../.build/src/manifest/error.js'
import { formatOf, FORMATS } from '../../.build/src/manifest/formats.js'
import { readGoModule } from '../../.build/src/manifest/go-module.js'
import { readIdentity } from '../../.build/src/manifest/identity.js'
import { readVersionFile } from '../../.build/src/manifest/read.js'
import { readStoreBuild } from '../../.build/src/manifest/store-build.js'
import { planVersionFiles } from '../../.build/src/manifest/version-file.js'
import { readWorkspace } from '../../.build/src/manifest/workspace.js'
import { LONG } from './mutate.js'

// The samples are TypeScript in name only.
const { SAMPLES } = await import(
  `data:text/javascript;base64,${readFileSync('__tests__/manifest/samples.ts', 'base64')}`
)

const sampled = SAMPLES.map(({ item }) => item.split('#')).map(([path, key]) =>
  key === undefined ? formatOf(path)?.reader : `#${formatOf(path)?.keys}`,
)
for (const way of FORMATS.flatMap(({ reader, keys }) => [reader, keys && `#${keys}`]))
  ok(way === undefined || sampled.includes(way), `No sample is read as ${way}.`)

/** One target for each of the files. `check` is given a reader of them all, with that one changed, and their texts. */
function targetsFor(group, name, files, check) {
  return Object.keys(files).map((path) => ({
    name: `${path} of ${name}`,
    group,
    seeds: [files[path]],
    lengths: LONG,
    refusal: ManifestError,
    run(text) {
      const all = { ...files, [path]: text }
      return check(async (wanted) => (Object.hasOwn(all, wanted) ? Buffer.from(all[wanted]) : undefined), all)
    },
  }))
}

function checkPlace({ file, line }, all) {
  ok(Object.hasOwn(all, file), 'it names a file that is not there')
  ok(Number.isInteger(line) && line >= 1 && line <= all[file].split(/[\r\n]/).length, 'its line is outside the file')
}

async function checkIdentity(path, read) {
  const { name, isPrivate } = await readIdentity(path, read)
  ok(name === undefined || (typeof name === 'string' && name !== ''), 'a name is empty, or no text')
  ok(typeof isPrivate === 'boolean', 'a package is neither private nor public')
  return name
}

function versionTargets({ name, files, item }) {
  const [named] = planVersionFiles([item], '', '')
  return targetsFor('manifests', `"${name}"`, files, async (read, all) => {
    const list = async (folder) => {
      const start = folder === '' ? '' : `${folder}/`
      const inside = Object.keys(all).filter((path) => path.startsWith(start))
      return [...new Set(inside.map((path) => path.slice(start.length).split('/')[0]))]
    }
    const check = async (file) => {
      const found = await readVersionFile(file, read, list)
      ok(typeof found.text === 'string' && found.text !== '', 'a version is empty, or no text')
      checkPlace(found, all)
    }
    // A refusal by one of these must not keep the input from the others.
    const results = await Promise.allSettled([
      check(named),
      check({ ...named, discovered: true }),
      checkIdentity(named.path, read),
    ])
    const failure = results.find(({ reason }) => reason && !(reason instanceof ManifestError)) ?? results[0]
    if (failure.reason) throw failure.reason
  })
}

/** The samples seldom name their package. In each of these the first file is the manifest. */
// prettier-ignore
const IDENTITIES = [
  { 'package.json': '{"name": "@acme/kit", "private": true}' },
  { 'pubspec.yaml': 'name: kit\npublish_to: none\n' },
  { 'Project.toml': 'name = "Kit"\n' },
  { 'a/Cargo.toml': '[package]\nname = "kit"\npublish.workspace = true\n', 'Cargo.toml': '[workspace.package]\npublish = []\n' },
  { 'pyproject.toml': '[project]\nname = "kit"\nclassifiers = ["Private :: Do Not Upload"]\n[tool.poetry]\npackage-mode = false\n' },
  { 'setup.cfg': '[metadata]\nname = kit\nclassifiers =\n  Private :: Do Not Upload\n' },
  { 'setup.py': 'NAME = "kit"\nsetup(name=NAME, classifiers=["Private :: Do Not Upload"])\n' },
  { 'pom.xml': '<project><artifactId>kit</artifactId><properties><maven.deploy.skip>true</maven.deploy.skip></properties></project>' },
  { 'A.csproj': '<Project><PropertyGroup><B>Kit</B><PackageId>$(B).A</PackageId><IsPackable>false</IsPackable></PropertyGroup></Project>' },
  { 'build.gradle': 'version = "1"\n', 'settings.gradle': "rootProject.name = 'kit'\n" },
  { 'gradle.properties': 'POM_ARTIFACT_ID=kit\n' },
  { 'mix.exs': 'defmodule K do\n  def project do\n    [app: :kit, version: "1.0.0"]\n  end\nend\n' },
  { 'kit.gemspec': 'name = "kit"\nGem::Specification.new name, "1.0" do |s|\nend\n' },
  { 'manifest.json': '{"manifest_version": 3, "name": "Kit", "version": "1"}' },
  { DESCRIPTION: 'Package: kit\nVersion: 1.0\n' },
  { 'kit.cabal': 'name: kit\nversion: 1.0\n' },
  { 'kit.php': '<?php\n/* Plugin Name: Kit\n * Text Domain: kit\n * Version: 1.0 */\n' },
  { 'CMakeLists.txt': 'set(N kit)\nproject(${N} VERSION 1.0)\n' },
  { 'meson.build': "project('kit', version: '1.0')\n" },
  { 'configure.ac': 'AC_INIT([GNU Kit], [1.0], [a@b], [kit])\n' },
  { 'go.mod': 'module gopkg.in/kit.v3\n' },
]

// prettier-ignore
const WORKSPACES = [
  { 'package.json': '{"workspaces": {"packages": ["./a/*/", "!a/old"]}}' },
  { 'package.json': '{"workspaces": ["a/*", "b"]}', 'lerna.json': '{"version": "independent"}' },
  { 'pnpm-workspace.yaml': 'packages:\n  - &a a/*\n  - "!**/test/**"\n  - *a\n' },
  { 'lerna.json': '{"packages": ["a/*"]}' },
  { 'Cargo.toml': '[workspace]\nmembers = ["a/*/*", "b"]\nexclude = ["a/old"]\n' },
  { 'pyproject.toml': '[tool.uv.workspace]\nmembers = ["a/*"]\nexclude = ["a/old"]\n' },
  { 'pubspec.yaml': 'name: _\nworkspace:\n  - a/b\n  - c\n' },
  { 'melos.yaml': 'packages: [a/**]\nignore: [a/old]\n' },
]

const GO_MODULES = [
  { 'go.mod': 'require (\n  a v1.0.0\n)\nmodule "example.com/kit/v2" // ours\n' },
  { 'go.mod': 'module (\n  // ours\n  example.com/kit\n)\n' },
]

const STORE_BUILDS = [
  { 'build.gradle': 'def code = 17\nandroid { defaultConfig {\n  versionCode code\n} }\n' },
  { 'build.gradle.kts': 'android {\n  defaultConfig { minSdk = 21 }\n}\n', 'gradle.properties': 'VERSION_CODE=17\n' },
  { 'gradle.properties': 'n=17\nversionCode=${n}\n' },
]

async function checkWorkspaces(_, read, all) {
  for (const { members, excluded, kept } of await readWorkspace(Object.keys(all), '', read)) {
    const globs = [...members, ...excluded, ...kept]
    ok(!globs.some((glob) => /^\.?\/|\/$|^$/.test(glob)), 'a glob is empty, or has a slash that says nothing')
  }
}

async function checkGoModule(path, read, all) {
  const found = await readGoModule(path, read)
  ok(found.module !== '', 'a module has no path')
  checkPlace(found, all)
}

async function checkStoreBuild(path, read, all) {
  const found = await readStoreBuild(path, read)
  if (!found) return
  ok(/^\d+$/.test(found.text), 'a build is no number')
  checkPlace(found, all)
}

function packageTargets(name, cases, check) {
  return cases.flatMap((files) =>
    targetsFor('packages', name, files, (read, all) => check(Object.keys(files)[0], read, all)),
  )
}

const itemTarget = {
  name: 'version-file item',
  group: 'manifests',
  seeds: ['app.json#expo.version', 'app.json#a.b.0.c', './x/../C#/App.csproj', 'app.toml#a."b.c"'],
  lengths: LONG,
  refusal: ManifestError,
  run: (text) =>
    readVersionFile(planVersionFiles([text], 'ui', '')[0], async () => Buffer.from('{"a":{"b":[{"c":"1.0.0"}]}}')),
}

export const MANIFEST_TARGETS = [
  itemTarget,
  ...SAMPLES.flatMap(versionTargets),
  ...packageTargets('a name', IDENTITIES, checkIdentity),
  ...packageTargets('a workspace', WORKSPACES, checkWorkspaces),
  ...packageTargets('a module', GO_MODULES, checkGoModule),
  ...packageTargets('a store build', STORE_BUILDS, checkStoreBuild),
]
