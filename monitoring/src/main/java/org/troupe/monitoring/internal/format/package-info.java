/** Numbers, tables and CSV as text. Uses no other package of Troupe. */
package org.troupe.monitoring.internal.format;
