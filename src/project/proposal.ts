// What is to be checked, still as text: the first that applies of the input, the draft, the tag and the files.
import { tagOfRef, type Draft } from '../repository/repository.js'
import { Halted, type Step } from '../rules/finding.js'
import type { Origin } from '../rules/series.js'
import type { Context } from './context.js'
import { onDemand } from './on-demand.js'
import type { Member } from './packages/package.js'
import type { VersionFiles } from './version-files.js'

export interface Proposal {
  readonly origin: Origin
  /** As written, with any prefix. */
  readonly text: string
  /** The `tag` input, else the event's tag, else empty. */
  readonly tag: string
  /** Whether that is the event's tag, and the event its deletion. */
  readonly isTagDeleted: boolean
  /** Only for a version from a file. The others have no need to read files until they turn out to be versions. */
  readonly files?: VersionFiles
  readonly draft?: Draft
  /** The commit on which a draft's tag will be made. */
  readonly target?: (() => Promise<string>) | undefined
  /** The package, where it was found among several. */
  readonly member?: Member
}

export async function findProposal(context: Context): Promise<Step<{ proposal: Proposal }>> {
  const { settings, run, namedFiles } = context
  const tag = (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? '')
  const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted'
  const propose = (origin: Origin, text: string): Proposal => ({ origin, text, tag, isTagDeleted })

  const keyword = settings.version.toLowerCase()
  const literal = tagOfRef(settings.version) ?? settings.version
  if (keyword === 'draft') return (await onDemand.drafts()).proposeDraft(propose({ kind: 'input' }, ''), context)
  // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
  if (keyword !== 'auto' && (literal !== tag || tag === ''))
    return { proposal: propose({ kind: 'input' }, literal), findings: [] }
  if (tag !== '') return { proposal: propose({ kind: 'tag', tag }, tag), findings: [] }
  if (settings.isVersionEmpty && namedFiles.length === 0) throw new Halted({ id: 'error', why: 'empty-version' })

  const { files, findings } = await (await onDemand.files()).readVersionFiles({ tag }, context)
  const [{ text, file, line }] = files.versions
  return { proposal: { ...propose({ kind: 'file', file, line }, text), files }, findings }
}
