import { type CheckOptions } from './options.js';
export interface AuditOptions extends Omit<CheckOptions, 'version' | 'tag' | 'previousVersion' | 'base'> {
    /** Check only so many of the latest tags. The earlier ones still count as releases. */
    readonly last?: number | string | undefined;
}
