/**
 * CPCache: edge routers that ask a designated node. May use baseline.classic, graph, wire and the
 * plug-in API.
 */
package org.troupe.strategies.internal.scheme.cpcache;
