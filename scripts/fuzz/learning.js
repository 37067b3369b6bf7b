// Learning a prefix and a scheme. An input is a repository's tags, oldest first, parted by spaces.
import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import { audit } from '../../.build/src/check/audit/audit.js'
import { check } from '../../.build/src/check/check.js'
import { compareVersions, tryParseVersion } from '../../.build/src/index.js'
import { Catalog, shownPrefixOf } from '../../.build/src/rules/catalog.js'
import { isSlip, nameIn, prefixIn } from '../../.build/src/rules/prefix.js'
import { LONG } from './mutate.js'
import { inMemory } from './repository.js'

const MOST_TAGS = 24
const SEEDS = [
  'v1.0.0 v1.1.0 v1 v2.0.0-rc.1 v2.0.0 v1.1.1',
  'v0.9.0 v1.0.0 kit-1.1.0 kit-1.2.0 helper-3.0.0 kit-1.3.0',
  '@acme/ui@2.0.0 cli/v0.4.0 sdk/log/v0.1.0 @acme/ui@2.1.0 clj/v0.5.0',
  'r4.12 r4.13-beta-1 r4.13 r4.13.2 r4.13.1',
  'rel_1_18_0 rel_1_19 release-2.0.0 release-2.0.1 release-2.1.0',
  '2019.04.01 2020.1 v1.0.0 1.0.0 v1.1.0 v1.02.0',
  '4.2.6.Final 4.2.7.CR1 4.2.7.Final 4.2.x 4.3.0',
  '1.2.0 1.2.0+1 1.3.0 1.3.0+1 1.3.0+2',
  'v1.0a1 v1.0 v1.0.post1 1!0.1 v1.1.0',
  'r59 r60 r61 r62',
  '2025-07-22 2025-08-05 2025-08-12 2025-11-05',
  '3.5 3.5a 3.6 3.6a 1.5.7-15 3.7',
]
/** The files decide the scheme, and which prefixes are other packages'. */
const PROJECTS = {
  'no manifest': {},
  npm: {
    'package.json': '{"name": "kit", "version": "1.3.0"}',
    'ui/package.json': '{"name": "@acme/ui", "version": "2.1.0"}',
  },
  Python: { 'pyproject.toml': '[project]\nname = "kit"\nversion = "1.0"\n' },
  Maven: { 'pom.xml': '<project><artifactId>kit</artifactId><version>4.2.7.Final</version></project>' },
}

