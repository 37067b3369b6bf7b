// Manifests, and small repositories of several packages.
import { checkRelease } from '../../src/index.js'
import { digest } from '../runs/job.js'
import { cloneOf, makeOrigin } from '../support/repository.js'

/** The version is on line 3 of each. */
export const npm = (name, version, more) => JSON.stringify({ name, version, ...more }, undefined, 2)
export const chart = (name, version) => `apiVersion: v2\nname: ${name}\nversion: ${version}\n`
export const crate = (name, version, more = '') => `[package]\nname = "${name}"\nversion = "${version}"\n${more}`
export const python = (name, version, more = '') => `[project]\nname = "${name}"\nversion = "${version}"\n${more}`
export const dart = (name, version, more = '') => `name: ${name}\ndescription: A kit\nversion: ${version}\n${more}`

export const root = (version = '1.0.0', more = {}) => ({
  'package.json': npm('root', version, { private: true, workspaces: ['packages/*'], ...more }),
})
export const member = (name, version, more) => ({
  [`packages/${name}/package.json`]: npm(`@acme/${name}`, version, more),
})
export const charted = (name, version) => ({ [`charts/${name}/Chart.yaml`]: chart(name, version) })
export const touching = (...paths) => Object.fromEntries(paths.map((path) => [path, `A change to ${path}\n`]))
export const many = (count, files) => Object.assign({}, ...Array.from({ length: count }, (_, n) => files(n)))

export const WORKSPACE = {
  tags: '@acme/ui@2.0.0 @acme/api@7.0.0',
  files: {
    ...root(),
    ...member('api', '7.0.0'),
    ...member('ui', '2.0.0'),
    ...member('site', '0.0.0', { private: true }),
    'packages/api/index.js': 'The first line of the API\n',
  },
}

/** The library, in a clone of the last commit. */
export async function checkClone(history, { workingDirectory = '.', ...options } = {}) {
  const clone = cloneOf(makeOrigin([history].flat()))
  return digest(await checkRelease({ workingDirectory: `${clone}/${workingDirectory}`, tagsFrom: 'local', ...options }))
}
