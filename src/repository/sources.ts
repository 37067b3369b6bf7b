// The clone, the host's API and origin as one repository: which is asked first, and when another stands in.
import { once, remember } from '../memory/memory.js'
import type { FetchedSource } from './git/fetched.js'
import { Origin, type Server } from './git/origin.js'
import type { GitSource } from './git/source.js'
import { listLocalTags, listTagsWithOrigin, type CloneTags } from './git/tags.js'
import type { GitHubAccess } from './github/client.js'
import type { GitHubSource } from './github/source.js'
import type { Inquiries } from './inquiries.js'
import type { Job } from './job.js'
import { Memory } from './memory.js'
import { cheapestFirst, type Parts } from './parts.js'
import {
  either,
  ifReadable,
  NoSource,
  RepositoryError,
  tagOfRef,
  type BranchSearch,
  type Drafts,
  type Files,
  type Lineage,
  type Relation,
  type Repository,
  type Resolved,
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
  readonly server: Server
  /** `owner/name`, where the environment gives it. */
  readonly fullName: string | undefined
  readonly job: Job | undefined
  /** The tag that the workflow runs for, if any. */
  readonly eventTag: string | undefined
  /** Where a scratch repository may be made. */
  readonly temporaryFolder: string
}

function onDemand(load: () => Promise<Files>): Files {
  const files = once(load)
  return {
    read: async (path) => (await files()).read(path),
    list: async (directory) => (await files()).list(directory),
    listAll: async () => (await files()).listAll(),
    realPath: async (path) => (await files()).realPath(path),
    respell: async (path) => (await files()).respell(path),
  }
}

/** A clone that has no origin to ask may lack what the API would have shown. */
function inPlaceOfApi(tags: CloneTags, { message, cure }: RepositoryError): TagList {
  const warnings = [new RepositoryError(`${message} The tags were read with git instead.`, cure)]
  const doubt =
    tags.doubt ?? (tags.hasOrigin ? undefined : new RepositoryError('The clone has no origin to ask.', cure))
  return { ...tags, warnings, doubt }
}

function unlistable(): RepositoryError {
  return new RepositoryError(
    'GITHUB_API_URL names the API of Gitea or Forgejo, which does not list tags as GitHub does.',
    'Set "tags-from" to auto.',
  )
}

export class Sources implements Repository {
  readonly workspace: Workspace
  readonly #options: SourceOptions
  readonly #parts: Parts
  /** This, or the repository of which this is the optional view. Tags and drafts are always needed. */
  readonly #needed: Sources
  readonly #isGitea: boolean
  #optional: Sources | undefined
  #disk: Files | undefined
  #drafts: Promise<Drafts> | undefined
  #loadedApi: Promise<GitHubSource> | undefined
  #loadedFetched: Promise<FetchedSource> | undefined
  #loadedInquiries: Promise<Inquiries> | undefined
  /** The API lists one prefix at a time. A clone's listing serves them all. */
  readonly #listings = new Map<string, Promise<TagList>>()
  readonly #files = new Map<string, Files>()
  #cloneTags: Promise<TagList> | undefined

  constructor(options: SourceOptions, needed?: Sources) {
    const { tagsFrom, workspace, git, access, server, job } = options
    const memory = needed ? needed.#parts.memory.forOptional() : new Memory()
    this.#isGitea = !(access instanceof RepositoryError) && access.isGitea
    // Of GitHub's API, Gitea and Forgejo have the releases and little else that is asked here.
    const isLacking = this.#isGitea && tagsFrom !== 'github'
    this.workspace = workspace
    this.#options = options
    this.#needed = needed ?? this
    this.#parts = {
      repository: this,
      memory,
      job,
      isLocal: tagsFrom === 'local',
      asksApi: this.hasApi && !isLacking,
      git,
      origin: new Origin(git, server, memory),
      github: () => (isLacking ? Promise.reject(new NoSource("The API is not GitHub's.", 'Use git.')) : this.#api()),
      fetched: () => this.#fetched(),
    }
  }

  get optional(): Sources {
    return this.#needed === this ? (this.#optional ??= new Sources(this.#options, this)) : this
  }

