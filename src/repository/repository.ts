// What a check asks of a repository. A clone, the host's API and origin each answer it; `sources.ts` lets one stand in
// for another. Whatever cannot be seen for certain is a RepositoryError, never an empty list or a "no".

export const MOST_TAGS = 1_000_000
/** In bytes: just under the longest string that V8 can make. Only a listing of tags can come near it. */
export const LARGEST_LISTING = 2 ** 29 - 2 ** 20
/** In milliseconds: what a request has that the verdict can do without. */
export const OPTIONAL_MS = 5_000
export const OBJECT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/
const TAG_REFS = 'refs/tags/'

/** The tag that a full ref names, if it names one. */
export function tagOfRef(ref: string | undefined): string | undefined {
  return ref?.startsWith(TAG_REFS) ? ref.slice(TAG_REFS.length) : undefined
}

export class RepositoryError extends Error {
  override readonly name: string = 'RepositoryError'
  readonly cure: string
  /** Whether a second try may succeed. */
  readonly isPassing: boolean

  constructor(message: string, cure: string, isPassing = false) {
    super(message)
    this.cure = cure
    this.isPassing = isPassing
  }
}

/** An error that every source would give, so that no other is asked. */
export class FinalError extends RepositoryError {}

/** From a source that is not there to be asked. Beside another's failure it goes unmentioned. */
export class NoSource extends RepositoryError {}

/** For a `catch` that can do without an answer: anything but a RepositoryError is thrown on. */
export function asRepositoryError(error: unknown): RepositoryError {
  if (error instanceof RepositoryError) return error
  throw error
}

/** The answer, or `undefined` where the repository cannot give one. */
export async function ifReadable<T>(question: Promise<T>): Promise<T | undefined> {
  const answer = await question.catch(asRepositoryError)
  return answer instanceof RepositoryError ? undefined : answer
}

/** The first answer; when there is none, an error that gives both causes and both cures. */
export async function either<T>(first: () => Promise<T>, second: (failure: RepositoryError) => Promise<T>): Promise<T> {
  try {
    return await first()
  } catch (error) {
    const failure = asRepositoryError(error)
    if (failure instanceof FinalError) throw failure
    try {
      return await second(failure)
    } catch (secondError) {
      if (secondError instanceof NoSource) throw failure
      if (secondError instanceof FinalError || failure instanceof NoSource) throw secondError
      const { message, cure, isPassing } = asRepositoryError(secondError)
      throw new RepositoryError(
        failure.message.includes(message) ? failure.message : `${failure.message} ${message}`,
        failure.cure.includes(cure) ? failure.cure : `${failure.cure} Or: ${cure}`,
        failure.isPassing || isPassing,
      )
    }
  }
}

export function tooManyTags(): RepositoryError {
  return new RepositoryError(
    'The repository has more than 1,000,000 tags, which is the limit.',
    'Delete tags that are not releases, or name the latest release in "previous-version".',
  )
}

/** What a tag's ref holds, before any peeling. */
export interface TagObject {
  readonly id: string
  readonly isAnnotated: boolean
}

export interface TagList {
  /** In no particular order. */
  readonly names: readonly string[]
  /** Where they were read, for people: "GitHub's API". */
  readonly source: string
  /** What went wrong on the way, without stopping the listing. */
  readonly warnings: readonly RepositoryError[]
  /** Why the list may lack tags. Only the caller knows whether it holds a release, and so whether to go on. */
  readonly doubt?: RepositoryError | undefined
  /** False only for a clone that is known to have no remote at all. */
  readonly hasRemote: boolean
  /** What the remote has under this name, where the listing showed it. */
  objectOf?(name: string): TagObject | undefined
  /** An id or a ref that git can peel to the tag's commit, where the listing gives one at no cost. */
  gitNameOf?(name: string): string | undefined
  /** The commit that a listed tag points at, through any annotated tags. */
  commitOf(name: string): Promise<string>
  /** True only when the remote is known not to have the tag. */
  isUnpushed(name: string): boolean
  /** True only when the clone and the remote are known to have the tag on different commits. */
  isMoved(name: string): Promise<boolean>
}

export async function areOnOneCommit(tags: TagList, a: string, b: string): Promise<boolean> {
  return (await tags.commitOf(a)) === (await tags.commitOf(b))
}

/** A commit's id, or a tag of a listing. */
export type Revision = string | { readonly tag: string; readonly in: TagList }

export async function commitOf(revision: Revision): Promise<string> {
  return typeof revision === 'string' ? revision : revision.in.commitOf(revision.tag)
}

/** Paths are POSIX, from the repository's root. Links are followed while they stay inside it. */
export interface Files {
  /** The path from the root once all links are followed, if there is such a file. */
  realPath(path: string): Promise<string | undefined>
  /** `undefined` means that there is certainly no file of exactly this name. */
  read(path: string): Promise<Uint8Array | undefined>
  list(directory: string): Promise<string[]>
  /** The path of every file, sorted. A link counts as a file and is not followed; a submodule is left out. */
  listAll(): Promise<string[]>
  /** The path of a file that differs from `path` only in letter case, if there is one. */
  respell(path: string): Promise<string | undefined>
}

/** How a commit stands to another. */
export interface Relation {
  /** `before`: the first is an ancestor of the second. `apart`: neither contains the other. */
  readonly order: 'same' | 'before' | 'after' | 'apart'
  /** `undefined` means that the two are certainly unrelated. */
  readonly mergeBase: string | undefined
}

export const UNRELATED: Relation = { order: 'apart', mergeBase: undefined }

