// What a direct connection and a tunnel both take of node:http and node:https.
import type { RequestOptions } from 'node:http'
import { createRequire } from 'node:module'

// From Node 22 on, an `import` of node:http reads its `WebSocket` export, and so loads undici. `require` does not.
const http = createRequire(process.execPath)('node:http') as typeof import('node:http')

export type Protocol = Pick<typeof http, 'Agent' | 'request'>

export interface TunnelOptions extends RequestOptions {
  /** Node keeps `signal` from an agent, and cannot abort a request that has no socket yet. */
  readonly tunnelSignal?: AbortSignal
}

export async function protocolOf(url: URL): Promise<Protocol> {
  return url.protocol === 'https:' ? import('node:https') : http
}

/** Where to connect. A URL puts an IPv6 address in brackets and leaves out the usual port. */
export function addressOf({ protocol, hostname, port }: URL): { host: string; port: string } {
  return { host: hostname.replace(/^\[|\]$/g, ''), port: port || (protocol === 'https:' ? '443' : '80') }
}
