// What is to be checked: the first that applies of the input, the draft, the tag and the files.
import { givenScheme } from '../conventions/given.js'
import { folderOf, only, type Proposal, type Proposals } from '../proposals/proposal.js'
import { ifReadable, tagOfRef } from '../repository/repository.js'
import type { Context } from './context.js'
import { onDemand } from './on-demand.js'
import { seriesOf } from './series.js'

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
  const { tag, isTagDeleted, versionFile, directory } = typedProposal(context)
  return { origin: { kind: 'tag', tag }, text: tag, tag, isTagDeleted, versionFile, directory }
}

async function sideBranchOf({ run, repository }: Context): Promise<string | undefined> {
  const branch =
    run.workspace === undefined ? (await repository.checkedOut()).branch : (run.pull?.baseBranch ?? run.branch)
  return branch && branch !== (run.defaultBranch ?? (await ifReadable(repository.defaultBranch()))) ? branch : undefined
}

export async function findProposals(context: Context): Promise<Proposals> {
  const { settings, run, repository, tags, formats } = context
  const typed = typedProposal(context)
  const keyword = settings.version.toLowerCase()
  // The run is then on the default branch, which nobody meant to check.
  if (run.deletedBranch !== undefined && typed.tag === '' && ['auto', 'draft'].includes(keyword))
    return only({ skip: { why: 'deleted-branch', branch: run.deletedBranch }, findings: [] })
  if (keyword === 'draft') {
    const scheme = givenScheme(settings.scheme, typed.versionFile?.path)
    const wanted = {
      tagPrefix: settings.tagPrefix,
      scheme,
      formats,
      isTagNamed: settings.tag !== '',
      isJob: run.workspace !== undefined,
      sideBranch: () => sideBranchOf(context),
    }
    const { proposeDraft } = await onDemand.drafts()
    return only(await proposeDraft(typed, wanted, repository, tags, (draft) => seriesOf(draft, context)))
  }
  // `version: ${{ github.ref_name }}` is the tag by another route, and may be skipped as the tag may.
  if (keyword !== 'auto' && (typed.text !== typed.tag || typed.tag === ''))
    return only({ proposal: typed, findings: [] })
  if (typed.tag !== '') return only({ proposal: tagProposal(context), findings: [] })
  return (await onDemand.files()).proposeFromFiles(typed, context)
}
