/**
 * The requests that a store will get, for a bound. May use the plug-in API, and the scenarios'
 * cache, common and workload.model.
 */
package org.troupe.strategies.internal.eviction.future;
