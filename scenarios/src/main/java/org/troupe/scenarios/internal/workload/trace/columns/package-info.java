/** What a trace's columns hold, as told from its header, units and first rows. May use text. */
package org.troupe.scenarios.internal.workload.trace.columns;
