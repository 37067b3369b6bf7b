// The package that a single version is of, for the output `releases`.
import { posix } from 'node:path'
import type { PackageName } from '../packages/package.js'
import type { Repository } from '../repository/repository.js'
import type { Candidate } from './proposal.js'

/** As its manifest names it; else as its tags, its folder or its repository do. */
export async function namePackage(
  { proposal: { directory }, series }: Candidate,
  declared: string | undefined,
  repository: Pick<Repository, 'name'>,
): Promise<PackageName> {
  const inTags = /^(.+)[/@_-]v?$/.exec(series.prefix)?.[1]
  return { name: declared ?? inTags ?? (posix.basename(directory) || ((await repository.name()) ?? '')), directory }
}
