require('./lib/bundle/index.js').action()
