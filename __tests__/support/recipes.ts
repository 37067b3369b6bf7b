import { readFileSync } from 'node:fs'
import { codeBlocks } from './markdown.js'

const SECTIONS = readFileSync('docs/recipes.md', 'utf8').split(/^## /m).slice(1)

/** The first block of code in `language` under each heading of docs/recipes.md that has one. */
export function recipes(language) {
  const block = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm')
  const titled = SECTIONS.map((section) => [section.split('\n')[0], block.exec(section)?.[1]])
  return Object.fromEntries(titled.filter(([, code]) => code))
}

/** Every workflow that the manual prints, by its title. */
export const WORKFLOWS = {
  ...Object.fromEntries(
    codeBlocks('README.md', 'yaml').map((text, index) => [index ? `README ${index + 1}` : 'README', text]),
  ),
  ...recipes('yaml'),
}
