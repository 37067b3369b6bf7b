// What one command alone needs.
import { once } from '../memory/memory.js'

export const loadRanges = once(() => import('./range-operand.js'))

/**
 * Node 20 has only its slowest optimiser, which on a short run of much code costs more than it saves. The flags are set
 * while git is waited for: once they are, Node compiles its own modules anew.
 */
export async function optimiseLess(): Promise<void> {
  if (!process.versions.node.startsWith('20.')) return
  await new Promise(setImmediate)
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString('--no-turbo-inlining --max-optimized-bytecode-size=400')
}
