package org.troupe.scenarios.internal.sweep;

import java.util.List;

/** A key that a sweep varies. Each value is text that works as {@code KEY=VALUE}. */
public record SweepAxis(String key, List<String> values) {}
