// One request on one connection, over node:http or node:https.
import type { Agent, AgentOptions, IncomingMessage } from 'node:http'
import { addressOf, protocolOf, type Protocol, type TunnelOptions } from './http.js'
import { proxyFor, type Proxy } from './proxy.js'
import { connectionFault } from './route-error.js'

/** An idle connection waits a while for the next request. Node lets the process end in spite of it. */
const KEEP_ALIVE: AgentOptions = { keepAlive: true, timeout: 5_000 }

interface Route {
  readonly protocol: Protocol
  readonly agent: Agent
}

async function openRoute(url: URL, proxy: Proxy | undefined): Promise<Route> {
  const protocol = await protocolOf(url)
  const agent = new protocol.Agent(KEEP_ALIVE)
  if (proxy) await (await import('./tunnel.js')).tunnelThrough(proxy, agent, url)
  return { protocol, agent }
}

export class Connections {
  readonly #env: NodeJS.ProcessEnv
  /** By origin, since a redirect can lead to a host for which the choice of a proxy differs. */
  readonly #routes = new Map<string, Promise<Route>>()

  constructor(env: NodeJS.ProcessEnv) {
    this.#env = env
  }

  /** The reply holds the process open until it is read to its end or destroyed, or `signal` aborts. */
  async get(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<IncomingMessage> {
    const route = this.#routes.get(url.origin) ?? openRoute(url, proxyFor(url, this.#env))
    this.#routes.set(url.origin, route)
    const { protocol, agent } = await route
    const path = url.pathname + url.search
    const options: TunnelOptions = { ...addressOf(url), path, headers, agent, signal, tunnelSignal: signal }
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        reject(connectionFault(error, "GitHub's API", url, 'GITHUB_API_URL'))
      }
      const request = protocol.request(options, resolve).on('error', fail)
      // After an unasked-for "101 Switching Protocols" there is neither a reply nor an error.
      request.on('close', () => {
        reject(new Error('the connection was closed'))
      })
      request.end()
    })
  }
}
