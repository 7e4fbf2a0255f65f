package dev.rotamaton.solver;

import java.util.Locale;

/** A way of searching. */
public enum Method {
    AUTO,
    SEGMENT,
    HAMMING,
    REROUTE,
    FLOW;

    /** The name in requests and results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
