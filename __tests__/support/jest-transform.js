// ts-jest, loaded only for a file that Jest has not cached: with the compiler it makes every worker larger, and a
// larger process takes longer to start each git.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const RECIPE = ['tsconfig.json', 'package.json', new URL(import.meta.url)].map((file) => readFileSync(file)).join()

let tsJest

export default {
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha1').update([RECIPE, path, instrument, source].join('\0')).digest('hex'),
  process(source, path, options) {
    const { TsJestTransformer } = createRequire(import.meta.url)('ts-jest')
    tsJest ??= new TsJestTransformer({ useESM: true, tsconfig: { rootDir: '.' } })
    return tsJest.process(source, path, options)
  },
}
