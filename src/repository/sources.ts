// The clone and GitHub's API as one repository: which is asked first, and when the other stands in.
import type { GitSource } from './git/source.js'
import { listLocalTags, listTagsWithOrigin, type CloneTags, type Credentials } from './git/tags.js'
import type { GitHubAccess } from './github/client.js'
import type { GitHubSource } from './github/source.js'
import {
  asRepositoryError,
  RepositoryError,
  type Ancestor,
  type Files,
  type Repository,
  type Drafts,
  type Source,
  type TagList,
  type Workspace,
} from './repository.js'
import { filesOnDisk } from './workspace.js'

export type TagSource = 'auto' | 'github' | 'git' | 'local'

export interface SourceOptions {
  readonly tagsFrom: TagSource
  readonly workspace: Workspace
  readonly git: GitSource
  /** How to reach the API, or the reason why it is not to be asked. */
  readonly access: GitHubAccess | RepositoryError
  readonly credentials: Credentials | undefined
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
function inPlaceOfApi(tags: CloneTags, { message, cure }: RepositoryError): TagList {
  const warnings = [new RepositoryError(`${message} The tags were read with git instead.`, cure)]
  const doubt =
    tags.doubt ?? (tags.hasOrigin ? undefined : new RepositoryError('The clone has no origin to ask.', cure))
  return { ...tags, warnings, doubt }
}

export class Sources implements Repository {
  readonly workspace: Workspace
  readonly disk: Files
  readonly #tagsFrom: TagSource
  readonly #git: GitSource
  readonly #access: GitHubAccess | RepositoryError
  readonly #credentials: Credentials | undefined
  #api: GitHubSource | undefined
  /** The API lists one prefix at a time. A clone's listing serves them all. */
  readonly #listings = new Map<string, Promise<TagList>>()
  #cloneTags: Promise<TagList> | undefined

  constructor({ tagsFrom, workspace, git, access, credentials }: SourceOptions) {
    this.workspace = workspace
    this.disk = filesOnDisk(workspace)
    this.#tagsFrom = tagsFrom
    this.#git = git
    this.#access = access
    this.#credentials = credentials
  }

  get hasApi(): boolean {
    return !(this.#access instanceof RepositoryError)
  }

  /** Loaded on first use: the toolkit reads the environment as it loads, and costs more than all the rest of a check. */
  async #github(): Promise<GitHubSource> {
    if (this.#access instanceof RepositoryError) throw this.#access
    const { GitHubSource } = await import('./github/source.js')
    return (this.#api ??= new GitHubSource(this.#access))
  }

  /** Both give the same answer about a commit, and the clone costs no quota. */
  #cloneFirst<T>(ask: (source: Source) => Promise<T>): Promise<T> {
    return either(
      () => ask(this.#git),
      async () => ask(await this.#github()),
    )
  }

  /** Nothing is listed twice. */
  listTags(prefix: string): Promise<TagList> {
    const listing = this.#listings.get(prefix) ?? this.#cloneTags ?? this.#list(prefix)
    this.#listings.set(prefix, listing)
    return listing
  }

  #list(prefix: string): Promise<TagList> {
    const fromApi = async (): Promise<TagList> => (await this.#github()).listTags(prefix)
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

  head(): Promise<string> {
    return this.#git.head()
  }

  branchTip(branch: string): Promise<string> {
    // The API knows the tip as it stands now; the clone, as it stood at the last fetch.
    if (!this.hasApi) return this.#cloneFirst((source) => source.branchTip(branch))
    return either(
      async () => (await this.#github()).branchTip(branch),
      () => this.#git.branchTip(branch),
    )
  }

  resolve(ref: string): Promise<string> {
    // To GitHub, HEAD is the default branch and not what is checked out.
    if (/^(HEAD|@)($|[~^@{])/.test(ref)) return this.#git.resolve(ref)
    return this.#cloneFirst((source) => source.resolve(ref))
  }

  isAncestor(ancestor: Ancestor, commit: string): Promise<boolean> {
    return this.#cloneFirst((source) => source.isAncestor(ancestor, commit))
  }

  mergeBase(a: string, b: string): Promise<string> {
    return this.#cloneFirst((source) => source.mergeBase(a, b))
  }

  filesAt(commit: string): Files {
    return {
      read: (path) => this.#cloneFirst((source) => source.filesAt(commit).read(path)),
      list: (directory) => this.#cloneFirst((source) => source.filesAt(commit).list(directory)),
    }
  }
}
