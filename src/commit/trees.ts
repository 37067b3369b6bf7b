// Where the files of the commit being checked are read: on the disk where that holds them, and else at the commit.
import { knownManifests } from '../manifest/version-file.js'
import type { VersionFiles } from '../packages/manifests.js'
import type { Tree } from '../packages/tree.js'
import { ifReadable, type Repository } from '../repository/repository.js'
import type { Run } from './run.js'

/** What tells whose files are meant. */
export interface Subject {
  /** The `tag` input, else the event's tag, else empty. */
  readonly tag: string
  /** The commit on which a draft's tag will be made. */
  readonly target?: (() => Promise<string>) | undefined
  /** Only for a version from a file. The others have no need to read files until they turn out to be versions. */
  readonly files?: VersionFiles
}

export interface Trees {
  /** With no commit, the disk. */
  readonly at: (commit: string | undefined) => Tree
  readonly of: (subject: Subject) => Promise<Tree>
}

interface Options {
  readonly pattern: string
  /** The first file that `version-file` names. */
  readonly firstFile: string | undefined
  /** Under `previous-version` the tag that is named need not exist. */
  readonly needsTag: boolean
}

type Checkout = Pick<Repository, 'workspace' | 'disk' | 'hasHost' | 'head' | 'resolve' | 'optional' | 'filesAt'>

/** A workflow can check out the base of a pull request. Its files would then always look unchanged. */
async function isCheckoutWithout(head: string, merge: string | undefined, repository: Checkout): Promise<boolean> {
  const checkedOut = await ifReadable(repository.head())
  if (checkedOut === undefined || checkedOut === head || checkedOut === merge) return false
  return (await ifReadable(repository.optional.isAncestor(head, checkedOut))) !== true
}

/** Without git, actions/checkout leaves the files and no clone. */
async function isOnDisk({ workspace, disk }: Checkout, firstFile: string | undefined): Promise<boolean> {
  if (firstFile !== undefined) return (await disk.read(firstFile)) !== undefined
  return knownManifests(await disk.list(workspace.directory), workspace.directory, '').length > 0
}

/** The commit to read the files from, where the disk does not hold them. */
async function commitToRead(
  { tag, target }: Subject,
  run: Run,
  repository: Checkout,
  { firstFile, needsTag }: Options,
): Promise<string | undefined> {
  const { pull } = run
  // A tag that the user names need not be what is checked out, and it is the tag's files that must agree with it.
  if (tag !== '' && tag !== run.tag?.name) {
    const commit = repository.resolve(`refs/tags/${tag}`)
    return needsTag ? commit : ifReadable(commit)
  }
  // What the job has checked out may hold a bump that it made.
  if (target && (await target()) !== (await ifReadable(repository.head()))) return target()
  if (run.ignoresCheckout) return pull?.head ?? run.commit
  if (run.defaultCheckout !== undefined && run.defaultCheckout !== run.commit) {
    const checkedOut = await ifReadable(repository.head())
    if (checkedOut === undefined || checkedOut === run.defaultCheckout) return run.commit
  }
  if (repository.workspace.hasClone)
    return pull && (await isCheckoutWithout(pull.head, pull.merge, repository)) ? pull.head : undefined
  const canReadCommit = run.commit !== undefined && (repository.hasHost || repository.workspace.isLeftOver)
  return !canReadCommit || (await isOnDisk(repository, firstFile)) ? undefined : run.commit
}

export function treesOf(run: Run, repository: Checkout, options: Options): Trees {
  const { directory, hasClone } = repository.workspace
  const at = (commit: string | undefined): Tree => ({
    files: commit === undefined ? repository.disk : repository.filesAt(commit),
    commit,
    directory,
    hasClone,
    pattern: options.pattern,
  })
  return { at, of: async (subject) => subject.files?.tree ?? at(await commitToRead(subject, run, repository, options)) }
}
