// Connections through a proxy, by CONNECT (RFC 9110, 9.3.6). With an https:// API the proxy sees no token.
import type { Agent, IncomingMessage } from 'node:http'
import { isIP, type Socket } from 'node:net'
import { unescape } from 'node:querystring'
import type { Duplex } from 'node:stream'
import { addressOf, protocolOf, type Protocol, type TunnelOptions } from './http.js'
import type { Proxy } from './proxy.js'
import { connectionFault, proxyRefusal } from './route-error.js'

type Done = (error: Error | null, socket?: Duplex) => void

/** How an agent is given other sockets. Node's own types have no `socket` option, and want one with an error too. */
interface Connector {
  createConnection: (options: TunnelOptions & { socket?: Socket }, done?: Done) => Duplex | undefined
}

function credentialsOf({ username, password }: URL): Record<string, string> {
  if (username === '' && password === '') return {}
  // Unlike decodeURIComponent, this keeps a % that starts no escape.
  const pair = `${unescape(username)}:${unescape(password)}`
  return { 'proxy-authorization': `Basic ${Buffer.from(pair).toString('base64')}` }
}

function openTunnel(protocol: Protocol, proxy: Proxy, target: URL, signal: AbortSignal | undefined): Promise<Socket> {
  const { host, port } = addressOf(proxy.url)
  const path = `${target.hostname}:${addressOf(target).port}`
  const headers = { host: path, connection: 'keep-alive', ...credentialsOf(proxy.url) }
  // Left alone, Node would check the proxy's certificate against the Host header, which names the target.
  const servername = isIP(host) === 0 ? host : ''
  const options = { method: 'CONNECT', host, port, servername, path, headers, agent: false, signal }
  return new Promise((resolve, reject) => {
    const request = protocol.request(options)
    request.on('connect', ({ statusCode = 0 }: IncomingMessage, socket: Socket) => {
      if (statusCode >= 200 && statusCode < 300) {
        resolve(socket)
      } else {
        socket.destroy()
        reject(proxyRefusal(statusCode, proxy.url, proxy.variable, path))
      }
    })
    request.on('error', (error) => {
      reject(connectionFault(error, 'the proxy', proxy.url, proxy.variable))
    })
    request.end()
  })
}

/** Makes `agent`, which serves the origin of `target` alone, open each of its connections through the proxy. */
export async function tunnelThrough(proxy: Proxy, agent: Agent, target: URL): Promise<void> {
  const protocol = await protocolOf(proxy.url)
  const connector = agent as unknown as Connector
  // Given a socket, an https agent speaks TLS on it, and checks the target's certificate as it always does.
  const secure = connector.createConnection.bind(agent)
  connector.createConnection = (options: TunnelOptions, done: Done = () => undefined): undefined => {
    openTunnel(protocol, proxy, target, options.tunnelSignal)
      .then((socket) => (target.protocol === 'https:' ? secure({ ...options, socket }) : socket))
      .then((socket) => {
        done(null, socket)
      }, done)
  }
}
