// With no tag, no typed version and no named file, the manifests propose: one version, or one for each package.
import type { Tree } from '../packages/tree.js'
import { ifReadable } from '../repository/repository.js'
import { Halted } from '../rules/finding.js'
import { proposePackages, type PackageInputs } from './from-packages.js'
import { mayBeIdle, type ReleaseRecord } from './idle-root.js'
import { only, proposeFile, type Proposal, type Proposals } from './proposal.js'
import { releasedManifests } from './released-manifests.js'
import { withUnlisted } from './unlisted.js'

/** What the search for a manifest can count on. */
export interface Surroundings {
  /** Outside any repository, a search could take in a whole home folder. */
  readonly isAdrift: boolean
  readonly isPull: boolean
  readonly needsCheckout: boolean
}

async function proposeListed(
  start: Proposal,
  tree: Tree,
  inputs: PackageInputs,
  record: ReleaseRecord,
  { isAdrift, isPull, needsCheckout }: Surroundings,
): Promise<Proposals | Halted> {
  const { directory } = tree
  const [mode] = inputs.packages
  const root = mode === 'auto' || mode === 'all' ? await releasedManifests(record)(directory, tree) : undefined
  const [first, ...rest] = root?.versions ?? []
  const files = first && { tree, versions: [first, ...rest] as const }
  const own = files && { proposal: proposeFile(start, files), findings: root?.findings ?? [] }
  if (own && mode === 'auto' && !(await mayBeIdle(files, record))) return only(own)

  const without = root?.without ?? []
  const packages = isAdrift ? undefined : await proposePackages(start, tree, own, without, inputs, record)
  if (packages) return packages
  if (own) return only(own)
  if (!root) return new Halted({ id: 'error', why: 'no-packages', globs: inputs.packages })
  return new Halted({ id: 'error', why: 'no-manifest', directory, without, isPull, needsCheckout })
}

/** Globs in `packages` name all that is to be read. */
export async function proposeFromManifests(
  start: Proposal,
  tree: Tree,
  inputs: PackageInputs,
  record: ReleaseRecord,
  surroundings: Surroundings,
): Promise<Proposals> {
  const { change, optionalChange } = record
  const listed = await proposeListed(start, tree, inputs, record, surroundings)
  const isOpen = ['auto', 'all'].includes(inputs.packages[0] ?? '')
  const found: Proposals = listed instanceof Halted ? { proposed: [], packages: 'several', findings: [] } : listed
  // A base that cannot be read is reported when it is compared with.
  const isGuarded = change && optionalChange && isOpen && (await ifReadable(change.base()))
  const all = isGuarded
    ? await withUnlisted(found, start, tree, inputs, { ...optionalChange, base: () => change.base() })
    : found
  // A manifest may lie too deep to be found as a package, and still be the one that the change edits.
  if (listed instanceof Halted && all.proposed.length === 0) throw listed
  return all
}
