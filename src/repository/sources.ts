// The clone and GitHub's API as one repository: which is asked first, and when the other stands in.
import type { GitSource } from './git/source.js'
import { listLocalTags, listTagsWithOrigin, type CloneTags } from './git/tags.js'
import type { GitHubAccess } from './github/client.js'
import type { GitHubSource } from './github/source.js'
import type { Inquiries } from './inquiries.js'
import {
  either,
  ifReadable,
  remember,
  RepositoryError,
  type Ancestry,
  type BranchSearch,
  type Drafts,
  type Files,
  type Repository,
  type Revision,
  type Signature,
  type TaggedHistory,
  type TagList,
  type WantedBranches,
  type Workspace,
} from './repository.js'
import { filesOnDisk, mayBeSparse } from './workspace.js'

export type TagSource = 'auto' | 'github' | 'git' | 'local'

export interface SourceOptions {
  readonly tagsFrom: TagSource
  readonly workspace: Workspace
  readonly git: GitSource
  /** How to reach the API, or the reason why it is not to be asked. */
  readonly access: GitHubAccess | RepositoryError
  /** `owner/name`, where the environment gives it. */
  readonly fullName: string | undefined
  /** In milliseconds, where it is known. */
  readonly jobStart: number | undefined
}

function onDemand(load: () => Promise<Files>): Files {
  return {
    read: async (path) => (await load()).read(path),
    list: async (directory) => (await load()).list(directory),
    listAll: async () => (await load()).listAll(),
    realPath: async (path) => (await load()).realPath(path),
    respell: async (path) => (await load()).respell(path),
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
  readonly #tagsFrom: TagSource
  readonly #git: GitSource
  readonly #access: GitHubAccess | RepositoryError
  readonly #fullName: string | undefined
  readonly #jobStart: number | undefined
  #disk: Files | undefined
  #loadedInquiries: Inquiries | undefined
  #drafts: Promise<Drafts> | undefined
  #api: GitHubSource | undefined
  /** The API lists one prefix at a time. A clone's listing serves them all. */
  readonly #listings = new Map<string, Promise<TagList>>()
  readonly #files = new Map<string, Files>()
  #cloneTags: Promise<TagList> | undefined

  constructor({ tagsFrom, workspace, git, access, fullName, jobStart }: SourceOptions) {
    this.workspace = workspace
    this.#tagsFrom = tagsFrom
    this.#git = git
    this.#access = access
    this.#fullName = fullName
    this.#jobStart = jobStart
  }

  get disk(): Files {
    const { workspace } = this
    return (this.#disk ??= {
      ...onDemand(async () => (await this.#inquiries()).disk),
      ...(workspace.isLeftOver || mayBeSparse(workspace) ? {} : filesOnDisk(workspace)),
    })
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

  /** Loaded on first use: the check of a good tag needs none of it. */
  async #inquiries(): Promise<Inquiries> {
    const { Inquiries } = await import('./inquiries.js')
    const parts = { repository: this, git: this.#git, github: () => this.#github(), jobStart: this.#jobStart }
    return (this.#loadedInquiries ??= new Inquiries(parts))
  }

  /** Both give the same answer about a commit, and the clone costs no quota. */
  #cloneFirst<T>(ask: (source: Ancestry) => Promise<T>): Promise<T> {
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
    const fromGit = (): Promise<CloneTags> => listTagsWithOrigin(this.#git)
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

  listDrafts(): Promise<Drafts> {
    return (this.#drafts ??= this.#github().then((github) => github.listDrafts()))
  }

  async name(): Promise<string | undefined> {
    const { root, hasClone } = this.workspace
    const address = this.#fullName || ((await ifReadable(this.#git.remotes()))?.origin ?? (hasClone ? root : undefined))
    return address
      ?.split(/[/\\:]/)
      .findLast((part) => part !== '' && part !== '.git')
      ?.replace(/\.git$/, '')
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

  isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean> {
    return this.#cloneFirst((source) => source.isAncestor(ancestor, descendant))
  }

  mergeBase(a: Revision, b: Revision): Promise<string | undefined> {
    return this.#cloneFirst((source) => source.mergeBase(a, b))
  }

  filesAt(commit: string): Files {
    return remember(this.#files, commit, () => onDemand(async () => (await this.#inquiries()).filesAt(commit)))
  }

  async changedFiles(base: string, head: string): Promise<string[]> {
    return (await this.#inquiries()).changedFiles(base, head)
  }

  async uncommittedFiles(): Promise<string[]> {
    return this.workspace.hasClone ? (await this.#inquiries()).uncommittedFiles() : []
  }

  async defaultBranch(): Promise<string | undefined> {
    return (await this.#inquiries()).branches.default()
  }

  async findBranch(commit: Revision, wanted: WantedBranches): Promise<BranchSearch> {
    return (await this.#inquiries()).branches.find(commit, wanted)
  }

  async signatureOf(tag: string, tags: TagList): Promise<Signature> {
    return (await this.#inquiries()).signatureOf(tag, tags)
  }

  async readHistory(): Promise<TaggedHistory> {
    return (await this.#inquiries()).readHistory()
  }
}
