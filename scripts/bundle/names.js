// The names of the bundle's files. They follow from the paths of the modules inside, so there is no list to keep.
import { relative } from 'node:path'

/** The package that a module belongs to, or `undefined` for one of ours. A leading NUL marks a plugin's helper. */
export function packageOf(id) {
  const [, folder, name] = /^\0?(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(id.replaceAll('\\', '/')) ?? []
  return name === undefined ? undefined : { folder, name }
}

function nameOf(id, root) {
  const name = packageOf(id)?.name ?? relative(root, id).replace(/\.js$/, '')
  return name.replace('@', '').replace(/[\\/]/g, '-')
}

/**
 * `import('./manifest/data/cargo.js')` loads manifest-data-cargo.js. Code that several such files need is kept once,
 * under the name of its topmost module, which is the last to run: manifest-data-toml.js.
 */
export function chunkName({ facadeModuleId, moduleIds }, root) {
  const top = facadeModuleId ?? moduleIds.findLast((id) => !id.startsWith('\0'))
  return top === undefined ? 'commonjs-helpers.js' : `${nameOf(top, root)}.js`
}
