/** The state of a run or a sweep that the server shows. May use counters and result. */
package org.troupe.monitoring.internal.live.model;
