// The steps of a check, in order: options, proposal, facts, verdict, report. Each takes values and returns one.
import { readSettings, tokenIn } from '../options/settings.js';
import { holdAgainstFiles, holdAgainstTag, readProposal } from '../project/agreement.js';
import { contextOf } from '../project/context.js';
import { weighDoubts } from '../project/doubts.js';
import { historyOf } from '../project/history.js';
import { onDemand as project } from '../project/on-demand.js';
import { findProposal } from '../project/proposal.js';
import { describeSeries, findBase, findReleases } from '../project/releases.js';
import { findSeries } from '../project/series.js';
import { findSkip } from '../project/skip.js';
import { isUnchangedFrom, judge } from '../rules/verdict.js';
import { onDemand } from './on-demand.js';
import { gather, noted, report, reportHalt } from './outcome.js';
async function* steps(proposal, context) {
    const { series } = yield* noted({ series: findSeries(proposal, context), findings: [] });
    const { skip } = yield* noted(findSkip(proposal, series, context));
    if (skip)
        return;
    const { version, underCheck } = yield* noted(readProposal(proposal, series));
    if (!version)
        return yield describeSeries({ proposal, series, underCheck }, context);
    const candidate = { proposal, series, version, underCheck };
    yield holdAgainstTag(candidate, context);
    yield holdAgainstFiles(candidate, context);
    const { base } = yield* noted(findBase(candidate, context));
    // A change that may leave the version alone passes whatever the tags are.
    const needsTags = !(context.policy.unchanged === 'pass' && isUnchangedFrom(base, version));
    const listing = yield* noted(findReleases(candidate, needsTags, context));
    const facts = { ...listing, base, policy: context.policy, history: historyOf(candidate, listing.tags, context) };
    const verdict = await judge(version, facts);
    if (needsTags)
        yield weighDoubts(candidate, listing, verdict, context);
    if (proposal.draft && verdict.survey.above && context.policy.backports === 'auto')
        yield (await project.drafts()).warnOfTarget(proposal.draft, context);
    yield { verdict, findings: verdict.refusals };
    if (verdict.refusals.length > 0)
        yield { advice: await (await onDemand.advice()).advise(version, verdict, facts), findings: [] };
}
/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export async function check(options, run, open) {
    let manner = { token: tokenIn(options), warnOnly: false };
    try {
        const settings = readSettings(options);
        manner = { ...manner, warnOnly: settings.warnOnly };
        const context = await contextOf(settings, run, open(settings));
        const found = await findProposal(context);
        return await report(await gather(found, steps(found.proposal, context)), manner);
    }
    catch (error) {
        return reportHalt(error, manner);
    }
}
