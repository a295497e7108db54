/**
 * NetworkGain: a plan of copies, made in rounds at each region's root. May use community, eviction,
 * popularity and the plug-in API.
 */
package org.troupe.strategies.internal.scheme.networkgain;
