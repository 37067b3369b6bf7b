// What the check of one good tag does not need. project/on-demand.ts has the reason.
export const onDemand = {
  advice: () => import('../rules/advice.js'),
  gates: () => import('../project/gates.js'),
  words: () => import('../report/findings.js'),
}
