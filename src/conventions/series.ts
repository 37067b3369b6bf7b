// The series that a version belongs to: as the inputs set it, or else as the rules read it from the evidence.
import { asRepositoryError, RepositoryError } from '../repository/repository.js'
import { Catalog } from '../rules/catalog.js'
import { Halted, type Step } from '../rules/finding.js'
import { prefixIn } from '../rules/prefix.js'
import { afterPrefix, apparentPrefixOf, isPartial, prefixOf, readLeniently, type Series } from '../rules/series.js'
import { compare, compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme, Version } from '../version/version.js'
import type { Learnt } from './choice.js'
import type { Evidence, Proposed } from './evidence.js'
import type { Listing, Tags } from './listing.js'
import { choosePrefix } from './prefix.js'
import { decide, firstOf } from './rule.js'
import { givenScheme, SCHEME_RULES } from './scheme.js'

export interface SeriesInputs {
  readonly tagPrefix: string
  readonly scheme: Scheme | 'auto'
}

/** A version as text, and the tag that stands beside it. */
interface Written extends Partial<Pick<Proposed, 'member' | 'versionFile'>> {
  readonly text: string
  readonly tag: string
  readonly isTagDeleted: boolean
  readonly origin: { readonly kind: string }
}

/** Gathers the evidence for the version, which is read leniently. `underCheck` is the tag that names it. */
export type Gather = (version: Version | undefined, underCheck: string | undefined, from: Listing) => Promise<Evidence>

/** For `tag-prefix: '*'`. */
export function prefixUnder(scheme: Scheme | undefined, name: string): string | undefined {
  return prefixOf(name, scheme ?? 'semver') ?? (scheme ? undefined : prefixOf(name, 'loose'))
}

function givenPrefix({ text, tag, member }: Written, scheme: Scheme | undefined, input: string): string | undefined {
  if (input !== '*') return input || undefined
  if (member) return undefined
  // A bare version says nothing of its package, so the tag beside it does.
  return (prefixUnder(scheme, text) ?? apparentPrefixOf(text)) || (prefixUnder(scheme, tag) ?? '')
}

function versionIn(name: string, prefix: string | undefined): Version | undefined {
  return readLeniently(afterPrefix(name, prefix ?? prefixIn(name) ?? ''))
}

/** Tags that cannot be listed are missed later, where they are needed. Only what they might have explained stops here. */
async function listingFor(
  text: string,
  prefix: string | undefined,
  scheme: Scheme | undefined,
  tags: Tags,
): Promise<Listing> {
  const listing = await tags.list(prefix ?? '').catch(asRepositoryError)
  if (!(listing instanceof RepositoryError)) return listing
  const isPlain = toVersionOrNothing(afterPrefix(text, prefix ?? ''), scheme ?? 'semver') !== undefined
  if (!isPlain && versionIn(text, prefix) && !(prefix !== undefined && scheme)) throw listing
  return { tags: undefined, catalog: new Catalog([], tags.isIgnored) }
}

function isNamedByTag({ text, tag, isTagDeleted, origin }: Written, prefix: string | undefined): boolean {
  if (origin.kind === 'tag') return true
  const [version, tagged] = [versionIn(text, prefix), versionIn(isTagDeleted && tag !== text ? '' : tag, prefix)]
  return version !== undefined && tagged?.scheme === version.scheme && compare(tagged, version) === 0
}

export async function findSeries(
  written: Written,
  inputs: SeriesInputs,
  tags: Tags,
  gather: Gather,
): Promise<Step<{ series: Series; learnt: Learnt }>> {
  const knownScheme = givenScheme(inputs.scheme, written.versionFile?.path)
  const setPrefix = givenPrefix(written, knownScheme, inputs.tagPrefix)
  const listing = await listingFor(written.text, setPrefix, knownScheme, tags)
  const underCheck = listing.tags && isNamedByTag(written, setPrefix) ? written.tag : undefined
  const evidence = await gather(versionIn(written.text, setPrefix), underCheck, listing)

  const prefix: Learnt['prefix'] =
    setPrefix === undefined
      ? await decide(() => choosePrefix(evidence))
      : { prefix: setPrefix, basis: 'input', rule: 'input' }
  const { firstV, last, finding } = prefix
  if (finding?.id === 'error') throw new Halted(finding)
  const tookPart = (version: Version): boolean => last !== undefined && compareCores(version, last) <= 0
  const asSemver: Series = {
    prefix: prefix.prefix,
    scheme: 'semver',
    isIgnored: tags.isIgnored,
    isLearnt: setPrefix === undefined,
    admits: isPartial(prefix) ? tookPart : undefined,
    firstV,
    last,
  }

  const [group, unprefixed] = [listing.catalog.of(asSemver), afterPrefix(written.text, prefix.prefix)]
  const ofSeries = { ...evidence, asSemver, group, unprefixed }
  const scheme: Learnt['scheme'] =
    inputs.scheme === 'auto'
      ? await decide(() => firstOf(SCHEME_RULES, ofSeries))
      : { scheme: inputs.scheme, basis: 'input', rule: 'input' }
  const series = { ...asSemver, scheme: scheme.scheme, admits: asSemver.admits ?? scheme.admits }
  return { series, learnt: { prefix, scheme }, findings: finding ? [finding] : [] }
}
