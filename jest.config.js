const support = (name) => `<rootDir>/__tests__/support/${name}`

export default {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: ['<rootDir>/__tests__/real/'],
  testEnvironment: support('jest-environment.js'),
  testSequencer: support('jest-sequencer.js'),
  setupFiles: [support('environment.ts')],
  globalSetup: support('scratch-setup.js'),
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': support('jest-transform.js') },
  testTimeout: 60_000,
  maxWorkers: 4,
}
