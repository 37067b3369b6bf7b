// What each failure of GitHub's API means: whether it may pass, and what to tell the user.
import { quote } from '../../text/quote.js'
import type { Cures } from '../cures.js'
import { RepositoryError } from '../repository.js'

const TRY_AGAIN = 'Run the check again; if it keeps failing, see whether GitHub is having an outage.'
export const CHECK_ROUTE = 'Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.'

/** One failed request. */
export interface Failure {
  /** A clause: "GitHub answered 502". */
  readonly cause: string
  readonly cure: string
  readonly status?: number
  /** GitHub's own words. */
  readonly said?: string
  /** Whether the same request may succeed in a moment. */
  readonly isPassing?: boolean
  /** The wait that GitHub asked for. */
  readonly waitMs?: number
}

export class GitHubError extends RepositoryError {
  override readonly name = 'GitHubError'
  readonly failure: Failure

  constructor(doing: string, failure: Failure) {
    super(`Cannot ${doing}: ${failure.cause}.`, failure.cure, failure.isPassing)
    this.failure = failure
  }
}

/** A request that did not get as far as an answer from GitHub. */
export class RouteError extends Error {
  override readonly name = 'RouteError'
  readonly failure: Failure

  constructor(failure: Failure) {
    super(failure.cause)
    this.failure = failure
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof GitHubError && statuses.includes(error.failure.status ?? 0)
}

export const SILENCE: Failure = { cause: "GitHub's API did not answer in time", cure: CHECK_ROUTE, isPassing: true }
export const NOT_SENT: Failure = {
  cause: "GitHub's API was not asked, as it had failed on the requests before",
  cure: CHECK_ROUTE,
  isPassing: true,
}
export const UNREADABLE: Failure = {
  cause: "the reply was cut off, or was not from GitHub's API",
  cure: CHECK_ROUTE,
  isPassing: true,
}
export const OVERSIZED: Failure = {
  cause: 'the reply is larger than that of 1,000,000 tags, which is the limit',
  cure: 'Narrow the listing with "tag-prefix".',
}
const BAD_ADDRESS: Failure = { cause: 'GITHUB_API_URL is not a valid address', cure: 'Set it to an https:// address.' }

interface Refusal {
  readonly status: number
  readonly headers: Partial<Record<string, string>>
  /** The body, parsed if it is JSON. */
  readonly data?: { readonly message?: unknown } | null
}

/** "502", with GitHub's own reason if it gave one. An error page from something on the way is not quoted. */
function statusWithReason({ status, data }: Refusal): string {
  return typeof data?.message === 'string' && data.message !== '' ? `${status} (${quote(data.message)})` : `${status}`
}

function rateLimit({ status, headers }: Refusal, cures: Cures): Failure {
  const cause = `the token has hit GitHub's rate limit (${status})`
  const reset =
    headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN
  // GitHub's rule: retry-after, else the reset time if nothing remains, else a minute.
  const waitMs = Math.max([Number(headers['retry-after']) * 1000, reset].find(Number.isFinite) ?? 60_000, 0)
  const cure = `Run the check again in ${Math.max(Math.ceil(waitMs / 60_000), 1)} min, or ${cures.useClone} and set "tags-from" to git.`
  return { cause, cure, status, isPassing: true, waitMs }
}

function refusal(response: Refusal, said: string, cures: Cures): Failure {
  const { status, headers } = response
  const isLimited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers || /rate limit/i.test(said)
  if (status === 429 || (status === 403 && isLimited)) return rateLimit(response, cures)
  switch (status) {
    case 401:
      return {
        status,
        cause: 'GitHub does not accept the token (401)',
        cure: 'Pass a token that has not expired or been revoked.',
      }
    case 403:
      return {
        status,
        cause: `the token was refused access (403, ${quote(said)})`,
        cure: `${cures.grantAccess}. If that is so already, lift the restriction that GitHub names.`,
      }
    case 404:
      return {
        status,
        cause: `it does not exist, or the token cannot see it (${status})`,
        cure: `Check the name, and that the token ${cures.hasAccess}.`,
        said,
      }
    // Only a proxy says this: one that stands on the way without having been named.
    case 407:
      return {
        status,
        cause: 'a proxy on the way asks for a user name and password (407)',
        cure: 'Set https_proxy to http://USER:PASSWORD@HOST:PORT, with both percent-encoded.',
      }
    case 409:
      return {
        status,
        cause: 'the repository is empty or not yet available (409)',
        cure: 'Push a commit, or run the check again in a moment.',
      }
    // An unknown commit, or a comparison that GitHub gives up on. Only the message tells which.
    case 422:
      return {
        status,
        cause: `GitHub answered ${statusWithReason(response)}`,
        cure: `If GitHub does not know the commit, check its name and push it. Otherwise ${cures.useWholeClone}, so that git can answer.`,
      }
    default:
      return {
        status,
        cause: `GitHub answered ${statusWithReason(response)}`,
        cure: TRY_AGAIN,
        isPassing: status >= 500 || status === 408,
      }
  }
}

/** Reads what Octokit threw. It gives a failed connection the status 500 too, but no response. */
export function failureOf(error: unknown, cures: Cures): Failure {
  const { response, message = '', cause } = error as { response?: Refusal; message?: string; cause?: unknown }
  if (cause instanceof RouteError) return cause.failure
  if (response) return refusal(response, message.replace(/ - https:\S+$/, ''), cures)
  if ((cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_INVALID_URL') return BAD_ADDRESS
  return { cause: `GitHub's API could not be reached (${quote(message)})`, cure: CHECK_ROUTE, isPassing: true }
}
