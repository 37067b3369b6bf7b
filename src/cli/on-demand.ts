// The five dialects of ranges serve one command alone.
import { once } from '../commit/once.js'

export const loadRanges = once(() => import('./range-operand.js'))
