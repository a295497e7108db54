/**
 * What a run needs of any workload: its names and its requests. Uses no other package of Troupe.
 */
package org.troupe.scenarios.internal.workload.model;
