export const DIALECTS = ['npm', 'cargo', 'go-version', 'blang', 'phar-io'] as const

/** The ecosystem whose syntax and rules a range follows. */
export type Dialect = (typeof DIALECTS)[number]
