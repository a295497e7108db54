/** CCEP: caching and eviction priorities. May use baseline.popularity, wire and the plug-in API. */
package org.troupe.strategies.internal.scheme.ccep;
