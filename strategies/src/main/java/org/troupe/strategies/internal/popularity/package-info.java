/** Ways to count requests that several schemes and policies share. May use the plug-in API. */
package org.troupe.strategies.internal.popularity;
