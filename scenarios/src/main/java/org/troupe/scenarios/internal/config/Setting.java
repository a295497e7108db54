package org.troupe.scenarios.internal.config;

/**
 * A value as the user wrote it.
 *
 * @param origin where, such as {@code exodus.conf:12} or {@code --set}
 */
public record Setting(String text, String origin) {}
