// The remote, through git: the clone's origin or, in a job with no checkout, the workflow's repository on its server.
import { devNull } from 'node:os'
import type { Answers, Memory } from '../memory.js'
import { gitComplaint, runGitOnline, type Clone, type Config, type GitResult, type Watch } from './process.js'
import type { GitSource } from './source.js'
import { asRepositoryError, NoSource, OPTIONAL_MS, RepositoryError } from '../repository.js'

/** The API gets 25 seconds before git takes over, and the two together must end within 45. */
const NEEDED: Watch = { silenceMs: 18_000 }
/** A fetch that is under way may take longer than a request, or a long history could never be looked into. */
const OPTIONAL: Watch = { silenceMs: OPTIONAL_MS, mostMs: 30_000 }
const LISTINGS = {
  tags: ['list the tags of origin', ['--tags', 'origin']],
  heads: ['list the branches of origin', ['--heads', 'origin']],
  default: ['find the default branch of origin', ['--symref', 'origin', 'HEAD']],
} as const

export interface Server {
  /** The one address that is given the token. */
  readonly url: string
  readonly token: string
  /** The workflow's repository there, in a job with no checkout. */
  readonly repositoryUrl: string | undefined
}

interface Remote {
  readonly url: string
  /** Where git knows it as `origin`. */
  readonly clone: Clone
  readonly isClones: boolean
  /** Whether the clone's own credentials will not do. */
  needsToken: boolean
}

export class Origin {
  readonly #git: GitSource
  readonly #server: Server
  readonly #memory: Memory
  readonly #listings: Answers<Buffer>
  #silence: RepositoryError | undefined

  constructor(git: GitSource, server: Server, memory: Memory) {
    this.#git = git
    this.#server = server
    this.#memory = memory
    this.#listings = memory.answers('listings of origin')
  }

  /** `undefined` for a clone that has no origin. */
  find(): Promise<Remote | undefined> {
    return this.#memory.shared('origin', async () => {
      const { clone } = this.#git
      const { repositoryUrl } = this.#server
      const remotes = await this.#git.remotes().catch(asRepositoryError)
      const url = remotes instanceof RepositoryError ? undefined : remotes.origin
      if (url !== undefined) return { url, clone, isClones: true, needsToken: false }
      if (repositoryUrl !== undefined) {
        const nowhere: Clone = { ...clone, gitFolder: devNull, config: [['remote.origin.url', repositoryUrl]] }
        return { url: repositoryUrl, clone: nowhere, isClones: false, needsToken: true }
      }
      if (remotes instanceof RepositoryError) throw remotes
      return undefined
    })
  }

  /** Without an origin, git would take the word for the path of a folder. */
  async require(): Promise<Remote> {
    const remote = await this.find()
    if (!remote) throw new NoSource('The clone has no origin to ask.', 'Name its remote origin.')
    return remote
  }

  /** What `git ls-remote` prints. */
  list(kind: keyof typeof LISTINGS): Promise<Buffer> {
    const [doing, args] = LISTINGS[kind]
    return this.#listings.get(kind, async () => {
      const result = await this.run((await this.require()).clone, ['ls-remote', ...args])
      if (result.status === 0) return result.stdout
      const failure = await this.failure(doing, result)
      if (result.status === 'timeout') this.#silence = failure
      throw failure
    })
  }

  /** Asks as the clone is set up to. If that is refused, as after `persist-credentials: false`, asks with the token. */
  async run(clone: Clone, args: readonly string[], onRun: Watch['onRun'] = () => undefined): Promise<GitResult> {
    // To wait for it a second time would pass the deadline.
    if (this.#silence) throw this.#silence
    const remote = await this.require()
    const token = this.#tokenFor(remote.url)
    const run = (more: Config): Promise<GitResult> =>
      runGitOnline({ ...clone, config: [...(clone.config ?? []), ...more] }, args, {
        ...(this.#memory.isOptional ? OPTIONAL : NEEDED),
        onRun,
      })
    if (remote.needsToken) return run(token)
    const result = await run([])
    const wasRefused =
      result.status !== 0 && /could not read (Username|Password)|Authentication failed/.test(result.stderr)
    if (!wasRefused || token.length === 0) return result
    remote.needsToken = true
    return run(token)
  }

  async failure(doing: string, result: GitResult): Promise<RepositoryError> {
    const cure = (await this.require()).isClones
      ? 'Check the address of origin and the access to it.'
      : 'Run actions/checkout before the check, or pass a "token" that may read the repository on GITHUB_SERVER_URL.'
    return new RepositoryError(`Cannot ${doing}: ${gitComplaint(result)}.`, cure, result.status === 'timeout')
  }

  #tokenFor(address: string): Config {
    const { url, token } = this.#server
    if (token === '' || !address.startsWith(`${url}/`)) return []
    const header = `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`
    return [
      // Values of extraheader add up, and GitHub refuses two Authorization headers. An empty value clears the list.
      [`http.${url}/.extraheader`, ''],
      [`http.${url}/.extraheader`, header],
      // After a redirect, git would send the header to the new host.
      [`http.${url}/.followRedirects`, 'false'],
    ]
  }
}
