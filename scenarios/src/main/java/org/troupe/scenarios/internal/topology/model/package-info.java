/** Maps and networks as immutable graphs. May use text. */
package org.troupe.scenarios.internal.topology.model;
