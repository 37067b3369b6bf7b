import { type Member, type Package } from '../packages/package.js';
import type { Evidence, PrefixChoice } from './series.js';
/**
 * A series that has its very name needs no proof. A higher one is taken only if the package was released under it: the
 * bare tags of packages that are released together, or a shorter or a later name.
 */
export declare function memberPrefix(own: Package, evidence: Evidence): Promise<PrefixChoice | undefined>;
/** For a package that is in no series. It is held against its base alone. */
export declare function prefixLikeSiblings(member: Member, evidence: Evidence): PrefixChoice;
