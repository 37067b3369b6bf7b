// The questions that most checks never ask, and which source answers each. `sources.ts` loads this on demand.
import { Branches } from './branches.js'
import { CommittedFiles } from './files/committed.js'
import { filesOfCheckout, filesOfJob } from './files/disk.js'
import { withRespelling } from './files/respell.js'
import { readHistory } from './git/history.js'
import { GitObjects } from './git/objects.js'
import type { GitSource } from './git/source.js'
import { listUncommitted } from './git/working-tree.js'
import { listChanges } from './github/changes.js'
import { GitHubObjects } from './github/objects.js'
import type { GitHubSource } from './github/source.js'
import {
  either,
  remember,
  RepositoryError,
  shortId,
  type Files,
  type Repository,
  type Signature,
  type TaggedHistory,
  type TagList,
} from './repository.js'
import { signatureByGit, signatureByGitHub } from './signature.js'

export interface Parts {
  readonly repository: Repository
  readonly git: GitSource
  /** Rejects, with the reason, when the API is not to be asked. */
  readonly github: () => Promise<GitHubSource>
  readonly jobStart: number | undefined
}

export class Inquiries {
  readonly disk: Files
  readonly branches: Branches
  readonly #parts: Parts
  readonly #cloneObjects: GitObjects
  readonly #cloneFiles: CommittedFiles
  readonly #changes = new Map<string, Promise<string[] | undefined>>()
  readonly #signatures = new Map<string, Promise<Signature>>()
  #loadedApiFiles: Promise<CommittedFiles> | undefined
  #history: Promise<TaggedHistory> | undefined

  constructor(parts: Parts) {
    const { repository, git, github, jobStart } = parts
    const { workspace } = repository
    this.disk =
      workspace.isLeftOver && jobStart !== undefined
        ? filesOfJob(workspace, jobStart)
        : filesOfCheckout(repository, git)
    this.branches = new Branches(repository, git, github)
    this.#parts = parts
    this.#cloneObjects = new GitObjects(git)
    this.#cloneFiles = new CommittedFiles(this.#cloneObjects)
  }

  #apiFiles(): Promise<CommittedFiles> {
    return (this.#loadedApiFiles ??= this.#parts
      .github()
      .then(({ client }) => new CommittedFiles(new GitHubObjects(client))))
  }

  filesAt(commit: string): Files {
    const cloneFirst = <T>(ask: (files: CommittedFiles, id: string) => Promise<T>): Promise<T> =>
      either(
        async () => ask(this.#cloneFiles, await this.#parts.git.requireCommit(commit)),
        async () => ask(await this.#apiFiles(), commit),
      )
    return withRespelling({
      read: (path) => cloneFirst((files, id) => files.read(id, path)),
      list: (directory) => cloneFirst((files, id) => files.list(id, directory)),
      listAll: () => cloneFirst((files, id) => files.listAll(id)),
      realPath: (path) => cloneFirst((files, id) => files.realPath(id, path)),
    })
  }

  async changedFiles(base: string, head: string): Promise<string[]> {
    const paths = await remember(this.#changes, `${base} ${head}`, () =>
      either(
        () => this.#cloneObjects.changes(base, head),
        async () => listChanges(await this.#parts.github(), (await this.#apiFiles()).trees, base, head),
      ),
    )
    if (paths) return [...new Set(paths)].sort()
    throw new RepositoryError(`${shortId(head)} and ${shortId(base)} have no history in common.`, 'Check "base".')
  }

  uncommittedFiles(): Promise<string[]> {
    return listUncommitted(this.#parts.git)
  }

  /** Neither stands in for the other: GitHub trusts the keys of its users, and git those of this machine. */
  signatureOf(tag: string, tags: TagList): Promise<Signature> {
    const { repository, git, github } = this.#parts
    return remember(this.#signatures, tag, async () => {
      const listed = tags.objectOf?.(tag)
      return repository.hasApi && !tags.isUnpushed(tag)
        ? signatureByGitHub((await github()).tags, tag, listed)
        : signatureByGit(git, tag, listed)
    })
  }

  readHistory(): Promise<TaggedHistory> {
    return (this.#history ??= readHistory(this.#parts.git))
  }
}
