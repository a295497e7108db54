/**
 * Limits that use knowledge which no router has. May use community, eviction, the generated
 * workload and the plug-in API.
 */
package org.troupe.strategies.internal.bound;
