// The version files of the commit being checked: where they are read, which they are, and what they hold.
import { ManifestError } from '../manifest/error.js'
import { readVersionFile, type FoundVersion } from '../manifest/read.js'
import { knownManifests, type VersionFile } from '../manifest/version-file.js'
import { ifReadable, type Files } from '../repository/repository.js'
import { Halted, type Step } from '../rules/finding.js'
import type { Context } from './context.js'

export interface FileVersion extends FoundVersion {
  /** The file that was asked for. The version itself may stand in another, to which that one refers. */
  readonly request: VersionFile
}

export interface VersionFiles {
  readonly versions: readonly [FileVersion, ...FileVersion[]]
  /** The commit that they were read from, if not from the disk. */
  readonly commit: string | undefined
}

export async function readFileVersion(request: VersionFile, files: Files): Promise<FileVersion> {
  return { ...(await readVersionFile(request, (path) => files.read(path))), request }
}

/** A workflow can check out the base of a pull request. Its files would then always look unchanged. */
async function isCheckoutWithout(head: string, { repository, run }: Context): Promise<boolean> {
  const checkedOut = await ifReadable(repository.head())
  if (checkedOut === undefined || checkedOut === head || checkedOut === run.pull?.merge) return false
  return (await ifReadable(repository.isAncestor(head, checkedOut))) === false
}

/** Without git, actions/checkout leaves the files and no clone. */
async function isOnDisk({ repository: { workspace, disk }, namedFiles: [first] }: Context): Promise<boolean> {
  if (first) return (await disk.read(first.path)) !== undefined
  return knownManifests(await disk.list(workspace.directory), workspace.directory, '').length > 0
}

/** A tag that the user names need not be what is checked out, and it is the tag's files that must agree with it. */
async function commitOfNamedTag(tag: string, { repository, settings }: Context): Promise<string | undefined> {
  if (settings.previousVersion !== '') return ifReadable(repository.resolve(`refs/tags/${tag}`))
  return repository.resolve(`refs/tags/${tag}`)
}

/** The commit to read the files from, where the disk does not hold them. */
async function commitToRead(context: Context, tag: string): Promise<string | undefined> {
  const { run, repository } = context
  const { pull } = run
  if (tag !== '' && tag !== run.tag?.name) return commitOfNamedTag(tag, context)
  if (run.ignoresCheckout) return pull?.head ?? run.commit
  if (repository.workspace.hasClone)
    return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined
  return run.commit === undefined || !repository.hasApi || (await isOnDisk(context)) ? undefined : run.commit
}

async function discover(
  { settings, run, repository }: Context,
  files: Files,
): Promise<Step<{ versions: FileVersion[] }>> {
  const { directory, hasClone } = repository.workspace
  const versions: FileVersion[] = []
  const without: ManifestError[] = []
  for (const request of knownManifests(await files.list(directory), directory, settings.versionPattern)) {
    try {
      versions.push(await readFileVersion(request, files))
    } catch (error) {
      if (!(error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed'))) throw error
      without.push(error)
    }
  }
  const instead = versions[0]?.file
  if (instead === undefined) {
    const needsCheckout = run.workspace !== undefined && !hasClone && !repository.hasApi
    throw new Halted({ id: 'error', why: 'no-manifest', directory, without, isPull: Boolean(run.pull), needsCheckout })
  }
  const error = without.find(({ kind }) => kind === 'computed')
  return { versions, findings: error ? [{ id: 'unread-file', why: 'computed', error, instead }] : [] }
}

/** The files that `version-file` names or, when it names none, the manifests in the working directory. */
export async function readVersionFiles(context: Context, tag: string): Promise<Step<{ files: VersionFiles }>> {
  const { repository, namedFiles } = context
  const commit = await commitToRead(context, tag)
  const files = commit === undefined ? repository.disk : repository.filesAt(commit)
  const { versions, findings } =
    namedFiles.length === 0 ? await discover(context, files) : { versions: [], findings: [] }
  for (const request of namedFiles) versions.push(await readFileVersion(request, files))
  return { files: { versions: versions as [FileVersion, ...FileVersion[]], commit }, findings }
}
