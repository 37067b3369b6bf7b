import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'
import { noCircle } from './scripts/lint/no-circle.js'

/** The folders of src/, from the top. A folder imports only from rows below its own. */
const LAYERS = [
  ['action', 'cli'],
  ['check'],
  ['report'],
  ['agreement', 'baseline'],
  ['proposals'],
  ['conventions'],
  ['commit'],
  ['packages'],
  ['options', 'repository'],
  ['rules'],
  ['manifest'],
  ['range'],
  ['version'],
  ['text', 'memory'],
]

/** What each folder may import from outside the project. A folder that is not listed may import nothing. */
const PACKAGES = {
  action: ['node:.*', '@actions/core'],
  cli: ['node:.*'],
  report: ['node:path'],
  agreement: ['node:path'],
  baseline: ['node:path'],
  proposals: ['node:path'],
  conventions: ['node:path'],
  packages: ['node:path'],
  rules: ['minimatch'],
  repository: ['node:.*', '@actions/github'],
  manifest: ['node:path', 'node:vm', 'jsonc-parser', 'smol-toml', 'yaml', '@rgrove/parse-xml'],
  version: ['@renovatebot/pep440/.*'],
}
const EDGES = ['action', 'cli', 'repository']
/** The only files that load code on demand. */
const SEAMS = ['src/*/on-demand.ts', 'src/manifest/**', 'src/repository/**']

function importRules(folder, row) {
  const above = [...LAYERS.slice(0, row + 1).flat(), 'index'].filter((other) => other !== folder)
  const forbidden = [
    {
      regex: `^(\\.\\./)+(${above.join('|')})(/|\\.js$)`,
      message: 'Imports point down the layout: see CONTRIBUTING.md.',
    },
    { regex: `^(?!\\.|(${(PACKAGES[folder] ?? []).join('|')})$)`, message: `src/${folder} may not use this package.` },
  ]
  const dynamic = forbidden.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message,
  }))
  const files = [`src/${folder}/**`]
  const environment = { object: 'process', property: 'env', message: 'Only the entries read the environment.' }
  const onDemand = { selector: 'ImportExpression', message: 'Load it through an on-demand.ts.' }
  return [
    {
      files,
      rules: {
        'no-restricted-imports': ['error', { patterns: forbidden }],
        'no-restricted-syntax': ['error', ...dynamic],
        'no-restricted-globals': ['error', 'console', 'fetch', ...(EDGES.includes(folder) ? [] : ['process'])],
        'no-restricted-properties': row === 0 ? 'off' : ['error', environment],
      },
    },
    { files, ignores: SEAMS, rules: { 'no-restricted-syntax': ['error', onDemand] } },
  ]
}

export default defineConfig(
  { ignores: ['dist', '.build', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: {
        Buffer: 'readonly',
        console: 'readonly',
        URL: 'readonly',
        performance: 'readonly',
        process: 'readonly',
      },
    },
  },
  {
    files: ['src/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { imports: { rules: { 'no-circle': noCircle } } },
    rules: {
      'imports/no-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  LAYERS.flatMap((folders, row) => folders.flatMap((folder) => importRules(folder, row))),
)