  get disk(): Files {
    const { workspace } = this
    return (this.#disk ??= {
      ...onDemand(async () => (await this.#inquiries()).disk),
      ...(workspace.isLeftOver || mayBeSparse(workspace) ? {} : filesOnDisk(workspace)),
    })
  }

  get hasApi(): boolean {
    return !(this.#options.access instanceof RepositoryError)
  }

  get hasHost(): boolean {
    return this.hasApi || (this.#options.server.repositoryUrl !== undefined && this.#mayFetch)
  }

  get #mayFetch(): boolean {
    return this.#options.tagsFrom === 'auto' || this.#options.tagsFrom === 'git'
  }

  /** Loaded on first use: the toolkit reads the environment as it loads, and costs more than all the rest of a check. */
  #api(): Promise<GitHubSource> {
    const { access } = this.#options
    if (access instanceof RepositoryError) return Promise.reject(access)
    return (this.#loadedApi ??= import('./github/source.js').then(
      ({ GitHubSource }) => new GitHubSource(access, this.#parts.memory),
    ))
  }

  async #fetched(): Promise<FetchedSource> {
    const { git, origin, memory } = this.#parts
    if (!this.#mayFetch || !(await ifReadable(origin.find())))
      throw new NoSource('Nothing was fetched from origin.', 'Run the check in a clone, with "tags-from" set to auto.')
    return (this.#loadedFetched ??= import('./git/fetched.js').then(
      ({ FetchedSource }) => new FetchedSource(git, origin, this.#options.temporaryFolder, memory),
    ))
  }

  /** Loaded on first use: the check of a good tag needs none of it. */
  #inquiries(): Promise<Inquiries> {
    return (this.#loadedInquiries ??= import('./inquiries.js').then(({ Inquiries }) => new Inquiries(this.#parts)))
  }

  #askHistory<T>(ask: (source: Lineage) => Promise<T>): Promise<T> {
    const { git, github, fetched } = this.#parts
    return cheapestFirst(
      () => ask(git),
      async () => ask(await github()),
      async () => ask(await fetched()),
    )
  }

  /** Nothing is listed twice. */
  listTags(prefix: string): Promise<TagList> {
    const needed = this.#needed
    return remember(needed.#listings, prefix, () => needed.#cloneTags ?? needed.#list(prefix))
  }

  #list(prefix: string): Promise<TagList> {
    const { asksApi, git, github, job, origin } = this.#parts
    const fromApi = async (): Promise<TagList> => (await github()).listTags(prefix)
    const fromGit = (): Promise<CloneTags> => listTagsWithOrigin(git, origin, job)
    switch (this.#options.tagsFrom) {
      case 'github':
        return this.#isGitea ? Promise.reject(unlistable()) : fromApi()
      case 'git':
        return (this.#cloneTags = fromGit())
      case 'local':
        return (this.#cloneTags = listLocalTags(git, this.#options.eventTag))
      case 'auto':
        if (!asksApi) return (this.#cloneTags = either(fromGit, fromApi))
        return either(fromApi, (failure) => (this.#cloneTags = fromGit().then((tags) => inPlaceOfApi(tags, failure))))
    }
  }

  listDrafts(): Promise<Drafts> {
    const needed = this.#needed
    return (needed.#drafts ??= needed.#api().then((github) => github.listDrafts()))
  }

  async name(): Promise<string | undefined> {
    const { root, hasClone } = this.workspace
    const address =
      this.#options.fullName || ((await ifReadable(this.#parts.git.remotes()))?.origin ?? (hasClone ? root : undefined))
    return address
      ?.split(/[/\\:]/)
      .findLast((part) => part !== '' && part !== '.git')
      ?.replace(/\.git$/, '')
  }

  head(): Promise<string> {
    return this.#parts.git.head()
  }

  async checkedOut(): Promise<{ branch: string | undefined; tags: string[] }> {
    const args = ['for-each-ref', '--points-at=HEAD', '--format=%(HEAD)%(refname)', 'refs/heads/', 'refs/tags/']
    const refs = (await ifReadable(this.#parts.git.records('read the refs at HEAD', args, '\n'))) ?? []
    const branch = refs.find((ref) => ref.startsWith('*'))?.slice('*refs/heads/'.length)
    return { branch, tags: refs.flatMap((ref) => tagOfRef(ref.slice(1)) ?? []) }
  }

  relate(a: Revision, b: Revision): Promise<Relation> {
    return this.#askHistory((source) => source.relate(a, b))
  }

  isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean> {
    return this.#askHistory((source) => source.isAncestor(ancestor, descendant))
  }

  async mergeBase(a: Revision, b: Revision): Promise<string | undefined> {
    return (await this.relate(a, b)).mergeBase
  }

  async branchTip(branch: string): Promise<string> {
    return (await this.#inquiries()).refs.branchTip(branch)
  }

  async resolve(ref: string): Promise<string> {
    return (await this.resolveBase(ref)).commit
  }

  async resolveBase(ref: string): Promise<Resolved> {
    return (await this.#inquiries()).refs.resolve(ref)
  }

  async defaultBranch(): Promise<string | undefined> {
    return (await this.#inquiries()).refs.defaultBranch()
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

  async findBranch(commit: Revision, wanted: WantedBranches): Promise<BranchSearch> {
    return (await this.#inquiries()).branches.find(commit, wanted)
  }

  async signatureOf(tag: string, tags: TagList): Promise<Signature> {
    return (await this.#inquiries()).signatureOf(tag, tags, this.hasApi ? () => this.#api() : undefined)
  }

  async readHistory(): Promise<TaggedHistory> {
    return (await this.#inquiries()).readHistory()
  }

  close(): void {
    this.#parts.memory.close()
  }
}
