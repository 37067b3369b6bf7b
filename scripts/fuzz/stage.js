// Runs before the fuzzer, whose targets import the modules of src/ one by one, from .build/src/.
import { transpile } from '../bundle/transpile.js'

transpile()
