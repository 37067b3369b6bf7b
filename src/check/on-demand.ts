// Loading code is much of what a run costs, and the usual run is of a good tag. What that does not need is loaded
// here.
import { once } from '../memory/memory.js'

export const onDemand = {
  constraint: once(() => import('../options/constraint.js')),
  drafts: once(() => import('../proposals/draft.js')),
  files: once(() => import('./file-steps.js')),
  learning: once(() => import('./learning.js')),
  go: once(() => import('../agreement/go-module.js')),
  gates: once(() => import('../commit/gates.js')),
  advice: once(() => import('../rules/advice.js')),
  words: once(() => import('../report/findings.js')),
}
