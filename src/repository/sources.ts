// The clone and GitHub's API as one repository: which is asked first, and when the other stands in.
import { quote } from '../text/quote.js'
import { GitRepository } from './git-repository.js'
import { listLocalTags, listTagsWithOrigin, type CloneTags, type Credentials } from './git-tags.js'
import type { GitHubAccess } from './github-client.js'
import type { GitHubRepository } from './github-repository.js'
import type { Drafts } from './github-tags.js'
import {
  asRepositoryError,
  RepositoryError,
  type Ancestor,
  type Files,
  type Repository,
  type TagList,
} from './repository.js'
import type { Workspace } from './workspace.js'

export type TagSource = 'auto' | 'github' | 'git' | 'local'
export type Tags = TagList & Partial<Pick<CloneTags, 'doubt'>>

export interface SourceOptions {
  readonly tagsFrom: TagSource
  readonly token: string
  readonly workspace: Workspace
  /** Whether the workspace is a job's own, made by the runner. */
  readonly isJob: boolean
}

function urlFromEnvironment(name: string, fallback: string): string {
  return (process.env[name] || fallback).replace(/\/+$/, '')
}

/** How to reach the API, or the reason why it is not to be asked. */
function findAccess({ tagsFrom, token }: SourceOptions): GitHubAccess | RepositoryError {
  const repository = process.env.GITHUB_REPOSITORY ?? ''
  const apiUrl = urlFromEnvironment('GITHUB_API_URL', 'https://api.github.com')
  const unasked = (reason: string, cure: string): RepositoryError =>
    new RepositoryError(`GitHub's API was not asked: ${reason}.`, cure)
  if (tagsFrom === 'local') return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.')
  if (token === '') {
    return unasked(
      'there is no token',
      'To use the API, pass "token" (from a terminal, set GITHUB_TOKEN and GITHUB_REPOSITORY).',
    )
  }
  if (!/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)) {
    return unasked(
      `GITHUB_REPOSITORY is ${repository === '' ? 'not set' : quote(repository)}`,
      'To use the API, set it to "owner/name".',
    )
  }
  if (!/^https?:\/\/[^/]/i.test(apiUrl))
    return unasked(`GITHUB_API_URL is ${quote(apiUrl)}`, 'Set it to an https:// address.')
  return { apiUrl, repository, token }
}

/** The first answer; when there is none, an error that gives both causes and both cures. */
async function either<T>(first: () => Promise<T>, second: (failure: RepositoryError) => Promise<T>): Promise<T> {
  try {
    return await first()
  } catch (error) {
    const failure = asRepositoryError(error)
    try {
      return await second(failure)
    } catch (secondError) {
      const { message, cure, isPassing } = asRepositoryError(secondError)
      throw new RepositoryError(
        `${failure.message} ${message}`,
        `${failure.cure} Or: ${cure}`,
        failure.isPassing || isPassing,
      )
    }
  }
}

/** A clone that has no origin to ask may lack what the API would have shown. */
function inPlaceOfApi(tags: CloneTags, { message, cure }: RepositoryError): Tags {
  const warnings = [new RepositoryError(`${message} The tags were read with git instead.`, cure)]
  const doubt =
    tags.doubt ?? (tags.hasOrigin ? undefined : new RepositoryError('The clone has no origin to ask.', cure))
  return { ...tags, warnings, doubt }
}

export class Sources implements Repository {
  readonly #tagsFrom: TagSource
  readonly #git: GitRepository
  readonly #access: GitHubAccess | RepositoryError
  readonly #credentials: Credentials | undefined
  #repository: GitHubRepository | undefined
  /** The API lists one prefix at a time. A clone's listing serves them all. */
  readonly #listings = new Map<string, Promise<Tags>>()
  #cloneTags: Promise<Tags> | undefined

  constructor(options: SourceOptions) {
    const { workspace, isJob, token } = options
    this.#tagsFrom = options.tagsFrom
    // From a terminal git may find a repository that has no .git: a bare one, or the one in GIT_DIR.
    this.#git = new GitRepository({ root: workspace.root, isTrusted: isJob }, workspace.hasClone || !isJob)
    this.#access = findAccess(options)
    this.#credentials =
      token === '' ? undefined : { token, serverUrl: urlFromEnvironment('GITHUB_SERVER_URL', 'https://github.com') }
  }

  get hasApi(): boolean {
    return !(this.#access instanceof RepositoryError)
  }

  /** Loaded on first use: the toolkit reads the environment as it loads, and costs more than all the rest of a check. */
  async #github(): Promise<GitHubRepository> {
    if (this.#access instanceof RepositoryError) throw this.#access
    const { GitHubRepository } = await import('./github-repository.js')
    return (this.#repository ??= new GitHubRepository(this.#access))
  }

  /** Both give the same answer about a commit, and the clone costs no quota. */
  #cloneFirst<T>(ask: (repository: Repository) => Promise<T>): Promise<T> {
    return either(
      () => ask(this.#git),
      async () => ask(await this.#github()),
    )
  }

  /** The tags that start with `prefix`, and perhaps others. Nothing is listed twice. */
  listTags(prefix: string): Promise<Tags> {
    const listing = this.#listings.get(prefix) ?? this.#cloneTags ?? this.#list(prefix)
    this.#listings.set(prefix, listing)
    return listing
  }

  #list(prefix: string): Promise<Tags> {
    const fromApi = async (): Promise<Tags> => (await this.#github()).listTags(prefix)
    const fromGit = (): Promise<CloneTags> => listTagsWithOrigin(this.#git, this.#credentials)
    switch (this.#tagsFrom) {
      case 'github':
        return fromApi()
      case 'git':
        return (this.#cloneTags = fromGit())
      case 'local':
        return (this.#cloneTags = listLocalTags(this.#git))
      case 'auto':
        if (!this.hasApi) return (this.#cloneTags = either(fromGit, fromApi))
        return either(fromApi, (failure) => (this.#cloneTags = fromGit().then((tags) => inPlaceOfApi(tags, failure))))
    }
  }

  async listDrafts(): Promise<Drafts> {
    return (await this.#github()).listDrafts()
  }

  /** The commit that is checked out. */
  head(): Promise<string> {
    return this.#git.head()
  }

  branchTip(branch: string): Promise<string> {
    // The API knows the tip as it stands now; the clone, as it stood at the last fetch.
    if (!this.hasApi) return this.#cloneFirst((repository) => repository.branchTip(branch))
    return either(
      async () => (await this.#github()).branchTip(branch),
      () => this.#git.branchTip(branch),
    )
  }

  resolve(ref: string): Promise<string> {
    // To GitHub, HEAD is the default branch and not what is checked out.
    if (/^(HEAD|@)($|[~^@{])/.test(ref)) return this.#git.resolve(ref)
    return this.#cloneFirst((repository) => repository.resolve(ref))
  }

  isAncestor(ancestor: Ancestor, commit: string): Promise<boolean> {
    return this.#cloneFirst((repository) => repository.isAncestor(ancestor, commit))
  }

  mergeBase(a: string, b: string): Promise<string> {
    return this.#cloneFirst((repository) => repository.mergeBase(a, b))
  }

  filesAt(commit: string): Files {
    return {
      read: (path) => this.#cloneFirst((repository) => repository.filesAt(commit).read(path)),
      list: (directory) => this.#cloneFirst((repository) => repository.filesAt(commit).list(directory)),
    }
  }
}
