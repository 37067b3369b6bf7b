// The steps of a check, in order. The action, the CLI and the library all call `check`.
// The usual check is of a good tag. What that does not need is imported on demand, as loading is most of its cost.
import { ifReadable } from '../repository/repository.js';
import { sentences, warning } from '../rules/finding.js';
import { survey } from '../rules/survey.js';
import { isUnchangedFrom, judge } from '../rules/verdict.js';
import { Version } from '../version/version.js';
import { eventWarnings, fileDisagreements, readClaim, tagDisagreements, tagUnderCheck } from './agreement.js';
import { auditReleases } from './audit.js';
import { findClaim, readFiles } from './claim.js';
import { openContext } from './context.js';
import { findingOf } from './error.js';
import { historyOf } from './history.js';
import { findReleases, NO_RELEASES } from './releases.js';
import { resultOf } from './result.js';
import { readSettings, tokenIn } from './settings.js';
import { reasonToSkip } from './skip.js';
async function readPolicy(settings) {
    if (settings.constraint === '')
        return { ...settings, range: undefined };
    const { readConstraint } = await import('./constraint.js');
    return { ...settings, range: readConstraint(settings.constraint, settings.constraintDialect) };
}
/** Only a version that was read from a file has a version before the change. */
async function findBase(version, { files, series, source }, context) {
    if (files)
        return (await import('./base.js')).readBase({ version, files, series }, context);
    if (context.settings.base !== '') {
        context.findings.push(warning('unused-input', `"base" was not used, as the version comes from ${source} and not from a file.`, 'Leave "base" out.'));
    }
    return undefined;
}
/** With no version to judge, the outputs can still name the latest release. */
async function describeSeries(claim, context, outcome) {
    const known = await ifReadable(findReleases(claim, outcome.underCheck, context));
    if (!known)
        return;
    const around = survey(known.releases, undefined);
    outcome.known = known;
    outcome.verdict = { status: 'ok', baseline: around.highest?.version, previous: around.highest, survey: around };
}
/** The refusals, each at the line that holds the version, and the first with the version to choose instead. */
async function explain(version, claim, verdict, facts) {
    const [first, ...rest] = verdict.refusals;
    if (!first)
        return [];
    const { advise } = await import('../rules/advice.js');
    const mayMeanTag = first.id === 'duplicate' && claim.kind === 'input' && claim.tag === '' && Boolean(verdict.survey.same?.tag);
    const cure = sentences(await advise(version, verdict, first.id, facts), mayMeanTag && 'To check that tag itself, pass it as "tag".', first.cure);
    const place = claim.files?.versions[0];
    return [{ ...first, cure }, ...rest].map((finding) => place ? { ...finding, file: place.file, line: place.line } : finding);
}
async function checkVersion(version, claim, policy, context, outcome) {
    const { run, findings } = context;
    const underCheck = (outcome.underCheck = tagUnderCheck(claim, version));
    if (run.tag && run.tag.name === underCheck)
        findings.push(...eventWarnings(run.tag, version));
    findings.push(...tagDisagreements(claim, version, context));
    const files = claim.files ?? (context.namedFiles.length > 0 ? await readFiles(context, claim.tag) : undefined);
    if (files)
        findings.push(...fileDisagreements(claim, version, files));
    const base = (outcome.base = await findBase(version, claim, context));
    // A change that may leave the version alone passes whatever the tags are. They then serve only the outputs.
    const isExempt = policy.unchanged === 'pass' && isUnchangedFrom(base, version);
    const finding = findReleases(claim, underCheck, context);
    const known = (outcome.known = isExempt ? ((await ifReadable(finding)) ?? NO_RELEASES) : await finding);
    const joinsBase = run.pull !== undefined || claim.files !== undefined;
    const facts = {
        releases: known.releases,
        base,
        policy,
        history: historyOf({ tags: known.tags, underCheck, joinsBase }, context),
    };
    const verdict = await judge(version, facts);
    if (!isExempt) {
        await auditReleases(claim, known, { underCheck, previous: verdict.previous?.version, isEmpty: !verdict.survey.highest }, context);
    }
    if (claim.draft && verdict.survey.above && policy.backports === 'auto') {
        findings.push(...(await (await import('./draft.js')).warnOfTarget(claim.draft, context)));
    }
    outcome.verdict = verdict;
    findings.push(...(await explain(version, claim, verdict, facts)));
}
async function runSteps(options, run, outcome) {
    const settings = (outcome.settings = readSettings(options));
    const policy = await readPolicy(settings);
    const context = openContext(settings, run, outcome.findings);
    const claim = (outcome.claim = await findClaim(context));
    if (claim.kind === 'tag')
        outcome.underCheck = claim.tag;
    outcome.skipped = await reasonToSkip(claim, context);
    if (outcome.skipped !== undefined)
        return;
    const version = readClaim(claim);
    if (version instanceof Version) {
        outcome.version = version;
        return checkVersion(version, claim, policy, context, outcome);
    }
    outcome.findings.push(version);
    return describeSeries(claim, context, outcome);
}
/** @internal `options` is checked here, so a caller may pass whatever its user typed. */
export async function check(options, run) {
    const outcome = { findings: [] };
    try {
        await runSteps(options, run, outcome);
    }
    catch (error) {
        outcome.findings.push(findingOf(error));
    }
    return resultOf(outcome, tokenIn(options));
}
/** The whole check. It prints nothing and never rejects: a check that could not run has the status `error`. */
export function checkRelease(options = {}) {
    return check(options, {});
}
