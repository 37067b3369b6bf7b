// The version files of the commit being checked: where they are read, which they are, and what they hold.
import { ManifestError } from '../manifest/error.js'
import { readVersionFile, type FoundVersion } from '../manifest/read.js'
import { knownManifests, type VersionFile } from '../manifest/version-file.js'
import { ifReadable, type Files } from '../repository/repository.js'
import { filesOnDisk } from '../repository/workspace.js'
import { sentences, warning } from '../rules/finding.js'
import { quote } from '../text/quote.js'
import type { Context } from './context.js'
import { InputError } from './error.js'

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
async function isCheckoutWithout(head: string, { sources, run }: Context): Promise<boolean> {
  const checkedOut = await ifReadable(sources.head())
  if (checkedOut === undefined || checkedOut === head || checkedOut === run.pull?.merge) return false
  return (await ifReadable(sources.isAncestor(head, checkedOut))) === false
}

/** Without git, actions/checkout leaves the files and no clone. */
async function isOnDisk({ workspace, namedFiles: [first] }: Context): Promise<boolean> {
  const disk = filesOnDisk(workspace)
  if (first) return (await disk.read(first.path)) !== undefined
  return knownManifests(await disk.list(workspace.directory), workspace.directory, '').length > 0
}

/** A tag that the user names need not be what is checked out, and it is the tag's files that must agree with it. */
async function commitOfNamedTag(tag: string, { sources, settings }: Context): Promise<string | undefined> {
  if (settings.previousVersion !== '') return ifReadable(sources.resolve(`refs/tags/${tag}`))
  return sources.resolve(`refs/tags/${tag}`)
}

/** The commit to read the files from, where the disk does not hold them. */
async function commitToRead(context: Context, tag: string): Promise<string | undefined> {
  const { run, workspace, sources } = context
  const { pull } = run
  if (tag !== '' && tag !== run.tag?.name) return commitOfNamedTag(tag, context)
  if (run.ignoresCheckout) return pull?.head ?? run.commit
  if (workspace.hasClone) return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined
  return run.commit === undefined || !sources.hasApi || (await isOnDisk(context)) ? undefined : run.commit
}

async function discover(
  { workspace, settings, run, sources, findings }: Context,
  files: Files,
): Promise<FileVersion[]> {
  const versions: FileVersion[] = []
  const without: ManifestError[] = []
  const names = await files.list(workspace.directory)
  for (const request of knownManifests(names, workspace.directory, settings.versionPattern)) {
    try {
      versions.push(await readFileVersion(request, files))
    } catch (error) {
      if (!(error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed'))) throw error
      without.push(error)
    }
  }
  const computed = without.find(({ kind }) => kind === 'computed')
  if (versions[0] && computed) {
    const message = `${computed.message} The version was taken from ${quote(versions[0].file)} instead.`
    findings.push({
      ...warning('unread-file', message, 'Name the file that counts in "version-file".'),
      file: computed.file,
      line: computed.line,
    })
  }
  if (versions.length > 0) return versions
  const folder = workspace.directory === '' ? 'the working directory' : quote(workspace.directory)
  const needsCheckout = run.workspace !== undefined && !workspace.hasClone && !sources.hasApi
  throw new InputError(
    sentences(
      `There is no version to check: no tag was given, and no manifest in ${folder} holds one.`,
      ...without.map(({ message }) => message),
    ),
    sentences(
      computed?.cure ?? 'Set "version", "tag" or "version-file".',
      run.pull && without.length === 0 && 'If the manifest is newer than this pull request, update its branch.',
      needsCheckout && 'Files can be read only after actions/checkout, or with a "token".',
    ),
  )
}

/** The files that `version-file` names or, when it names none, the manifests in the working directory. */
export async function readVersionFiles(context: Context, tag: string): Promise<VersionFiles> {
  const commit = await commitToRead(context, tag)
  const files = commit === undefined ? filesOnDisk(context.workspace) : context.sources.filesAt(commit)
  const versions = context.namedFiles.length === 0 ? await discover(context, files) : []
  for (const request of context.namedFiles) versions.push(await readFileVersion(request, files))
  return { versions: versions as [FileVersion, ...FileVersion[]], commit }
}
