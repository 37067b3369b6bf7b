// The five dialects of ranges serve one command alone.
import { once } from '../memory/memory.js'

export const loadRanges = once(() => import('./range-operand.js'))
