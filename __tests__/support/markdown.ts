import { readFileSync } from 'node:fs'

export function codeBlocks(path, language) {
  return Array.from(
    readFileSync(path, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
    ([, code]) => code,
  )
}

/** The rows, as lists of cells, of the first table after a heading. */
export function tableUnder(path, heading) {
  const [, section] = readFileSync(path, 'utf8').split(`# ${heading}\n`)
  const lines = /(^\|.*\n)+/m.exec(section)[0].trim().split('\n').slice(2)
  return lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )
}