export function relationOf(a: string, b: string, mergeBase: string | undefined): Relation {
  if (a === b) return { order: 'same', mergeBase: a }
  return { order: mergeBase === a ? 'before' : mergeBase === b ? 'after' : 'apart', mergeBase }
}

/** Whether the second contains the first. */
export function isContained({ order }: Relation): boolean {
  return order === 'same' || order === 'before'
}

/** What each source tells of the history. */
export interface Lineage extends Pick<Ancestry, 'isAncestor'> {
  relate(a: Revision, b: Revision): Promise<Relation>
}

export interface Resolved {
  readonly commit: string
  /** Why the clone's ref stood in for origin's, in a terminal. */
  readonly warning?: RepositoryError
}

/** Refs and how commits are related. */
export interface Ancestry {
  /** The commit at the tip of a branch as the host has it now or, in a clone that has no remote, of its own. */
  branchTip(branch: string): Promise<string>
  /** The commit that a branch, tag or commit id names. A branch of origin means that branch as it stands there. */
  resolve(ref: string): Promise<string>
  /** A commit is its own ancestor. A tag on something other than a commit is nobody's. */
  isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean>
  /** `undefined` means that the two are certainly unrelated. */
  mergeBase(a: Revision, b: Revision): Promise<string | undefined>
}

/** What can be asked of commits. */
export interface Source extends Ancestry {
  /** Every path that `head` changes since its merge base with `base`, sorted. A rename gives both its paths. */
  changedFiles(base: string, head: string): Promise<string[]>
  filesAt(commit: string): Files
}

export interface Draft {
  readonly tag: string
  /** The release's name. It may be empty. */
  readonly title: string
  /** The branch or commit on which publishing will make the tag. */
  readonly target: string
  readonly isPrerelease: boolean
}

export interface Drafts {
  readonly drafts: readonly Draft[]
  /** The tags of the releases that are no drafts. */
  readonly published: ReadonlySet<string>
  /** False when the list of releases ended early, so that an old one may be missing. */
  readonly isWhole: boolean
}

export interface WantedBranches {
  /** A branch that shares its numbers is likely to have the commit. */
  readonly version?: string
  /** With `*` and `?`. They only narrow and order the search: `matches` decides. */
  readonly globs: readonly string[]
  readonly matches: (name: string) => boolean
}

export interface BranchSearch {
  /** A branch that matches and contains the commit. `undefined` means that there is certainly none. */
  readonly found: string | undefined
  /** The branches that match, sorted. When the clone alone gave `found`, they are those that the clone has. */
  readonly candidates: readonly string[]
}

export type Signature =
  | { readonly kind: 'verified' }
  | { readonly kind: 'lightweight' }
  | { readonly kind: 'unsigned' }
  | { readonly kind: 'refused'; readonly reason: string }

export interface DatedTag {
  readonly name: string
  readonly commit: string
  /** In seconds: the tagger's date, else the commit's. */
  readonly date: number
  readonly isAnnotated: boolean
}

/** A clone's own tags and branches, with all their history, in memory. */
export interface TaggedHistory {
  /** In no particular order, and without those that are not on a commit. */
  readonly tags: readonly DatedTag[]
  /** The tip of each branch: origin's where it has one of that name, else the clone's own. */
  readonly branches: ReadonlyMap<string, string>
  isAncestor(a: string, b: string): boolean
  mergeBase(a: string, b: string): string | undefined
}

export interface Workspace {
  /** The top of the clone or, with no clone, of the workspace. No file outside it is read. */
  readonly root: string
  /** False for a clone that is left over. */
  readonly hasClone: boolean
  /** Whether an earlier job left the clone or the files that are here, as on a self-hosted runner. */
  readonly isLeftOver: boolean
  /** The working directory, from the root, in POSIX form. It is empty for the root itself. */
  readonly directory: string
}

/** What a check is handed. */
export interface Repository extends Source {
  readonly workspace: Workspace
  /**
   * The files in the workspace, with those that a sparse checkout leaves out. Of a workspace that is left over, only
   * those that this job wrote.
   */
  readonly disk: Files
  readonly hasApi: boolean
  /** Whether commits can be read with no checkout: through the API, or from the workflow's server. */
  readonly hasHost: boolean
  /**
   * The same repository, for questions that the verdict can do without. Each request has 5 seconds of its own. Answers
   * are shared, but a failure here is none for a question that is needed. Tags and drafts are always needed.
   */
  readonly optional: Repository
  /** One request or process serves a pair, for `isAncestor` and `mergeBase` too, and no tag is peeled for it. */
  relate(a: Revision, b: Revision): Promise<Relation>
  /** As `resolve`, with what there is to say of the answer. */
  resolveBase(ref: string): Promise<Resolved>
  /** Removes what was fetched and ends what was started. Without it, that happens when the process ends. */
  close(): void
  /** The name without its owner or, in a clone with no remote, that of its folder. It never rejects. */
  name(): Promise<string | undefined>
  /** The branch that is checked out, and the tags on its commit. It never rejects. */
  checkedOut(): Promise<{ branch: string | undefined; tags: string[] }>
  /** The commit that is checked out. */
  head(): Promise<string>
  defaultBranch(): Promise<string | undefined>
  /** The paths at which the working tree differs from `head()`, with new files that are not ignored. */
  uncommittedFiles(): Promise<string[]>
  /** The tags that start with `prefix`, and perhaps others. */
  listTags(prefix: string): Promise<TagList>
  listDrafts(): Promise<Drafts>
  findBranch(commit: Revision, wanted: WantedBranches): Promise<BranchSearch>
  signatureOf(tag: string, tags: TagList): Promise<Signature>
  readHistory(): Promise<TaggedHistory>
}

export function shortId(commit: string): string {
  return commit.slice(0, 7)
}