/** Those of the words that git takes as the name of a tag. */
function tagsIn(text) {
  const isRefused = (name) => /^$|[\p{Cc}\p{Cs}~^:?*[\\]|\.\.|@\{|(^|\/)[./]|[./]$|^-/u.test(name)
  return [...new Set(text.split(/\s/).filter((name) => !isRefused(name)))].slice(-MOST_TAGS)
}

const prefixTarget = {
  name: 'prefixes',
  group: 'learning',
  seeds: SEEDS,
  lengths: LONG,
  run(text) {
    const tags = tagsIn(text)
    const whole = new Catalog(tags, () => false)
    const grown = new Catalog([], () => false)
    for (const tag of tags.toReversed()) {
      grown.add(tag)
      const prefix = shownPrefixOf(tag)
      ok(tag.startsWith(prefix), 'a tag does not start with its prefix')
      const isFound =
        prefixIn(tag) === undefined
          ? grown.numberedPrefixes.has(prefix)
          : grown.prefixes.naming(nameIn(prefix)).includes(prefix)
      ok(isFound, 'a prefix is not found by its name')
      ok(whole.shown(prefix).has(tag) && whole.has(tag), 'a tag is not under its prefix')
      const other = shownPrefixOf(tags[0])
      if (isSlip(prefix, other) && whole.prefixes.all.includes(other))
        ok(whole.prefixes.slippedTo(prefix).includes(other), 'the index misses a slip')
      strictEqual(isSlip(prefix, other), isSlip(other, prefix), 'a slip holds in one direction only')
    }
    deepStrictEqual(
      grown.prefixes.all.toSorted(),
      whole.prefixes.all.toSorted(),
      'the prefixes depend on the order of the tags',
    )
  },
}

function verdictOf({ status, version, previousTag, scheme, tagPrefix }) {
  return { status, version, previousTag, scheme, tagPrefix }
}

/** The result, which must not depend on the order of the listing. */
async function checkInAnyOrder(options, tags, files) {
  const result = await check(options, {}, inMemory(tags, tags.toSorted(), files))
  for (const listed of [tags, tags.toSorted().reverse()]) {
    const other = await check(options, {}, inMemory(tags, listed, files))
    deepStrictEqual(verdictOf(other), verdictOf(result), 'the verdict depends on the order of the listing')
    deepStrictEqual(other, result, 'the report depends on the order of the listing')
  }
  // Everything can be read here, so the only right error asks for what could not be learnt.
  ok(result.status !== 'error' || /"(tag-prefix|scheme)"/.test(result.message), 'the check could not run')
  ok(!/[\r\n]/.test(result.message), 'a message is not one line')
  ok(result.valid || result.findings.some(({ cure }) => cure !== ''), 'a refusal names no cure')
  return result
}

/** Whatever was learnt, a plain release does not pass as the newest below a plain one of its own prefix. */
function checkIsHighest({ status, version, tagPrefix }, earlier) {
  const plain = (text) => (/^v?\d+\.\d+\.\d+$/.test(text) ? tryParseVersion(text) : undefined)
  if (!['ok', 'first-release'].includes(status) || !plain(version)) return
  for (const tag of earlier.filter((each) => prefixIn(each) === tagPrefix)) {
    const other = plain(tag.slice(tagPrefix.length))
    ok(!other || compareVersions(other, version) <= 0, 'a version passes below a release')
  }
}

function historyTargets([project, files]) {
  const target = (name, run) => ({
    name: `${name} with ${project}`,
    group: 'learning',
    seeds: SEEDS,
    lengths: LONG,
    async run(text) {
      const tags = tagsIn(text)
      if (tags.length > 0) await run(tags, tags.at(-1), tags.slice(0, -1))
    },
  })
  return [
    target('a pushed tag', async (tags, tag, earlier) => {
      const result = await checkInAnyOrder({ tag }, tags, files)
      checkIsHighest(result, earlier)
      const { status, releases } = await audit({ last: 1 }, inMemory(tags, tags, files))
      strictEqual(status, 'ok', 'the audit could not run')
      deepStrictEqual(verdictOf(releases[0]), verdictOf(result), 'the audit and the check disagree')
    }),
    target('a bare version', async (_, tag, earlier) => {
      const version = tag.slice(shownPrefixOf(tag).length)
      checkIsHighest(await checkInAnyOrder({ version }, earlier, files), earlier)
    }),
  ]
}

const MONOREPO = {
  'package.json': '{"private": true, "workspaces": ["packages/*"]}',
  'packages/ui/package.json': '{"name": "@acme/ui", "version": "2.1.0"}',
  'packages/cli/package.json': '{"name": "kit-cli", "version": "1.3.0"}',
}

const memberTarget = {
  name: 'the packages of a workspace',
  group: 'learning',
  seeds: SEEDS,
  lengths: LONG,
  async run(text) {
    const tags = tagsIn(text)
    const { packages } = await checkInAnyOrder({}, tags, MONOREPO)
    strictEqual(packages.length, 2, 'a package is not reported')
    for (const result of packages) checkIsHighest(result, tags)
  },
}

/** The inputs that say exactly what is released. Each line of an input is one of them, and then come the tags. */
const exactTarget = {
  name: 'tag-format and released-versions',
  group: 'learning',
  seeds: [
    'v{version}-alpine\n["1.1.0", "1.4.0"]\nv1.0.0-alpine v1.0.0 v1.2.0-alpine',
    'kit-{version}, v{version}\n"0.9.0"\nv1.0.0 kit-1.1.0 Kit_1.2.0',
    '\n1.0.0, 2.0.0-rc.1\nv1.0.0 v1.1.0',
  ],
  lengths: LONG,
  async run(text) {
    const [tagFormat, releasedVersions, ...rest] = text.split('\n')
    const tags = tagsIn(rest.join(' '))
    if (tags.length === 0) return
    const options = { tagFormat, releasedVersions, tag: tags.at(-1) }
    const result = await check(options, {}, inMemory(tags, tags, {}))
    deepStrictEqual(
      await check(options, {}, inMemory(tags, tags.toReversed(), {})),
      result,
      'the report depends on the order of the listing',
    )
    ok(
      result.status !== 'error' || /"(tag-prefix|scheme|tag-format|released-versions)"/.test(result.message),
      'the check could not run',
    )
    ok(!/[\r\n]/.test(result.message), 'a message is not one line')
  },
}

export const LEARNING_TARGETS = [
  prefixTarget,
  memberTarget,
  exactTarget,
  ...Object.entries(PROJECTS).flatMap(historyTargets),
]
