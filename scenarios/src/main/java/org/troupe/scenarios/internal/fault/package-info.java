/**
 * Listed and random faults, resolved against a network. May use common, config and topology.model.
 */
package org.troupe.scenarios.internal.fault;
