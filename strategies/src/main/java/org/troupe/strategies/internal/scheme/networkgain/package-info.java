/**
 * NetworkGain and AdaptiveGain: the routers, leaders and roots that make and follow a plan of
 * copies. May use its plan package, community, eviction, popularity and the plug-in API.
 */
package org.troupe.strategies.internal.scheme.networkgain;
