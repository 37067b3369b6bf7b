// Branches, from GitHub's API.
import type { Memory } from '../memory.js'
import type { GitHubClient } from './client.js'
import { matchingRefsPath } from './paths.js'
import { idOf, json, listWith, refList, text } from './replies.js'
import { mayPagesHelp } from './tags.js'

const HEADS = 'refs/heads/'
/** With more starts than this, one listing of all branches is the cheaper. */
const MOST_LISTINGS = 4

type Tips = [name: string, tip: string][]

function decodeRefs(body: Buffer): Tips {
  return refList(body).flatMap((item): Tips =>
    item.ref.startsWith(HEADS) ? [[item.ref.slice(HEADS.length), idOf(item)]] : [],
  )
}

function decodePage(body: Buffer): Tips {
  return listWith('name')(body).map(({ name, commit }) => [name, idOf(commit)])
}

export class GitHubBranches {
  readonly #client: GitHubClient
  readonly #memory: Memory

  constructor(client: GitHubClient, memory: Memory) {
    this.#client = client
    this.#memory = memory
  }

  default(): Promise<string> {
    const doing = `find the default branch of ${this.#client.repository}`
    const decode = (body: Buffer): string => text(json(body).default_branch)
    return this.#memory.answers<string>('default branch').get('', () => this.#client.get({ doing, path: '', decode }))
  }

  /** The tips of the branches that have one of these starts, and perhaps of others. */
  async list(starts: readonly string[]): Promise<Map<string, string>> {
    const needed = [...new Set(starts)].filter(
      (start) => !starts.some((other) => other !== start && start.startsWith(other)),
    )
    const listings: Tips[] = []
    try {
      for (const start of needed.length === 0 || needed.length > MOST_LISTINGS ? [''] : needed)
        listings.push(await this.#fetch(matchingRefsPath(`heads/${start}`), decodeRefs, true))
    } catch (error) {
      if (!mayPagesHelp(error)) throw error
      listings.push(await this.#fetch('branches?per_page=100', decodePage, false))
    }
    return new Map(listings.flat())
  }

  #fetch(path: string, decode: (body: Buffer) => Tips, hasFallback: boolean): Promise<Tips> {
    const doing = `list the branches of ${this.#client.repository}`
    return this.#memory.answers<Tips>('branches').get(path, async () => {
      const pages: Tips[] = []
      for await (const page of this.#client.pages({ doing, path, decode, hasFallback })) pages.push(page)
      return pages.flat()
    })
  }
}
