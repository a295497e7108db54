/** Caching by clusters and popularity. May use eviction, graph, popularity and the plug-in API. */
package org.troupe.strategies.internal.scheme.clusterpopularity;
