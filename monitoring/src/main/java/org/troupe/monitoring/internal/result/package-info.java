/** What one run measured, and its JSON form. Uses no other package of Troupe. */
package org.troupe.monitoring.internal.result;
