import type { Draft } from '../repository/github-tags.js';
import { type Finding } from '../rules/finding.js';
import type { Scheme } from '../version/version.js';
import type { Context } from './context.js';
/** The highest draft. Its tag is made only when it is published. */
export declare function findDraft({ sources, settings, isIgnored, findings }: Context, scheme: Scheme): Promise<Draft>;
/** A backport is told by the run's commit, while the draft's tag will be made on its target. */
export declare function warnOfTarget({ target }: Draft, { sources, run }: Context): Promise<Finding[]>;
