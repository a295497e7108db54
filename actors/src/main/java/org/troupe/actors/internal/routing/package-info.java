/** Routes over the map, worked out as far as they are used. May use the modules below. */
package org.troupe.actors.internal.routing;
