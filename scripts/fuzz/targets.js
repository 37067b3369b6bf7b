// Each parser of ours, with seeds and with what must hold for any input. `lengths` are the two at which growth is timed.
import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import * as ratchet from '../../.build/src/index.js'
import { wordFinding } from '../../.build/src/report/findings.js'
import { splitSentences } from '../../.build/src/report/words.js'
import { isOtherPackage } from '../../.build/src/rules/own-tag.js'
import { apparentPrefixOf, prefixOf, readWritten } from '../../.build/src/rules/series.js'
import { quote } from '../../.build/src/text/quote.js'
import { GLOB_TARGETS } from './globs.js'
import { LEARNING_TARGETS } from './learning.js'
import { MANIFEST_TARGETS } from './manifests.js'
import { LONG } from './mutate.js'
import { ORDER_TARGETS } from './order.js'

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

const tagTarget = {
  name: 'tag name',
  group: 'tags',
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

const sentenceTarget = {
  name: 'sentences',
  group: 'sentences',
  seeds: ['Raise it. Or list "v1. A" in "ignore-tags". "x" is 1.2.3.', 'Run "a \\" b. C". Then push.', 'v1.0. X'],
  lengths: LONG,
  run(text) {
    const parts = splitSentences(text)
    strictEqual(parts.join(' '), text, 'splitting loses text')
    ok(
      parts.slice(0, -1).every((part) => part.endsWith('.')),
      'a sentence ends with no full stop',
    )
    const written = [`Rename ${quote(text)} first.`, `${quote(text)} is taken.`, 'Or set "ignore-tags".']
    deepStrictEqual(splitSentences(written.join(' ')), written, 'a quoted value moves the end of a sentence')
  },
}

export const TARGETS = [
  ...SCHEMES.map(versionTarget),
  ...ORDER_TARGETS,
  ...['npm', 'cargo', 'go-version', 'blang', 'phar-io'].map(rangeTarget),
  ...GLOB_TARGETS,
  tagTarget,
  ...LEARNING_TARGETS,
  sentenceTarget,
  ...MANIFEST_TARGETS,
]
