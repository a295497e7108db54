/** How objects are cut into segments and fetched. May use common, config and workload.model. */
package org.troupe.scenarios.internal.transport;
