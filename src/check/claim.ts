// What is to be checked, still as text: the first that applies of the input, the draft, the tag and the files.
import { isPythonFile } from '../manifest/version-file.js'
import type { Draft } from '../repository/repository.js'
import { tagOfRef } from '../repository/repository.js'
import { apparentPrefixOf, prefixOf, type Series } from '../rules/series.js'
import { quote } from '../text/quote.js'
import type { Scheme } from '../version/version.js'
import type { Context } from './context.js'
import { InputError } from './error.js'
import type { FileVersion, VersionFiles } from './files.js'

export interface Claim {
  readonly kind: 'input' | 'draft' | 'tag' | 'file'
  /** As written, with any prefix. */
  readonly text: string
  /** For people: "package.json, line 3". */
  readonly source: string
  readonly series: Series
  /** The `tag` input, else the event's tag, else empty. */
  readonly tag: string
  /** Whether that is the event's tag, and the event its deletion. */
  readonly isTagDeleted: boolean
  /** Only for the kind `file`. The others have no need to read files until the claim turns out to be a version. */
  readonly files?: VersionFiles
  readonly draft?: Draft
}

export function describeFile({ file, line }: FileVersion): string {
  return `${file}, line ${line}`
}

export async function readFiles(context: Context, tag: string): Promise<VersionFiles> {
  return (await import('./files.js')).readVersionFiles(context, tag)
}

function schemeFor({ settings }: Context, firstFile: string | undefined): Scheme {
  if (settings.scheme !== 'auto') return settings.scheme
  return firstFile !== undefined && isPythonFile(firstFile) ? 'pep440' : 'semver'
}

function seriesFor({ settings, isIgnored }: Context, scheme: Scheme, text: string, tag: string): Series {
  if (settings.tagPrefix !== '*') return { prefix: settings.tagPrefix, scheme, isIgnored }
  // A bare version says nothing of its package, so the tag beside it does.
  const prefix = (prefixOf(text, scheme) ?? apparentPrefixOf(text)) || (prefixOf(tag, scheme) ?? '')
  return { prefix, scheme, isIgnored }
}

export async function findClaim(context: Context): Promise<Claim> {
  const { settings, run, namedFiles } = context
  const tag = (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? '')
  const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted'
  const scheme = schemeFor(context, namedFiles[0]?.path)
  const claim = (kind: Claim['kind'], text: string, source: string): Claim => ({
    kind,
    text,
    source,
    tag,
    isTagDeleted,
    series: seriesFor(context, scheme, text, tag),
  })

  const keyword = settings.version.toLowerCase()
  const literal = tagOfRef(settings.version) ?? settings.version
  if (keyword === 'draft') {
    const { findDraft } = await import('./draft.js')
    const draft = await findDraft(context, scheme)
    return { ...claim('draft', draft.tag, `the draft release ${quote(draft.tag)}`), draft }
  }
  // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
  if (keyword !== 'auto' && (literal !== tag || tag === '')) return claim('input', literal, 'the "version" input')
  if (tag !== '') return claim('tag', tag, `the tag ${quote(tag)}`)
  if (settings.isVersionEmpty && namedFiles.length === 0) {
    throw new InputError(
      '"version" is empty, and there is no tag and no "version-file" to take it from.',
      'Check the expression or variable that should give it. To use the manifest, leave "version" out.',
    )
  }

  const files = await readFiles(context, tag)
  const [first] = files.versions
  const series = seriesFor(context, schemeFor(context, first.request.path), first.text, tag)
  return { kind: 'file', text: first.text, source: describeFile(first), tag, isTagDeleted, series, files }
}
