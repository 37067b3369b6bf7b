// What is to be checked: the first that applies of the input, the draft, the tag and the files.
import { givenScheme } from '../conventions/scheme.js'
import { readNamedFiles } from '../packages/manifests.js'
import { proposeDraft } from '../proposals/draft.js'
import { folderOf, only, proposeFile, type Proposal, type Proposals } from '../proposals/proposal.js'
import { tagOfRef } from '../repository/repository.js'
import { Halted } from '../rules/finding.js'
import type { Context } from './context.js'
import { seriesOf } from './learning.js'
import { onDemand } from './on-demand.js'

function typedProposal({ settings, run, repository, namedFiles: [versionFile] }: Context): Proposal {
  return {
    origin: { kind: 'input' },
    text: tagOfRef(settings.version) ?? settings.version,
    tag: (tagOfRef(settings.tag) ?? settings.tag) || (run.tag?.name ?? ''),
    isTagDeleted: settings.tag === '' && run.tag?.change === 'deleted',
    versionFile,
    directory: folderOf(versionFile, repository.workspace.directory),
  }
}

export function tagProposal(context: Context): Proposal {
  const typed = typedProposal(context)
  return { ...typed, origin: { kind: 'tag', tag: typed.tag }, text: typed.tag }
}

async function fromFiles(start: Proposal, context: Context): Promise<Proposals> {
  const { settings, run, repository, namedFiles, tags, trees, record, selection } = context
  if (settings.isVersionEmpty && namedFiles.length === 0) throw new Halted({ id: 'error', why: 'empty-version' })
  const tree = await trees.of(start)
  if (namedFiles.length > 0)
    return only({ proposal: proposeFile(start, await readNamedFiles(namedFiles, tree)), findings: [] })
  const [isJob, hasNoSource] = [run.workspace !== undefined, !tree.hasClone && !repository.hasApi]
  return (await onDemand.fromFiles()).proposeFromFiles(start, tree, { ...selection, paths: settings.paths }, record, {
    isAdrift: hasNoSource && !isJob && tags.areRead,
    isPull: run.pull !== undefined,
    needsCheckout: hasNoSource && isJob,
  })
}

export async function findProposals(context: Context): Promise<Proposals> {
  const { settings, repository, tags } = context
  const typed = typedProposal(context)
  const keyword = settings.version.toLowerCase()
  if (keyword === 'draft') {
    const scheme = givenScheme(settings.scheme, typed.versionFile?.path)
    const wanted = { tagPrefix: settings.tagPrefix, scheme, isTagNamed: settings.tag !== '' }
    return only(await proposeDraft(typed, wanted, repository, tags, (draft) => seriesOf(draft, context)))
  }
  // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
  if (keyword !== 'auto' && (typed.text !== typed.tag || typed.tag === ''))
    return only({ proposal: typed, findings: [] })
  return typed.tag === '' ? fromFiles(typed, context) : only({ proposal: tagProposal(context), findings: [] })
}
