/** What actors count while a run goes on. Uses no other package of Troupe. */
package org.troupe.monitoring.internal.counters;
