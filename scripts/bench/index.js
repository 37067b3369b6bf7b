// Measures the built product, as ratios within one run. Exits 1 if a target is missed or an answer is wrong.
// Usage: npm run bench [-- core|action|growth|packages|audit|fetch ...]. ACTION_NODE names a Node 24 binary to measure.
import { cpus } from 'node:os'

const PARTS = ['core', 'action', 'growth', 'packages', 'audit', 'fetch']
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS
if (chosen.some((part) => !PARTS.includes(part))) {
  console.error(`Name some of: ${PARTS.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const part of chosen) {
  const { title, measure } = await import(`./${part}.js`)
  console.log(`\n${title}`)
  for await (const { name, figure, holds } of measure()) {
    console.log(`  ${holds === undefined ? '    ' : holds ? 'ok  ' : 'MISS'} ${name.padEnd(32)} ${figure}`)
    if (holds === false) process.exitCode = 1
  }
}
