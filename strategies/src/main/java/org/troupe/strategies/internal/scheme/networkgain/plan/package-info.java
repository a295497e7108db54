/**
 * What a root works out in a round, with the regions and the messages that it works from. May use
 * community and the plug-in API.
 */
package org.troupe.strategies.internal.scheme.networkgain.plan;
