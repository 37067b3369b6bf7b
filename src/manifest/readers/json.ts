// JSON, and the formats that are written in it.
export * from '../data/json.js'
export * from '../data/extension.js'
export * from '../data/json-companions.js'
