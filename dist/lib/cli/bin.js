#!/usr/bin/env node
process.exitCode = 2
require('../bundle/index.js').command()
