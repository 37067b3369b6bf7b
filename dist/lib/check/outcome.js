// From the values that the steps return to one outcome, and from that to the result.
import { ManifestError } from '../manifest/error.js';
import { InputError } from '../options/error.js';
import { resultOfSeveral } from '../report/packages.js';
import { resultOf } from '../report/result.js';
import { RepositoryError } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
import { wordsFor } from './on-demand.js';
/** Whatever was thrown, as the finding that the check could not run. */
function haltOf(error) {
    if (error instanceof Halted)
        return error.finding;
    const isFailure = error instanceof InputError || error instanceof RepositoryError || error instanceof ManifestError;
    return isFailure ? { id: 'error', why: 'failure', failure: error } : { id: 'error', why: 'bug', error };
}
/** A step that throws ends the check, and what the earlier ones returned is still reported. */
export async function gather(start, run) {
    const steps = [start];
    try {
        await run((step) => (steps.push(step), step));
    }
    catch (error) {
        steps.push({ findings: [haltOf(error)] });
    }
    return Object.assign({}, ...steps, { findings: steps.flatMap(({ findings }) => findings) });
}
async function report(outcome, manner) {
    return resultOf(outcome, await wordsFor(outcome), manner);
}
export async function reportAll(outcomes, { packages, findings }, manner) {
    const [only = { findings }] = outcomes;
    const named = async (outcome) => {
        const { name = '', directory = '' } = outcome.package ?? {};
        return { name, directory, ...(await report(outcome, manner)) };
    };
    if (packages !== 'several') {
        const result = await report({ ...only, findings: [...only.findings, ...findings] }, manner);
        return packages === 'one' ? { ...result, packages: [await named(only)] } : result;
    }
    return resultOfSeveral(await report({ findings }, manner), await Promise.all(outcomes.map(named)));
}
/** The result of a check that stopped before it had a version to look at. */
export function reportHalt(error, manner = { token: '', warnOnly: false }) {
    return report({ findings: [haltOf(error)] }, manner);
}
