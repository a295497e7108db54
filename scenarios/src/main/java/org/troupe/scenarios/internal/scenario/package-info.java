/**
 * A whole scenario, as written and as resolved against its files. May use any package that does not
 * use it.
 */
package org.troupe.scenarios.internal.scenario;
