// Tags and draft releases, from GitHub's API.
import { quote } from '../../text/quote.js'
import type { Answers, Memory } from '../memory.js'
import type { GitHubClient } from './client.js'
import { GitHubError, hasStatus, UNREADABLE } from './error.js'
import { encodeRef, matchingRefsPath } from './paths.js'
import { idOf, json, listWith, refList, text, type Json, type Target } from './replies.js'
import { MOST_TAGS, OBJECT_ID, tagOfRef, tooManyTags, type Draft, type Drafts, type TagList } from '../repository.js'

/** Git lets a tag point at a tag, but nobody goes deeper than this. */
const DEEPEST_TAG = 10
const MOST_RELEASES = 10_000
/** An index of the names costs more than this many searches, and most checks make fewer. */
const FEW_LOOKUPS = 8

interface Listing {
  readonly names: string[]
  /** For each name, its Target. */
  readonly targets: unknown[]
}

/** GitHub gives up on a single request somewhere past 20,000 refs. A rate limit would stop the pages too. */
export function mayPagesHelp(error: unknown): boolean {
  return error instanceof GitHubError && error.failure.isPassing === true && error.failure.waitMs === undefined
}

/** A listing's ids are checked only when they are used. */
function hasId(target: Target | undefined): target is Target & { readonly sha: string } {
  return typeof target?.sha === 'string' && OBJECT_ID.test(target.sha)
}

function targetFinder({ names, targets }: Listing): (name: string) => Target | undefined {
  let lookups = 0
  const index = new Map<string, number>()
  return (name) => {
    if (++lookups === FEW_LOOKUPS) names.forEach((each, at) => index.set(each, at))
    return targets[lookups < FEW_LOOKUPS ? names.indexOf(name) : (index.get(name) ?? -1)] as Target | undefined
  }
}

export class GitHubTags {
  readonly #client: GitHubClient
  readonly #refs: Answers<Target>
  readonly #annotations: Answers<Json>
  #pagedListing: Promise<Listing> | undefined

  constructor(client: GitHubClient, memory: Memory) {
    this.#client = client
    this.#refs = memory.answers('tag refs')
    this.#annotations = memory.answers('annotations')
  }

  /** The tags that start with `prefix`, and perhaps others. */
  async list(prefix: string): Promise<TagList> {
    const doing = `list the tags of ${this.#client.repository}`
    const listing = await listAtOnce(this.#client, doing, prefix).catch((error: unknown) => {
      if (!mayPagesHelp(error)) throw error
      return (this.#pagedListing ??= listByPage(this.#client, doing))
    })
    const targetOf = targetFinder(listing)
    return {
      names: listing.names,
      source: "GitHub's API",
      warnings: [],
      hasRemote: true,
      objectOf: (name) => {
        const target = targetOf(name)
        return hasId(target) && target.type !== undefined
          ? { id: target.sha, isAnnotated: target.type === 'tag' }
          : undefined
      },
      gitNameOf: (name) => {
        const target = targetOf(name)
        return hasId(target) ? target.sha : undefined
      },
      commitOf: async (name) => idOf(await this.peel(name, targetOf(name))),
      isUnpushed: () => false,
      isMoved: () => Promise.resolve(false),
    }
  }

  /** What the tag's ref holds. */
  targetOf(name: string): Promise<Target> {
    const decode = (body: Buffer): Target => {
      const object = json(body).object as Json
      return { sha: idOf(object), type: text(object.type) }
    }
    const request = { doing: `find the tag ${quote(name)}`, path: `git/ref/${encodeRef(`tags/${name}`)}`, decode }
    return this.#refs.get(name, () => this.#client.get(request))
  }

  /** The object `id` of the annotated tag `name`. */
  annotation(name: string, id: string): Promise<Json> {
    const decode = (body: Buffer): Json | undefined => {
      const annotation = json(body)
      return annotation.object ? annotation : undefined
    }
    const request = { doing: `read the tag ${quote(name)}`, path: `git/tags/${id}`, decode }
    return this.#annotations.get(id, () => this.#client.get(request))
  }

  /** What lies behind any annotated tags. */
  async peel(name: string, start: Target | undefined): Promise<Target> {
    let target = start
    for (let depth = 0; depth < DEEPEST_TAG && hasId(target); depth++) {
      if (target.type !== 'tag') return target
      target = (await this.annotation(name, target.sha)).object as Target
    }
    throw new GitHubError(`find the commit of the tag ${quote(name)}`, UNREADABLE)
  }
}

async function listAtOnce(client: GitHubClient, doing: string, prefix: string): Promise<Listing> {
  const listing: Listing = { names: [], targets: [] }
  const path = matchingRefsPath(`tags/${prefix}`)
  for await (const page of client.pages({ doing, path, decode: refList, hasFallback: true })) {
    for (const item of page) {
      const name = tagOfRef(item.ref)
      if (name !== undefined) add(listing, name, item)
    }
  }
  return listing
}

async function listByPage(client: GitHubClient, doing: string): Promise<Listing> {
  const listing: Listing = { names: [], targets: [] }
  for await (const page of client.pages({ doing, path: 'tags?per_page=100', decode: listWith('name') })) {
    for (const { name, commit } of page) add(listing, name, commit)
  }
  return listing
}

function add({ names, targets }: Listing, name: string, target: unknown): void {
  if (names.push(name) > MOST_TAGS) throw tooManyTags()
  targets.push(target)
}

function orEmpty(value: unknown): string {
  return typeof value === 'string' ? value : ''
}

/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
export async function listDrafts(client: GitHubClient): Promise<Drafts> {
  const request = {
    doing: `list the releases of ${client.repository}`,
    path: 'releases?per_page=100',
    decode: listWith('tag_name'),
  }
  const drafts: Draft[] = []
  const published = new Set<string>()
  let count = 0
  try {
    for await (const page of client.pages(request)) {
      for (const { draft, prerelease, name, tag_name: tag, target_commitish: target } of page) {
        if (draft !== true) published.add(tag)
        else drafts.push({ tag, title: orEmpty(name), target: orEmpty(target), isPrerelease: prerelease === true })
      }
      count += page.length
      if (count > MOST_RELEASES) return { drafts, published, isWhole: false }
    }
  } catch (error) {
    // Paging ends in a 422 after 1,000 or 10,000 releases.
    if (count > 0 && hasStatus(error, 422)) return { drafts, published, isWhole: false }
    throw error
  }
  return { drafts, published, isWhole: true }
}
