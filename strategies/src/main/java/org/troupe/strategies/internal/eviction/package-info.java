/**
 * The eviction policies, one file each. May use citation, eviction.future, eviction.slots,
 * popularity, the scenarios' cache and workload.model, and the plug-in API.
 */
package org.troupe.strategies.internal.eviction;
