/**
 * From a map to a network: consumers, sources and link settings. May use common, config, text,
 * topology.generate, topology.io and topology.model.
 */
package org.troupe.scenarios.internal.topology.build;
