// Drops the types for Jest. The compiler is loaded only for a file that Jest has not cached: it would make every
// worker larger, and a larger process takes longer to start each git.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { compilerOptions, typescript } from '../../scripts/bundle/transpile.js'

const RECIPE = ['tsconfig.json', 'package.json', new URL(import.meta.url)].map((file) => readFileSync(file)).join()

export default {
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha1').update([RECIPE, path, instrument, source].join('\0')).digest('hex'),
  process(source, fileName) {
    const ts = typescript()
    const options = { ...compilerOptions(), rootDir: undefined, module: ts.ModuleKind.ES2022, sourceMap: true }
    const made = ts.transpileModule(source, { fileName, compilerOptions: options, reportDiagnostics: true })
    if (made.diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(made.diagnostics, ts.createCompilerHost(options)))
    return { code: made.outputText, map: { ...JSON.parse(made.sourceMapText), sources: [fileName] } }
  },
}
