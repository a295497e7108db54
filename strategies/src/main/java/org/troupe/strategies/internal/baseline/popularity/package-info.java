/**
 * Baselines that decide by measured popularity, one file each. May use eviction, graph, popularity,
 * wire and the plug-in API.
 */
package org.troupe.strategies.internal.baseline.popularity;
