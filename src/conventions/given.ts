// What is known of a series before any rule is tried: what the inputs set, the listing, and the tag under check.
import { isPythonFile } from '../manifest/version-file.js'
import { asRepositoryError, RepositoryError } from '../repository/repository.js'
import { Catalog, shownPrefixOf } from '../rules/catalog.js'
import { withoutV } from '../rules/prefix.js'
import { apparentPrefixOf, prefixOf, readLeniently, readNaturally, textIn, type Naming } from '../rules/series.js'
import type { TagFormat } from '../rules/tag-format.js'
import { compare } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme, Version } from '../version/version.js'
import type { Proposed } from './evidence.js'
import type { Listing, Tags } from './listing.js'

export interface SeriesInputs {
  readonly tagPrefix: string
  readonly formats: readonly TagFormat[] | undefined
  readonly scheme: Scheme | 'auto'
}

/** A version as text, and the tag that stands beside it. */
interface Written extends Partial<Pick<Proposed, 'member' | 'versionFile'>> {
  readonly text: string
  readonly tag: string
  readonly isTagDeleted: boolean
  readonly origin: { readonly kind: string }
}

/** The scheme that is known before any tag is read. */
export function givenScheme(input: Scheme | 'auto', versionFile = ''): Scheme | undefined {
  return input !== 'auto' ? input : isPythonFile(versionFile) ? 'pep440' : undefined
}

/** For `tag-prefix: '*'`. */
export function prefixUnder(scheme: Scheme | undefined, name: string): string | undefined {
  return prefixOf(name, scheme ?? 'semver') ?? (scheme ? undefined : prefixOf(name, 'loose'))
}

/** How the tags are named, where an input says so. */
function givenNaming(
  { text, tag, member }: Written,
  scheme: Scheme | undefined,
  inputs: SeriesInputs,
): Naming | undefined {
  const { tagPrefix, formats } = inputs
  if (formats) return { formats, prefix: withoutV(formats[0]?.head ?? '') }
  if (tagPrefix === '' || (tagPrefix === '*' && member)) return undefined
  if (tagPrefix !== '*') return { prefix: tagPrefix }
  // A bare version says nothing of its package, so the tag beside it does.
  return { prefix: (prefixUnder(scheme, text) ?? apparentPrefixOf(text)) || (prefixUnder(scheme, tag) ?? '') }
}

function versionTextIn(name: string, naming: Naming | undefined): string {
  return textIn(name, naming ?? { prefix: shownPrefixOf(name) })
}

export function anyVersionIn(name: string, naming: Naming | undefined): Version | undefined {
  const text = versionTextIn(name, naming)
  return readLeniently(text) ?? readNaturally(text)
}

/** Tags that cannot be listed are missed later, where they are needed. Only what they might have explained stops here. */
async function listingFor(
  text: string,
  naming: Naming | undefined,
  scheme: Scheme | undefined,
  tags: Tags,
): Promise<Listing> {
  const listing = await tags.list(naming?.prefix ?? '').catch(asRepositoryError)
  if (!(listing instanceof RepositoryError)) return listing
  const isPlain = toVersionOrNothing(textIn(text, naming ?? { prefix: '' }), scheme ?? 'semver') !== undefined
  if (!isPlain && anyVersionIn(text, naming) && !(naming && scheme)) throw listing
  return { tags: undefined, catalog: new Catalog([], tags.isIgnored) }
}

function isNamedByTag({ text, tag, isTagDeleted, origin }: Written, naming: Naming | undefined): boolean {
  if (origin.kind === 'tag' || tag === '' || isTagDeleted) return origin.kind === 'tag'
  const [version, tagged] = [anyVersionIn(text, naming), anyVersionIn(tag, naming)]
  return version !== undefined && tagged?.scheme === version.scheme && compare(tagged, version) === 0
}

export interface Given extends Listing {
  readonly text: string
  readonly naming: Naming | undefined
  readonly scheme: Scheme | 'auto'
  readonly isIgnored: Tags['isIgnored']
  /** The tag that names the version. */
  readonly underCheck: string | undefined
}

export async function findGiven(written: Written, inputs: SeriesInputs, tags: Tags): Promise<Given> {
  const { text, tag, versionFile } = written
  const knownScheme = givenScheme(inputs.scheme, versionFile?.path)
  const naming = givenNaming(written, knownScheme, inputs)
  const listing = await listingFor(text, naming, knownScheme, tags)
  // An ignored tag may point to a series, but starts none.
  const isVoid =
    written.origin.kind !== 'tag' && tags.isIgnored(tag) && !listing.catalog.shown(shownPrefixOf(tag)).hasRelease([])
  const underCheck = listing.tags && !isVoid && isNamedByTag(written, naming) ? tag : undefined
  return {
    tags: listing.tags,
    catalog: listing.catalog,
    text,
    naming,
    scheme: inputs.scheme,
    isIgnored: tags.isIgnored,
    underCheck,
  }
}

export function lenientVersionOf({ text, naming }: Given): Version | undefined {
  return readLeniently(versionTextIn(text, naming))
}
