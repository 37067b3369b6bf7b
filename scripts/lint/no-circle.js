// An ESLint rule: no file may reach itself through imports, be they of values, of types, or loaded on demand.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const known = new Map()

function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }))
}

function targetsOf(file) {
  if (!known.has(file)) known.set(file, existsSync(file) ? importsIn(file, readFileSync(file, 'utf8')) : [])
  return known.get(file).map(({ target }) => target)
}

/** The shortest chain of imports from `start` to `goal`, if there is one. */
function routeBetween(start, goal) {
  const routes = new Map([[start, [start]]])
  for (const [file, route] of routes) {
    if (file === goal) return route
    for (const target of targetsOf(file)) if (!routes.has(target)) routes.set(target, [...route, target])
  }
  return undefined
}

export const noCircle = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const route = routeBetween(target, filename)?.map((file) => relative(cwd, file))
        if (route)
          report({ loc: sourceCode.getLocFromIndex(pos), message: `A circle of imports: ${route.join(' > ')}.` })
      }
    },
  }),
}
