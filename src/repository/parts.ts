// The sources of one repository, as those who combine them are handed them.
import type { FetchedSource } from './git/fetched.js'
import type { Origin } from './git/origin.js'
import type { GitSource } from './git/source.js'
import type { GitHubSource } from './github/source.js'
import type { Job } from './job.js'
import type { Memory } from './memory.js'
import { either, type Repository } from './repository.js'

export interface Parts {
  readonly repository: Repository
  readonly memory: Memory
  /** A terminal has none. */
  readonly job: Job | undefined
  /** Under `tags-from: local` the clone's refs stand for origin's. */
  readonly isLocal: boolean
  /** Whether there is an API that knows refs, history and files. */
  readonly asksApi: boolean
  readonly git: GitSource
  readonly origin: Origin
  /** These two reject, with the reason, when they are not to be asked. */
  readonly github: () => Promise<GitHubSource>
  readonly fetched: () => Promise<FetchedSource>
}

/** All give the same answer about a commit. The clone costs nothing, the API a request, and origin a fetch. */
export function cheapestFirst<T>(clone: () => Promise<T>, api: () => Promise<T>, origin: () => Promise<T>): Promise<T> {
  return either(() => either(clone, api), origin)
}

/** Only the host knows a ref as it stands now. An API that is not to be asked comes last, just to say why. */
export function fromHost<T>(
  { asksApi }: Pick<Parts, 'asksApi'>,
  api: () => Promise<T>,
  origin: () => Promise<T>,
): Promise<T> {
  return asksApi ? either(api, origin) : either(origin, api)
}
