// For `npm run test:real`, which makes the namespace and the scratch folder.
import config from './jest.config.js'

export default {
  ...config,
  testMatch: ['<rootDir>/__tests__/real/*.test.ts'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/__tests__/real/isolation.js',
  testTimeout: 120_000,
  maxWorkers: 2,
}
