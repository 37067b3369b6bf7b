import { onDemand } from '../project/on-demand.js';
import { once } from '../project/once.js';
const loadAdvice = once(() => import('../rules/advice.js'));
const loadGates = once(() => import('../project/gates.js'));
const loadWords = once(() => import('../report/findings.js'));
/** What a replay will need, to be loaded while git reads the history. */
export async function loadForReplay() {
    await Promise.all([loadWords(), onDemand.prefix()]);
}
export async function advise(version, verdict, facts, triesBackports) {
    return (await loadAdvice()).advise(version, verdict, facts, triesBackports);
}
export async function gatesOf({ settings }) {
    return settings.branches.length > 0 || settings.signed ? (await loadGates()).GATES : [];
}
export async function wordsFor(outcome) {
    return outcome.findings.length === 0 ? [] : (await loadWords()).wordFindings(outcome);
}
