// The one place that calls GitHub's API: single GET requests, each with a deadline and a check of the reply's shape.
// Octokit's own `paginate` and JSON parsing are not used, as they turn a cut-off body or a 409 into an empty list.
import type { Cures } from '../cures.js'
import type { Memory } from '../memory.js'
import { failureOf, GitHubError, NOT_SENT, OVERSIZED, SILENCE, UNREADABLE, type Failure } from './error.js'
import { openApi, type Get } from './octokit.js'
import { createFetch } from './transport.js'
import { LARGEST_LISTING, OPTIONAL_MS } from '../repository.js'

/** GitHub itself abandons a request after 10 seconds. */
const SILENCE_MS = 11_000
/** The time that may go into failures and waits since the last success. After that, a request gets one short try. */
const PATIENCE_MS = 25_000
/** The part of it that a request may use when another could take its place. */
const SHORT_PATIENCE_MS = 4_000
const LAST_CHANCE_MS = 2_000
/** The same for the requests that the verdict can do without, which are then no longer sent. */
const OPTIONAL_PATIENCE_MS = 3 * OPTIONAL_MS
const BACKOFF_MS = [200, 800, 2_000]

export interface GitHubAccess {
  readonly apiUrl: string
  /** `owner/name` */
  readonly repository: string
  readonly token: string
  /** For `https_proxy`, `http_proxy` and `no_proxy`. */
  readonly env: NodeJS.ProcessEnv
  readonly cures: Cures
  /** Or Forgejo. */
  readonly isGitea: boolean
}

export interface Request<T> {
  /** Completes "Cannot …". */
  readonly doing: string
  /** Below the repository's URL, already encoded. */
  readonly path: string
  /** Gives `undefined`, or throws, when the body is not what was asked for. */
  readonly decode: (body: Buffer) => T | undefined
  readonly accept?: string
  readonly hasFallback?: boolean
}

interface Reply<T> {
  readonly value: T
  /** The query string of the next page, if there is one. */
  readonly next: string | undefined
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** Needed and optional questions each have a client, and so a patience, of their own. */
export class GitHubClient {
  readonly repository: string
  readonly cures: Cures
  readonly #send: Get
  readonly #isOptional: boolean
  #wastedMs = 0

  constructor({ apiUrl, repository, token, env, cures }: GitHubAccess, memory: Memory) {
    this.repository = repository
    this.cures = cures
    this.#send = memory.shared('connections', () => openApi(apiUrl, token, createFetch(env)))
    this.#isOptional = memory.isOptional
  }

  async get<T>(request: Request<T>): Promise<T> {
    return (await this.#getWithRetries(request)).value
  }

  /** Every page of a list, by its `Link` headers. Only a link's query is taken, so the token goes to no other address. */
  async *pages<T>(request: Request<T[]>): AsyncGenerator<T[]> {
    const [path = ''] = request.path.split('?')
    const seen = new Set<string>()
    for (let target = request.path; ;) {
      seen.add(target)
      const { value, next } = await this.#getWithRetries({ ...request, path: target })
      yield value
      if (next === undefined) return
      target = path + next
      if (value.length === 0 || seen.has(target)) throw new GitHubError(request.doing, UNREADABLE)
    }
  }

  async #getWithRetries<T>(request: Request<T>): Promise<Reply<T>> {
    if (this.#isOptional && this.#wastedMs >= OPTIONAL_PATIENCE_MS) throw new GitHubError(request.doing, NOT_SENT)
    const deadline = Date.now() + (this.#isOptional ? OPTIONAL_MS : Infinity)
    for (let attempt = 0; ; attempt++) {
      const started = Date.now()
      const silenceMs = Math.min(SILENCE_MS, Math.max(PATIENCE_MS - this.#wastedMs, LAST_CHANCE_MS), deadline - started)
      const outcome = await this.#getOnce(request, silenceMs)
      if ('value' in outcome) {
        this.#wastedMs = 0
        return outcome
      }
      if (!outcome.isPassing) throw new GitHubError(request.doing, outcome)
      this.#wastedMs += Math.min(Date.now() - started, SILENCE_MS)

      const backoff = BACKOFF_MS[attempt]
      const wait = outcome.waitMs ?? backoff ?? 0
      const isReplaceable = request.hasFallback === true && outcome.waitMs === undefined
      const patience = isReplaceable ? SHORT_PATIENCE_MS : PATIENCE_MS - SHORT_PATIENCE_MS
      const isLate = this.#wastedMs + wait >= patience || Date.now() + wait >= deadline
      if (backoff === undefined || (isReplaceable && attempt > 0) || isLate)
        throw new GitHubError(request.doing, outcome)
      this.#wastedMs += wait
      await pause(wait)
    }
  }

  async #getOnce<T>({ path, accept, decode }: Request<T>, silenceMs: number): Promise<Reply<T> | Failure> {
    const controller = new AbortController()
    const silence = setTimeout(() => {
      controller.abort()
    }, silenceMs)
    let hasAnswered = false
    try {
      const target = `/repos/${this.repository}/${path}`
      const { body, link } = await this.#send(target, accept ?? 'application/vnd.github+json', controller.signal)
      hasAnswered = true
      const chunks: Uint8Array[] = []
      let size = 0
      for await (const chunk of body) {
        if (!this.#isOptional) silence.refresh()
        chunks.push(chunk)
        size += chunk.length
        if (size > LARGEST_LISTING) return OVERSIZED
      }
      // A reply that states no length ends when its connection does, and an abort can look like that.
      controller.signal.throwIfAborted()
      const value = decode(Buffer.concat(chunks.splice(0), size))
      return value === undefined ? UNREADABLE : { value, next: nextPage(link) }
    } catch (error) {
      if (controller.signal.aborted) return SILENCE
      return hasAnswered ? UNREADABLE : failureOf(error, this.cures)
    } finally {
      clearTimeout(silence)
    }
  }
}

function nextPage(link: string | undefined): string | undefined {
  const url = /<([^<>]*)>;\s*rel="next"/.exec(link ?? '')?.[1]
  return url === undefined ? undefined : new URL(url).search
}
