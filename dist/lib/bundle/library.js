exports.library = require('./index.js').library()
