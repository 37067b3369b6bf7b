import type { Scheme } from '../version/version.js';
import type { Context } from './context.js';
/** The tag name of the highest draft. That tag is made only when the draft is published. */
export declare function findDraft({ sources, settings, isIgnored, findings }: Context, scheme: Scheme): Promise<string>;
