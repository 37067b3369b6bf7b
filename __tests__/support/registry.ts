// An npm registry on loopback that serves the project's installed run-time dependencies, and nothing else.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { listen, send } from './github.js'
import { scratch } from './process.js'

export async function startRegistry() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  const folders = Object.keys(packages).filter((folder) => folder !== '' && !packages[folder].dev)
  const manifests = folders.map((folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')))
  const tarballs = []

  function pack(folder) {
    const stage = scratch()
    cpSync(folder, join(stage, 'package'), { recursive: true, filter: (path) => path !== join(folder, 'node_modules') })
    return execFileSync('tar', ['-cz', 'package'], { cwd: stage, maxBuffer: 2 ** 28 })
  }

  return listen(
    createServer((request, response) => {
      const name = decodeURIComponent(request.url.slice(1))
      if (name.endsWith('.tgz'))
        return send(response, 200, (tarballs[parseInt(name)] ??= pack(folders[parseInt(name)])))
      const versions = manifests.flatMap((manifest, index) =>
        manifest.name === name
          ? [[manifest.version, { ...manifest, dist: { tarball: `http://${request.headers.host}/${index}.tgz` } }]]
          : [],
      )
      return send(response, versions.length > 0 ? 200 : 404, {
        name,
        'dist-tags': {},
        versions: Object.fromEntries(versions),
      })
    }),
  )
}
