// Runs a row of the manual that has the columns "Tags so far" and "Result". A code span gets its meaning from the word before it.
//
//   Tags so far   Commits, parted by commas: `v1` [and `v2`] [on `branch`] [from `start`] [with `path` at 1.2.3]
//   You push      A tag.
//   You check     tag `v1`, version `1.2.3`, `path` at 1.2.3, or a pull request [into `branch`] with such a file
//   From          `branch`, a branch from `start`, or the commit of `tag`
//   With          `input: value`, and further files. All of these may stand in "You check" too.
//   Result        Up to a colon: the status, every warning, perhaps the scheme, after `previous tag`, as `own tag`
import { posix } from 'node:path'
import { KINDS } from '../../src/rules/status.js'
import { check } from '../learning/project.js'

const SCHEMES = ['semver', 'loose', 'pep440', 'natural']

const CONTENTS = {
  'package.json': (name, version) => JSON.stringify({ name, version }),
  'pyproject.toml': (name, version) => `[project]\nname = "${name}"\nversion = "${version}"\n`,
  'pom.xml': (name, version) => `<project><artifactId>${name}</artifactId><version>${version}</version></project>\n`,
  'pubspec.yaml': (name, version) => `name: ${name}\nversion: ${version}\n`,
  'Project.toml': (name, version) => `name = "${name}"\nuuid = "0"\nversion = "${version}"\n`,
  DESCRIPTION: (name, version) => `Package: ${name}\nVersion: ${version}\n`,
  'go.mod': (name) => `module example.com/${name}\n`,
  'hacs.json': (name) => JSON.stringify({ name }),
}

/** Each code span, with the word before it and the version after it. */
function spansOf(text) {
  return Array.from(text.matchAll(/(?:(\w+) )?`([^`]+)`(?: at (\d[\w.+-]*))?/g), ([, word = '', code, version]) => ({
    word,
    code,
    version,
  }))
}

function read(text) {
  const found = { files: {}, inputs: {}, words: {}, tags: [] }
  for (const { word, code, version = '0.0.0' } of spansOf(text)) {
    const [, input, value] = /^([a-z-]+): '?(.*?)'?$/.exec(code) ?? []
    const { dir, base } = posix.parse(code)
    if (input) found.inputs[input.replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = value
    else if (base in CONTENTS) found.files[code] = CONTENTS[base](posix.basename(dir) || 'app', version)
    else if (['tag', 'version', 'on', 'from', 'of', 'into'].includes(word)) found.words[word] = code
    else found.tags.push(code)
  }
  return found
}

function historyOf(cell) {
  return cell.split(', ').map((text) => {
    const { tags, files, words } = read(text)
    return { tags: tags.join(' '), files, on: words.on ?? 'main', from: words.from }
  })
}

export async function runExample(row) {
  const asked = row['You check'] ?? `tag ${row['You push']}`
  const { files, inputs, words, tags: branches } = read([asked, row.From, row.With].join('; '))
  const { tag, version, from, of, into = 'main' } = words
  const isPull = asked.includes('pull request')
  const branch = isPull || from ? 'topic' : (words.on ?? branches[0] ?? 'main')

  const history = historyOf(row['Tags so far'])
  if (of) history.find(({ tags }) => tags.split(' ').includes(of)).tags += ` ${tag}`
  else history.push({ tags: tag ?? '', files, on: branch, from: from ?? (isPull ? into : undefined) })

  const result = await check(history, { branch, tag, version, base: isPull ? `origin/${into}` : undefined, ...inputs })
  const folder = posix.dirname(Object.keys(files)[0] ?? '')
  return result.packages.find(({ directory }) => directory === folder) ?? result
}

/** What the row says of its result, under the result's own names. */
export function claimsOf(row) {
  const [{ code: status }, ...spans] = spansOf(row.Result.replace(/(?<=^(?:[^`]|`[^`]*`)*): .*/, ''))
  const claims = { status, warnings: [] }
  for (const { word, code } of spans) {
    if (word === 'after') claims.previousTag = code
    else if (word === 'as') claims.tag = code
    else if (SCHEMES.includes(code)) claims.scheme = code
    else if (KINDS[code]?.level === 'warning') claims.warnings.push(code)
    else throw new Error(`The result names "${code}", which cannot be checked.`)
  }
  return claims
}

export function outcomeOf(result) {
  return { ...result, warnings: result.findings.filter(({ level }) => level === 'warning').map(({ id }) => id) }
}
