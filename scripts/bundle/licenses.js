// The licences of the packages whose code is in the bundle.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The folder of the package that a module belongs to: none for one of ours. */
function packageOf({ resource = '' }) {
  const path = resource.replaceAll('\\', '/').replace(process.cwd().replaceAll('\\', '/'), '.')
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(path) ?? []
}

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)\b/i.test(file))
  if (files.length === 0) throw new Error(`${name} has no licence file to ship with its code.`)
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}

/** Packages that were read, but of which nothing was kept, are left out. */
export function licensesOf({ chunks, chunkGraph }) {
  const kept = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk))
  const folders = new Set(kept.flatMap((module) => module.modules ?? module).flatMap(packageOf))
  return `${[...folders].map(notice).sort().join('\n\n\n')}\n`
}
