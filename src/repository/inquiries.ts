// The questions that the check of a good tag never asks, and which source answers each. `sources.ts` loads this on demand.
import { Branches } from './branches.js'
import { CommittedFiles } from './files/committed.js'
import { filesOfCheckout, filesOfJob } from './files/disk.js'
import { withRespelling } from './files/respell.js'
import { ObjectReader } from './git/batch.js'
import { readHistory } from './git/history.js'
import { GitObjects } from './git/objects.js'
import { listUncommitted } from './git/working-tree.js'
import { listChanges } from './github/changes.js'
import { GitHubObjects } from './github/objects.js'
import type { GitHubSource } from './github/source.js'
import { cheapestFirst, type Parts } from './parts.js'
import { Refs } from './refs.js'
import {
  either,
  RepositoryError,
  shortId,
  type Files,
  type Lineage,
  type Signature,
  type TaggedHistory,
  type TagList,
} from './repository.js'
import { readTag, signatureByGit, signatureByHost } from './signature.js'

export class Inquiries {
  readonly disk: Files
  readonly refs: Refs
  readonly branches: Branches
  readonly #parts: Parts
  readonly #cloneFiles: CommittedFiles
  #loadedApiFiles: Promise<CommittedFiles> | undefined

  constructor(parts: Parts) {
    const { repository, git, job, memory } = parts
    const { workspace } = repository
    this.disk =
      workspace.isLeftOver && job?.start !== undefined
        ? filesOfJob(workspace, job.start)
        : filesOfCheckout(repository, git)
    this.refs = new Refs(parts)
    this.branches = new Branches(parts)
    this.#parts = parts
    const reader = memory.closing('clone objects', () => new ObjectReader(git))
    this.#cloneFiles = new CommittedFiles(new GitObjects(git, reader), memory, 'clone')
  }

  #apiFiles(): Promise<CommittedFiles> {
    const { github, memory } = this.#parts
    return (this.#loadedApiFiles ??= github().then(
      ({ client }) => new CommittedFiles(new GitHubObjects(client), memory, 'API'),
    ))
  }

  filesAt(commit: string): Files {
    const ask = <T>(question: (files: CommittedFiles) => Promise<T>): Promise<T> =>
      cheapestFirst(
        () => question(this.#cloneFiles),
        async () => question(await this.#apiFiles()),
        async () => question(await (await this.#parts.fetched()).files(commit)),
      )
    return withRespelling({
      read: (path) => ask((files) => files.read(commit, path)),
      list: (directory) => ask((files) => files.list(commit, directory)),
      listAll: () => ask((files) => files.listAll(commit)),
      realPath: (path) => ask((files) => files.realPath(commit, path)),
    })
  }

  async changedFiles(base: string, head: string): Promise<string[]> {
    const { git, github, fetched, memory } = this.#parts
    const sinceFork = async (history: Lineage, { trees }: CommittedFiles): Promise<string[] | undefined> => {
      const { mergeBase } = await history.relate(base, head)
      return mergeBase === undefined ? undefined : (await trees.difference(mergeBase, head)).map(({ path }) => path)
    }
    const paths = await memory.answers<string[] | undefined>('changes').get(`${base} ${head}`, () =>
      cheapestFirst(
        () => sinceFork(git, this.#cloneFiles),
        // GitHub gives up on a large diff, but still tells where the two parted.
        async () =>
          (await listChanges(await github(), base, head)) ?? sinceFork(await github(), await this.#apiFiles()),
        async () => sinceFork(await fetched(), await (await fetched()).files(head)),
      ),
    )
    if (paths) return [...new Set(paths)].sort()
    throw new RepositoryError(`${shortId(head)} and ${shortId(base)} have no history in common.`, 'Check "base".')
  }

  uncommittedFiles(): Promise<string[]> {
    return listUncommitted(this.#parts.git)
  }

  /** Neither stands in for the other's failure: a host trusts the keys of its users, and git those of this machine. */
  signatureOf(tag: string, tags: TagList, api: (() => Promise<GitHubSource>) | undefined): Promise<Signature> {
    const { asksApi, git, fetched, memory } = this.#parts
    return memory.answers<Signature>('signatures').get(tag, async () => {
      const listed = tags.objectOf?.(tag)
      if (listed?.isAnnotated === false) return { kind: 'lightweight' }
      const verdict =
        api && !tags.isUnpushed(tag) ? await signatureByHost((await api()).tags, tag, listed, asksApi) : undefined
      if (verdict) return verdict
      const fromClone = (): ReturnType<typeof readTag> => readTag(git, tag, listed)
      const object = listed
        ? await either(fromClone, async () => readTag(await (await fetched()).withHistory([listed.id]), tag, listed))
        : await fromClone()
      return signatureByGit(object, tag, api !== undefined)
    })
  }

  readHistory(): Promise<TaggedHistory> {
    return this.#parts.memory.shared('history', () => readHistory(this.#parts.git))
  }
}
