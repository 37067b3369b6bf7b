// What the steps of one check share.
import { join } from 'node:path'
import { planVersionFiles, type VersionFile } from '../manifest/version-file.js'
import { Sources } from '../repository/sources.js'
import { findWorkspace, fromWorkingDirectory, innerCloneOf, type Workspace } from '../repository/workspace.js'
import type { Finding } from '../rules/finding.js'
import { globMatcher } from '../rules/glob.js'
import { quote } from '../text/quote.js'
import { InputError } from './error.js'
import type { Run } from './run.js'
import type { Settings } from './settings.js'

/** The commit that a change is measured against. */
export interface BaseCommit {
  readonly commit: string
  /** For people: "main". */
  readonly name: string
}

export interface Context {
  readonly settings: Settings
  readonly run: Run
  readonly workspace: Workspace
  readonly sources: Sources
  /** The files that `version-file` names. */
  readonly namedFiles: readonly VersionFile[]
  readonly isIgnored: (tag: string) => boolean
  /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
  readonly base: (() => Promise<BaseCommit>) | undefined
  /** Each step adds its own. */
  readonly findings: Finding[]
}

export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined
  return () => (result ??= compute())
}

function locate(
  { workingDirectory, versionFile, versionPattern }: Settings,
  run: Run,
): Pick<Context, 'workspace' | 'namedFiles'> {
  const workspace = findWorkspace(workingDirectory, run.workspace)
  if (!workspace.exists && run.workspace === undefined) {
    throw new InputError(
      `"working-directory" is ${quote(workingDirectory)}, and there is no such folder.`,
      'Correct it.',
    )
  }
  const items = versionFile.map((item) => fromWorkingDirectory(workspace, item))
  const namedFiles = planVersionFiles(items, workspace.directory, versionPattern)
  // With `path: app` for actions/checkout, app/package.json is package.json to git and to the API.
  const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path)
  if (inner === undefined) return { workspace, namedFiles }
  if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
    throw new InputError(
      `The version files are not all in the clone at ${quote(inner)}.`,
      'Check each repository in a step of its own.',
    )
  }
  return {
    workspace: findWorkspace(join(workspace.root, inner), run.workspace),
    namedFiles: namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
  }
}

function baseLookup({ base }: Settings, { pull }: Run, sources: Sources): Context['base'] {
  if (base !== '') return once(async () => ({ commit: await sources.resolve(base), name: base }))
  if (!pull) return undefined
  return once(async () => ({
    commit: pull.baseCommit ?? (await sources.branchTip(pull.baseBranch)),
    name: pull.baseBranch,
  }))
}

export function openContext(settings: Settings, run: Run, findings: Finding[]): Context {
  const { workspace, namedFiles } = locate(settings, run)
  const sources = new Sources({
    tagsFrom: settings.tagsFrom,
    token: settings.token,
    workspace,
    isJob: run.workspace !== undefined,
  })
  const isIgnored = globMatcher(settings.ignoreTags)
  return {
    settings,
    run,
    workspace,
    sources,
    namedFiles,
    isIgnored,
    base: baseLookup(settings, run, sources),
    findings,
  }
}
