// The licences of the packages whose code is in a bundle.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageOf } from './names.js'

/** Packages that were read, but of which nothing was kept, are left out. */
export function packagesIn(chunks) {
  const kept = chunks.flatMap(({ modules }) => Object.keys(modules).filter((id) => modules[id].renderedLength > 0))
  return kept.flatMap((id) => packageOf(id) ?? [])
}

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)\b/i.test(file))
  if (files.length === 0) throw new Error(`${name} has no licence file to ship with its code.`)
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}

export function licensesOf(chunks) {
  const folders = new Set(packagesIn(chunks).map(({ folder }) => folder))
  return `${[...folders].map(notice).sort().join('\n\n\n')}\n`
}
