// XML, and the formats that are written in it.
export * from '../data/xml.js'
export * from '../data/maven.js'
export * from '../data/msbuild.js'
