/** The HTTP server: metrics, the live page, and posted faults. May use live.model. */
package org.troupe.monitoring.internal.live.http;
