// Loading code is much of what a run costs, and the usual run is of a good tag. What is large, or needs a large package,
// is loaded here when it is needed.
import { once } from '../commit/once.js'

export const onDemand = {
  constraint: once(() => import('../options/constraint.js')),
  gates: once(() => import('../commit/gates.js')),
  fromFiles: once(() => import('../proposals/from-files.js')),
  base: once(() => import('../baseline/base.js')),
  ownManifests: once(() => import('../agreement/own-manifests.js')),
  words: once(() => import('../report/findings.js')),
}
