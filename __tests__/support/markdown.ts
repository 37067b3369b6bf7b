import { readFileSync } from 'node:fs'

export function codeBlocks(path, language) {
  return Array.from(
    readFileSync(path, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
    ([, code]) => code,
  )
}

function tablesIn(text) {
  return (text.match(/(^\|.*\n)+/gm) ?? []).map((table) => {
    const cellsOf = (line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim())
    const [columns, , ...rows] = table.trim().split('\n').map(cellsOf)
    return { columns, rows }
  })
}

/** The rows, as lists of cells, of the first table after a heading. */
export function tableUnder(path, heading) {
  const [, section] = readFileSync(path, 'utf8').split(`# ${heading}\n`)
  return tablesIn(section)[0].rows
}

/** The rows of all tables that have the column, each as an object with the columns for keys. */
export function rowsWith(path, column) {
  return tablesIn(readFileSync(path, 'utf8'))
    .filter(({ columns }) => columns.includes(column))
    .flatMap(({ columns, rows }) => rows.map((cells) => Object.fromEntries(columns.map((key, at) => [key, cells[at]]))))
}
