export const DIALECTS = ['npm', 'cargo', 'go-version', 'blang', 'phar-io'];
