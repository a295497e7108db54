package org.troupe.scenarios.internal.sweep;

import java.util.List;

/** Every combination of the axes' values, repeated. The axes are in the order written. */
public record SweepSpec(int repeats, List<SweepAxis> axes) {}
