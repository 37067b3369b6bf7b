// Certificates, servers and proxies on loopback, for what lies between the product and GitHub's API.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { listen } from './github.js'
import { scratch } from './process.js'
import { git } from './repository.js'

/** 127.0.0.1 never goes through a proxy. This spelling of it does. */
export const PROXIED_HOST = '[::ffff:7f00:1]'

/** The clone's origin goes on listing its refs, but fails to pack anything. */
export function refuseFetches(clone) {
  git(clone, 'config', 'remote.origin.uploadpack', 'git -c uploadpack.packObjectsHook=false upload-pack')
}

/** A new authority: its certificate's `file`, and `issue(names)`, which gives a server's key and certificate. */
export function makeAuthority() {
  const cwd = scratch({ 'openssl.cnf': '[req]\ndistinguished_name = names\n[names]\n' })
  const make = (name, ...more) => {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', `${name}.key`]
    const certificate = ['-x509', '-days', '2', '-subj', `/CN=${name}`, '-out', `${name}.pem`]
    execFileSync('openssl', ['req', '-config', 'openssl.cnf', ...key, ...certificate, ...more], { cwd, stdio: 'pipe' })
    return { key: readFileSync(join(cwd, `${name}.key`)), cert: readFileSync(join(cwd, `${name}.pem`)) }
  }
  make('authority', '-addext', 'basicConstraints=critical,CA:TRUE')
  const signed = ['-CA', 'authority.pem', '-CAkey', 'authority.key']
  return {
    file: join(cwd, 'authority.pem'),
    issue: (names) => make('server', ...signed, '-addext', `subjectAltName=${names}`),
  }
}

/** It never hangs up by itself, so a client that left a connection active would never end. */
async function startPatient(server) {
  const sockets = []
  server.keepAliveTimeout = 0
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  const { port, stop } = await listen(server)
  return { port, sockets, stop: () => (sockets.forEach((socket) => socket.destroy()), stop()) }
}

/** `answer(response, request, count)` deals with each request. With `tls`, a key and a certificate, it speaks HTTPS. */
export async function startServer(answer, tls) {
  const requests = []
  const server = tls ? createTlsServer(tls) : createServer()
  server.on('request', (request, response) => answer(response, request, requests.push(request)))
  const started = await startPatient(server)
  return { ...started, requests, at: (host = '127.0.0.1') => `${tls ? 'https' : 'http'}://${host}:${started.port}` }
}

/** Tunnels to loopback only. `refuse(request, count)` may give a status to answer with, or 'stall'. */
export async function startProxy({ tls, refuse = () => undefined } = {}) {
  const requests = []
  const server = tls ? createTlsServer(tls) : createServer()
  server.on('connect', (request, socket) => {
    socket.on('error', () => {})
    const status = refuse(request, requests.push(request))
    if (status === 'stall') return
    if (status) return socket.write(`HTTP/1.1 ${status} No\r\ncontent-length: 99\r\n\r\nNo`)
    const upstream = connect(Number(request.url.split(':').at(-1)), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      upstream.pipe(socket).pipe(upstream)
    })
    upstream.on('error', () => socket.destroy())
    socket.on('close', () => upstream.destroy())
  })
  return { ...(await startPatient(server)), requests }
}
