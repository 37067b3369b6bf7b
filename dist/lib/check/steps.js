// From one proposal to its verdict. Each step takes values and returns its own, with what it found.
import { holdAgainstEvent, holdAgainstFiles, holdAgainstGo, holdAgainstTag, readProposal, } from '../project/agreement.js';
import { weighDoubts } from '../project/doubts.js';
import { findSeries } from '../project/learning/series.js';
import { namePackage } from '../project/naming.js';
import { confirmTag, describeSeries, findBase, findFacts } from '../project/releases.js';
import { skipInSeries, skipUnread } from '../project/skip.js';
import { isExempt, judge } from '../rules/verdict.js';
import { advise, gatesOf } from './on-demand.js';
export async function runSteps(proposal, context, note, depth) {
    if (note(skipUnread(proposal, context)).skip)
        return;
    await confirmTag(proposal.tag, context);
    const found = note(await findSeries(proposal, context));
    const { series } = found;
    if (note(await skipInSeries(proposal, series, context)).skip)
        return;
    const { version, underCheck } = note(readProposal(proposal, found));
    if (!version)
        return note(await describeSeries({ proposal, series, underCheck }, context));
    const candidate = { proposal, series, version, underCheck };
    note(holdAgainstEvent(candidate, context));
    note(holdAgainstTag(candidate, context));
    const { found: own } = note(await holdAgainstFiles(candidate, context));
    const { base } = note(await findBase(candidate, context));
    const compared = note(await findFacts(candidate, base, context));
    const verdict = await judge(version, compared.facts);
    if (!isExempt(base, version, context.policy))
        note(await weighDoubts(candidate, compared, verdict, context));
    note({ verdict, findings: [...verdict.refusals, ...verdict.warnings] });
    if (depth !== 'status' && verdict.refusals.length > 0)
        note({ advice: await advise(version, verdict, compared.facts, depth === 'full'), findings: [] });
    note(await holdAgainstGo(candidate, depth === 'status' ? undefined : verdict, context));
    // What is already released, or left alone, is no release that a gate could stop.
    for (const gate of verdict.status === 'unchanged' ? [] : await gatesOf(context))
        note(await gate(candidate, compared.tags, context));
    return depth !== 'status' && note(await namePackage(candidate, own, context));
}
