// Loading code is most of what a run costs, and the usual run is of a good tag. What that does not need is loaded here.
export const onDemand = {
  constraint: () => import('../options/constraint.js'),
  drafts: () => import('./draft.js'),
  prefix: () => import('./learning/prefix.js'),
  scheme: () => import('./learning/scheme.js'),
  files: () => import('./version-files.js'),
  fileProposals: () => import('./file-proposals.js'),
  packages: () => import('./packages/proposals.js'),
  ownManifests: () => import('./packages/own-manifests.js'),
  changes: () => import('./changes.js'),
  chained: () => import('./chained.js'),
  goModule: () => import('./go-module.js'),
  base: () => import('./base.js'),
}
