// A check, in order: options, proposals, and for each of those the steps to a verdict; then the report.
import { readSettings, tokenIn } from '../options/settings.js';
import { contextOf } from '../project/context.js';
import { findProposals } from '../project/proposal.js';
import { gather, reportAll, reportHalt } from './outcome.js';
import { runSteps } from './steps.js';
/** Of more packages than this, the later ones get advice that costs no request. */
const MOST_ADVISED_IN_FULL = 10;
/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export async function check(options, run, open) {
    let manner = { token: tokenIn(options), warnOnly: false };
    try {
        const settings = readSettings(options);
        manner = { ...manner, warnOnly: settings.warnOnly };
        const context = await contextOf(settings, run, open(settings));
        const proposals = await findProposals(context);
        const outcomes = [];
        for (const start of proposals.proposed) {
            const { proposal } = start;
            const depth = outcomes.length < MOST_ADVISED_IN_FULL ? 'full' : 'plain';
            outcomes.push(proposal ? await gather(start, (note) => runSteps(proposal, context, note, depth)) : start);
        }
        return await reportAll(outcomes, proposals, manner);
    }
    catch (error) {
        return reportHalt(error, manner);
    }
}
