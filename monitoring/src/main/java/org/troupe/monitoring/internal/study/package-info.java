/** What a sweep or a paper varies, draws and claims. Uses no other package of Troupe. */
package org.troupe.monitoring.internal.study;
