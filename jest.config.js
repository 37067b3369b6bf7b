export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/.build'],
  setupFiles: ['<rootDir>/__tests__/support/environment.ts'],
  globalSetup: '<rootDir>/__tests__/support/scratch-setup.js',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: { rootDir: '.' } }] },
  testTimeout: 60_000,
  maxWorkers: 3,
}
