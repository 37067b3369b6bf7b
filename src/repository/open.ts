// Opening a repository: where its clone is, and how its API is reached. The action, the CLI and the library call this.
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { planVersionFiles, type VersionFile } from '../manifest/version-file.js'
import { quote } from '../text/quote.js'
import { curesFor, type Cures } from './cures.js'
import type { Server } from './git/origin.js'
import { GitSource } from './git/source.js'
import type { GitHubAccess } from './github/client.js'
import { findJobStart, Job } from './job.js'
import { RepositoryError, tagOfRef, type Repository, type Workspace } from './repository.js'
import { Sources, type TagSource } from './sources.js'
import { findWorkspace, fromWorkingDirectory, innerCloneOf, isClone } from './workspace.js'

export interface OpenOptions {
  readonly tagsFrom: TagSource
  readonly token: string
  readonly workingDirectory: string
  readonly versionFile: readonly string[]
  readonly versionPattern: string
}

export interface Opened {
  readonly repository: Repository
  /** The files that `version-file` names. They can decide which clone is meant. */
  readonly namedFiles: readonly VersionFile[]
}

const FULL_NAME = /^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/
const WEB_ADDRESS = /^https?:\/\/[^/]/i

function urlOf(variable: string | undefined, fallback: string): string {
  return (variable || fallback).replace(/\/+$/, '')
}

function findAccess(
  { tagsFrom, token }: OpenOptions,
  env: NodeJS.ProcessEnv,
  cures: Cures,
): GitHubAccess | RepositoryError {
  const repository = env.GITHUB_REPOSITORY ?? ''
  const apiUrl = urlOf(env.GITHUB_API_URL, 'https://api.github.com')
  const unasked = (reason: string, cure: string): RepositoryError =>
    new RepositoryError(`GitHub's API was not asked: ${reason}.`, cure)
  if (tagsFrom === 'local') return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.')
  if (token === '') return unasked('there is no token', `To use the API, ${cures.giveToken}.`)
  if (!FULL_NAME.test(repository)) {
    return unasked(
      `GITHUB_REPOSITORY is ${repository === '' ? 'not set' : quote(repository)}`,
      'To use the API, set it to "owner/name".',
    )
  }
  if (!WEB_ADDRESS.test(apiUrl)) return unasked(`GITHUB_API_URL is ${quote(apiUrl)}`, 'Set it to an https:// address.')
  // GitHub Enterprise Server has /api/v3.
  return { apiUrl, repository, token, env, cures, isGitea: apiUrl.endsWith('/api/v1') }
}

function findServer(token: string, env: NodeJS.ProcessEnv, lacksCheckout: boolean): Server {
  const { GITHUB_SERVER_URL: given = '', GITHUB_REPOSITORY: name = '' } = env
  const url = urlOf(given, 'https://github.com')
  const isNamed = WEB_ADDRESS.test(given) && FULL_NAME.test(name)
  return { url, token, repositoryUrl: lacksCheckout && isNamed ? `${url}/${name}` : undefined }
}

function locate(
  { workingDirectory, versionFile, versionPattern }: OpenOptions,
  jobWorkspace: string | undefined,
  jobStart: number | undefined,
): [Workspace, VersionFile[]] {
  const workspace = findWorkspace(workingDirectory, jobWorkspace, jobStart)
  const items = versionFile.map((item) => fromWorkingDirectory(workspace, item))
  const namedFiles = planVersionFiles(items, workspace.directory, versionPattern)
  // With `path: app` for actions/checkout, app/package.json is package.json to git and to the API.
  const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path, jobStart)
  if (inner === undefined) return [workspace, namedFiles]
  if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
    throw new RepositoryError(
      `The version files are not all in the clone at ${quote(inner)}.`,
      'Check each repository in a step of its own.',
    )
  }
  return [
    findWorkspace(join(workspace.root, inner), jobWorkspace, jobStart),
    namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
  ]
}

/** `jobWorkspace` is the folder that the runner made for the job. A terminal has none. */
export function openRepository(options: OpenOptions, env: NodeJS.ProcessEnv, jobWorkspace?: string): Opened {
  const { tagsFrom, token } = options
  const isJob = jobWorkspace !== undefined
  const jobStart = isJob ? findJobStart(env) : undefined
  const [workspace, namedFiles] = locate(options, jobWorkspace, jobStart)
  const { root, hasClone, isLeftOver } = workspace
  const fullName = env.GITHUB_REPOSITORY
  const cures = curesFor(isJob)
  // From a terminal git may find a repository that has no .git: a bare one, or the one in GIT_DIR.
  const exists = !isJob || isClone(root)
  const gitFolder = isJob ? join(root, '.git') : undefined
  const repository = new Sources({
    tagsFrom,
    workspace,
    git: new GitSource({ root, gitFolder, env, cures }, { exists, isLeftOver, fullName }),
    access: findAccess(options, env, cures),
    server: findServer(token, env, isJob && !hasClone && tagsFrom !== 'local'),
    fullName,
    job: isJob ? new Job(root, jobStart) : undefined,
    eventTag: isJob ? tagOfRef(env.GITHUB_REF) : undefined,
    temporaryFolder: (isJob && env.RUNNER_TEMP) || env.TMPDIR || tmpdir(),
  })
  return { repository, namedFiles }
}
