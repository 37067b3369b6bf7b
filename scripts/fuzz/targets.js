// Each parser of ours, with seeds and with what must hold for any input. `lengths` are the two at which growth is timed.
import { ok, strictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import * as ratchet from '../../dist/lib/index.js'
import { ManifestError } from '../../dist/lib/manifest/error.js'
import { readGoModule } from '../../dist/lib/manifest/go-module.js'
import { readIdentity } from '../../dist/lib/manifest/identity.js'
import { readVersionFile } from '../../dist/lib/manifest/read.js'
import { readStoreBuild } from '../../dist/lib/manifest/store-build.js'
import { planVersionFiles } from '../../dist/lib/manifest/version-file.js'
import { wordFinding } from '../../dist/lib/report/findings.js'
import { readWorkspace } from '../../dist/lib/manifest/workspace.js'
import { globMatcher } from '../../dist/lib/rules/glob.js'
import { isOtherPackage } from '../../dist/lib/rules/own-tag.js'
import { apparentPrefixOf, prefixOf, readWritten } from '../../dist/lib/rules/series.js'

// The samples are TypeScript in name only.
const { SAMPLES } = await import(
  `data:text/javascript;base64,${readFileSync('__tests__/manifest/samples.ts', 'base64')}`
)

const SCHEMES = ['semver', 'loose', 'pep440']
const VERSIONS = ['1.2.3', 'v0.10.0-rc.1+b.7', '2026.07.22', '3.0.0.beta1', '1!2.0a1.post2.dev3+x.4', '1.0.0-0']
const RANGES = [
  '^1.2.3 || >=2.0.0-rc.1 <3',
  '1.2 - 2.x',
  '>= 1.2, < 2.0.0, != 1.5.0',
  '~> 1.2',
  '>1.0.0 !1.2.3 || 2.x',
  '~1.0|^2.1',
  '=1.*',
  '*',
]
const LONG = [20_000, 160_000]

function versionTarget(scheme) {
  const run = (text) => {
    const version = ratchet.parseVersion(text, { scheme })
    strictEqual(ratchet.compareVersions(version.toString(), version), 0)
    strictEqual(ratchet.compareVersions(version.core().toString(), version.core()), 0)
    for (const part of ['major', 'minor', 'patch', 'prerelease'])
      strictEqual(ratchet.compareVersions(ratchet.bumpVersion(version, part), version), 1)
    ok(ratchet.exactRange(version).test(version) && ratchet.anyRange().test(version))
  }
  return {
    name: `version ${scheme}`,
    group: 'versions',
    seeds: VERSIONS,
    lengths: LONG,
    refusal: ratchet.VersionError,
    run,
  }
}

function rangeTarget(dialect) {
  const probes = SCHEMES.flatMap((scheme) =>
    VERSIONS.flatMap((text) => ratchet.tryParseVersion(text, { scheme }) ?? []),
  )
  const run = (text) => {
    const range = ratchet.parseRange(text, { dialect })
    const again = ratchet.parseRange(range.toString(), { dialect })
    for (const probe of probes) {
      strictEqual(again.test(probe), range.test(probe))
      range.test(probe, { includePrerelease: true })
    }
  }
  return {
    name: `range ${dialect}`,
    group: 'ranges',
    seeds: RANGES,
    lengths: [500, 4000],
    refusal: ratchet.RangeSyntaxError,
    run,
  }
}

const globTarget = {
  name: 'glob',
  group: 'globs',
  seeds: ['nightly-* nightly-7', 'v?.*-*rc* v1.2-pre-rc3', '*a*a*b aaaaaaaa'],
  lengths: LONG,
  run(text) {
    // A glob is the user's and short; a name is anyone's.
    const glob = text.split(' ', 1)[0].slice(0, 100)
    ok(globMatcher([glob])(glob.replaceAll('*', 'any/').replaceAll('?', 'c')))
    globMatcher([glob])(text)
  },
}

const tagTarget = {
  name: 'tag name',
  group: 'tag names',
  seeds: ['@acme/ui@2.0.0-rc.1', 'cli/v1.04', 'go1.21rc2', 'kit-util-0.7.0', 'v1'],
  lengths: LONG,
  run(text) {
    for (const scheme of SCHEMES) {
      const series = { prefix: 'kit-', scheme, isIgnored: () => false }
      ok(text.startsWith(prefixOf(text, scheme) ?? apparentPrefixOf(text)))
      isOtherPackage(text, series)
      const read = readWritten(text, series)
      const { message = '', cure = '' } = read.id ? wordFinding(read) : {}
      ok((message + cure).length < 4000 && !/[\r\n]/.test(message + cure))
    }
  },
}

function manifestTarget({ name, files, item }, path) {
  const run = async (text) => {
    const all = { ...files, [path]: text }
    const read = async (wanted) => (Object.hasOwn(all, wanted) ? Buffer.from(all[wanted]) : undefined)
    const [file] = planVersionFiles([item], '', '')
    const identity = await readIdentity(file.path, read)
    ok(identity.name !== '' && typeof identity.isPrivate === 'boolean')
    const found = await readVersionFile(file, read)
    ok(
      typeof found.text === 'string' &&
        Object.hasOwn(all, found.file) &&
        Number.isInteger(found.line) &&
        found.line >= 1,
    )
  }
  return {
    name: `${path} of "${name}"`,
    group: 'manifests',
    seeds: [files[path]],
    lengths: LONG,
    refusal: ManifestError,
    run,
  }
}

/** What a file says beside its version. `check` is given a reader of that one file. */
function packageTarget(path, seed, check) {
  const run = (text) => check(async (wanted) => (wanted === path ? Buffer.from(text) : undefined))
  return { name: `${path} as a package`, group: 'manifests', seeds: [seed], lengths: LONG, refusal: ManifestError, run }
}

const WORKSPACES = {
  'package.json': '{"workspaces": {"packages": ["./a/*/", "!a/old"]}}',
  'pnpm-workspace.yaml': 'packages:\n  - &a a/*\n  - "!**/test/**"\n  - *a\n',
  'lerna.json': '{"packages": ["a/*"]}',
  'Cargo.toml': '[workspace]\nmembers = ["a/*/*", "b"]\nexclude = ["a/old"]\n',
  'pyproject.toml': '[tool.uv.workspace]\nmembers = ["a/*"]\nexclude = ["a/old"]\n',
  'melos.yaml': 'packages: [a/**]\nignore: [a/old]\n',
}

const packageTargets = [
  ...Object.entries(WORKSPACES).map(([path, seed]) =>
    packageTarget(path, seed, async (read) => {
      for (const { globs } of await readWorkspace([path], '', read))
        ok(globs.length > 0 && globs.every((glob) => !/^!?\.?\/|\/$|^!?$/.test(glob)))
    }),
  ),
  packageTarget('go.mod', 'require (\n  a v1.0.0\n)\nmodule "example.com/kit/v2" // ours\n', async (read) =>
    ok((await readGoModule('go.mod', read)).module !== ''),
  ),
  packageTarget('build.gradle', 'def code = 17\nandroid { defaultConfig {\n  versionCode code\n} }\n', async (read) =>
    ok(/^\d+$/.test((await readStoreBuild('build.gradle', read))?.text ?? '0')),
  ),
]

const itemTarget = {
  name: 'version-file item',
  group: 'manifests',
  seeds: ['app.json#expo.version', 'app.json#a.b.0.c', './x/../C#/App.csproj', 'app.toml#a."b.c"'],
  lengths: LONG,
  refusal: ManifestError,
  run: (text) =>
    readVersionFile(planVersionFiles([text], 'ui', '')[0], async () => Buffer.from('{"a":{"b":[{"c":"1.0.0"}]}}')),
}

export const TARGETS = [
  ...SCHEMES.map(versionTarget),
  ...['npm', 'cargo', 'go-version', 'blang', 'phar-io'].map(rangeTarget),
  globTarget,
  tagTarget,
  itemTarget,
  ...packageTargets,
  ...SAMPLES.flatMap((sample) => Object.keys(sample.files).map((path) => manifestTarget(sample, path))),
]
