/** The built-in maps. May use common, config and topology.model. */
package org.troupe.scenarios.internal.topology.generate;
