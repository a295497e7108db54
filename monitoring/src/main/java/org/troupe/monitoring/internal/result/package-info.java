/** What one run measured, and its JSON form. May use counters. */
package org.troupe.monitoring.internal.result;
