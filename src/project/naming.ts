// The package that a single version is of, for the output `releases`.
import { posix } from 'node:path'
import { isManifestName } from '../manifest/formats.js'
import type { Step } from '../rules/finding.js'
import type { Candidate } from './agreement.js'
import type { Context } from './context.js'
import { onDemand } from './on-demand.js'
import type { Proposal } from './proposal.js'

export interface PackageName {
  readonly name: string
  /** From the repository's root, for which it is empty. */
  readonly directory: string
}

/** A file such as lib/kit/version.rb belongs to the package in the working directory. */
export function folderOf({ files }: Proposal, { namedFiles, repository }: Context): string {
  const path = files?.versions[0].request.path ?? namedFiles[0]?.path
  const folder = path !== undefined && isManifestName(posix.basename(path)) ? posix.dirname(path) : '.'
  return folder === '.' ? repository.workspace.directory : folder
}

/** As its manifest names it; else as its tags, its folder or its repository do. */
export async function namePackage(
  { proposal, series }: Candidate,
  found: PackageName | undefined,
  context: Context,
): Promise<Step<{ package: PackageName }>> {
  const known = proposal.member ?? found
  if (known) return { package: known, findings: [] }
  const directory = folderOf(proposal, context)
  const declared = proposal.files && (await (await onDemand.files()).identityOf(proposal.files))?.name
  const inTags = /^(.+)[/@_-]v?$/.exec(series.prefix)?.[1]
  const name = declared ?? inTags ?? (posix.basename(directory) || ((await context.repository.name()) ?? ''))
  return { package: { name, directory }, findings: [] }
}
