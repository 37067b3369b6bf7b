import type { ManifestError } from '../../manifest/error.js';
import type { Context } from '../context.js';
import type { Proposal, Proposals, Proposed } from '../proposal.js';
import { type Place } from '../version-files.js';
/** `undefined` where the root is the one package, or there is none. `without` tells why the root holds no version. */
export declare function proposePackages(start: Proposal, place: Place, root: Proposed | undefined, without: readonly ManifestError[], context: Context): Promise<Proposals | undefined>;
