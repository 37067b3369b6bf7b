// Python's manifests, which refer to each other and to its modules.
export * from '../data/pyproject.js'
export * from '../data/setup-cfg.js'
export * from '../code/setup-py.js'
export * from '../code/python.js'
