// What one command alone needs.
import { once } from '../memory/memory.js'

export const loadRanges = once(() => import('./range-operand.js'))

/** Node 20 has only its slowest optimiser, which on a short run of much code costs more than it saves. */
export async function optimiseLess(): Promise<void> {
  if (process.versions.node.startsWith('20.')) (await import('node:v8')).setFlagsFromString('--no-turbo-inlining')
}
