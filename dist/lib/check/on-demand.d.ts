import type { Context } from '../project/context.js';
import type { Gate } from '../project/gates.js';
import type { Outcome } from '../report/outcome.js';
import type { WordedFinding } from '../report/result.js';
import type { Advice } from '../rules/advice.js';
import type { Facts, Verdict } from '../rules/verdict.js';
import type { Version } from '../version/version.js';
/** What a replay will need, to be loaded while git reads the history. */
export declare function loadForReplay(): Promise<void>;
export declare function advise(version: Version, verdict: Verdict, facts: Facts, triesBackports: boolean): Promise<Advice>;
export declare function gatesOf({ settings }: Context): Promise<readonly Gate[]>;
export declare function wordsFor(outcome: Outcome): Promise<WordedFinding[]>;
