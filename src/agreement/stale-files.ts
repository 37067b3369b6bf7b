// `version-file: auto`: a file that ships with the manifest and disagrees with it gets a warning.
import { companionsOf, RELEASE_PLEASE } from '../packages/companions.js'
import type { FileVersion } from '../packages/manifests.js'
import type { Tree } from '../packages/tree.js'
import type { Candidate } from '../proposals/proposal.js'
import { ifReadable } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import { hasPlaceholderLabel } from '../rules/left-out.js'
import { holdAgainstFiles } from './agreement.js'

/** What disagrees among the `manifests` themselves, or the `named` files, is refused already. */
export async function warnOfStaleFiles(
  candidate: Candidate,
  manifests: readonly FileVersion[],
  named: readonly FileVersion[],
  tree: Tree,
): Promise<Finding[]> {
  const { version } = candidate
  const agrees = (found: FileVersion): boolean => holdAgainstFiles(candidate, [], [found]).findings.length === 0
  // Between releases, release-please keeps the last one, and the manifest a placeholder.
  const mayLag = ({ file }: FileVersion): boolean =>
    named.some((each) => each.file === file) || (file.endsWith(RELEASE_PLEASE) && hasPlaceholderLabel(version))
  const stale = new Map<string, Finding>()
  for (const manifest of manifests.filter(agrees))
    for (const found of (await ifReadable(companionsOf(manifest.request.path, tree))) ?? [])
      if (found.text !== manifest.text && !agrees(found) && !mayLag(found) && !stale.has(found.file))
        stale.set(found.file, { id: 'stale-file', found, manifest })
  return [...stale.values()]
}
