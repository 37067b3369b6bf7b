export declare const DIALECTS: readonly ["npm", "cargo", "go-version", "blang", "phar-io"];
/** The ecosystem whose syntax and rules a range follows. */
export type Dialect = (typeof DIALECTS)[number];
