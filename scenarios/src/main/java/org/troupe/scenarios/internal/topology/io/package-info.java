/** One reader for each map format, and the GraphML writer. May use text and topology.model. */
package org.troupe.scenarios.internal.topology.io;
