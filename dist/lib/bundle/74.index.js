"use strict";
exports.id = 74;
exports.ids = [74];
exports.modules = {

/***/ 9074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tunnelThrough: () => (/* binding */ tunnelThrough)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1792);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9476);
/* harmony import */ var _route_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2400);




function credentialsOf({ username, password }) {
    if (username === '' && password === '')
        return {};
    const pair = `${(0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(username)}:${(0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(password)}`;
    return { 'proxy-authorization': `Basic ${Buffer.from(pair).toString('base64')}` };
}
function openTunnel(protocol, proxy, target, signal) {
    const { host, port } = (0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .c)(proxy.url);
    const path = `${target.hostname}:${(0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .c)(target).port}`;
    const headers = { host: path, connection: 'keep-alive', ...credentialsOf(proxy.url) };
    const servername = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 0 ? host : '';
    const options = { method: 'CONNECT', host, port, servername, path, headers, agent: false, signal };
    return new Promise((resolve, reject) => {
        const request = protocol.request(options);
        request.on('connect', ({ statusCode = 0 }, socket) => {
            if (statusCode >= 200 && statusCode < 300) {
                resolve(socket);
            }
            else {
                socket.destroy();
                reject((0,_route_error_js__WEBPACK_IMPORTED_MODULE_3__/* .proxyRefusal */ .vd)(statusCode, proxy.url, proxy.variable, path));
            }
        });
        request.on('error', (error) => {
            reject((0,_route_error_js__WEBPACK_IMPORTED_MODULE_3__/* .connectionFault */ .x$)(error, 'the proxy', proxy.url, proxy.variable));
        });
        request.end();
    });
}
async function tunnelThrough(proxy, agent, target) {
    const protocol = await (0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .protocolOf */ .A)(proxy.url);
    const connector = agent;
    const secure = connector.createConnection.bind(agent);
    connector.createConnection = (options, done = () => undefined) => {
        openTunnel(protocol, proxy, target, options.tunnelSignal)
            .then((socket) => (target.protocol === 'https:' ? secure({ ...options, socket }) : socket))
            .then((socket) => {
            done(null, socket);
        }, done);
    };
}


/***/ })

};
;