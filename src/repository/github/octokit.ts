// All that is used of @actions/github. scripts/bundle/toolkit.js leaves the rest of it out of the action and the library.
import { getOctokit } from '@actions/github'
import type { Fetch } from './transport.js'

export interface Answer {
  readonly link: string | undefined
  readonly body: AsyncIterable<Uint8Array>
}

/** Resolves once the headers are in. A status from 400 up is thrown, and so is a failed connection. */
export type Get = (path: string, accept: string, signal: AbortSignal) => Promise<Answer>

export function openApi(baseUrl: string, token: string, fetch: Fetch): Get {
  const quiet = (): void => undefined
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet }
  const octokit = getOctokit(token, { baseUrl, userAgent: 'version-ratchet', log })
  return async (path, accept, signal) => {
    const request = { fetch, log, signal, parseSuccessResponseBody: false }
    const response = await octokit.request(`GET ${path}`, { headers: { accept }, request })
    return { link: response.headers.link, body: response.data as AsyncIterable<Uint8Array> }
  }
}
