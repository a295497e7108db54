/** CCEP: caching and eviction priorities. May use eviction and the plug-in API. */
package org.troupe.strategies.internal.scheme.ccep;
