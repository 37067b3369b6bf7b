// TOML, and the formats that are written in it.
export * from '../data/toml.js'
export * from '../data/cargo.js'
export * from '../data/toml-locks.js'
