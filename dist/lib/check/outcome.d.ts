import type { Finding } from '../rules/finding.js';
import type { Base } from '../rules/order-findings.js';
import type { Verdict } from '../rules/verdict.js';
import type { Version } from '../version/version.js';
import type { Claim } from './claim.js';
import type { Known } from './releases.js';
import type { Settings } from './settings.js';
/** What a check has learnt so far. The steps fill it in, so that a check that stops halfway still reports that much. */
export interface Outcome {
    readonly findings: Finding[];
    settings?: Settings;
    claim?: Claim;
    /** Why the claim was not checked. */
    skipped?: string | undefined;
    version?: Version;
    underCheck?: string | undefined;
    base?: Base | undefined;
    known?: Known;
    /** Its refusals are among the findings. */
    verdict?: Omit<Verdict, 'refusals'>;
}
