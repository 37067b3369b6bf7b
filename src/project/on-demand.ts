// Loading code is most of what a run costs, and the usual run is of a good tag. What that does not need is loaded here.
import { once } from './once.js'

export const onDemand = {
  constraint: once(() => import('../options/constraint.js')),
  drafts: once(() => import('./draft.js')),
  prefix: once(() => import('./learning/prefix.js')),
  scheme: once(() => import('./learning/scheme.js')),
  files: once(() => import('./version-files.js')),
  fileProposals: once(() => import('./file-proposals.js')),
  package: once(() => import('./packages/package.js')),
  packages: once(() => import('./packages/proposals.js')),
  ownManifests: once(() => import('./packages/own-manifests.js')),
  changes: once(() => import('./changes.js')),
  chained: once(() => import('./chained.js')),
  goModule: once(() => import('./go-module.js')),
  base: once(() => import('./base.js')),
}
