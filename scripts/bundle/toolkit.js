// What the bundle leaves out of @actions/core and @actions/github. Each of these imports gets shells.cjs instead.
export const REPLACED = [
  // Two HTTP clients. src/repository/github/ brings its own `fetch`, and loading undici would triple a run's cost.
  'undici',
  '@actions/http-client',
  // A table of every endpoint, and paging that takes a cut-off reply for an empty list.
  '@octokit/plugin-rest-endpoint-methods',
  '@octokit/plugin-paginate-rest',
  // @actions/github's `context`, which on import reads the event's file, and could print or throw in the library's host.
  './context.js',
  // Parts of @actions/core that are not called, and that load node:crypto, node:child_process and node:fs/promises.
  './file-command.js',
  './oidc-utils.js',
  './platform.js',
  './summary.js',
]
