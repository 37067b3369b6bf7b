import type { Claim } from './claim.js';
import type { Context } from './context.js';
/** Why the claim is not checked, as a sentence, if it is not. */
export declare function reasonToSkip(claim: Claim, context: Context): Promise<string | undefined>;
