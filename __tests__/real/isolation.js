import { readFileSync } from 'node:fs'

/** act opens a socket to a public address as it starts, and no flag stops that. */
export default function requireLoopbackAlone() {
  const routes = ['route', 'ipv6_route'].flatMap((table) =>
    readFileSync(`/proc/self/net/${table}`, { encoding: 'utf8' }).split('\n'),
  )
  const leadsOut = routes.some((line) => line !== '' && !/^Iface|\blo\b/.test(line))
  if (leadsOut || !process.env.RATCHET_SCRATCH) throw new Error('Start these tests with "npm run test:real".')
}
