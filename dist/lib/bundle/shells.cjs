// Stands in for the parts of @actions/core and @actions/github that Version Ratchet does not use.
// It holds just what they touch while they load.
/* global exports */
exports.Context = class Context {}
exports.HttpClient = class HttpClient {
  getAgent() {}
  getAgentDispatcher() {}
}
exports.paginateRest = function paginateRest() {}
exports.restEndpointMethods = function restEndpointMethods() {}
