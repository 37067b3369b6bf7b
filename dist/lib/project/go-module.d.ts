import { type Step } from '../rules/finding.js';
import type { Candidate } from './agreement.js';
import type { Context } from './context.js';
/** `tag` is the one that the version has or would get. Only where `version-file` asks for it is a misfit a refusal. */
export declare function holdAgainstGoModule({ proposal, version }: Candidate, tag: string, context: Context): Promise<Step>;
