/**
 * From a scenario to a plan: plug-ins, parameters, and all other set-up. May use failure and the
 * other modules.
 */
package org.troupe.emulator.internal.plan;
