package dev.rotamaton.testing;

/** Job requests whose fate is known. */
public final class Requests {
    public static final String EASY_PROBLEM = """
            {"type": "rotating", "teams": 4, "shifts": [{"id": "d"}, {"id": "n"}],
             "demand": [{"shift": "d", "count": 1}, {"shift": "n", "count": 1}],
             "rules": [{"type": "stretch", "of": ["d", "n"], "min": 2, "max": 5},
                       {"type": "forbid", "sequence": ["n", "d"]}]}""";

    public static final String EASY = "{\"name\": \"Süd 🌙 <b>'3'\", \"problem\": " + EASY_PROBLEM + "}";

    /** Runs until it is stopped. */
    public static final String ENDLESS = hopeless(600);

    private Requests() {}

    /** Seven shifts cannot be split into runs of three, which a local search never finds out. */
    public static String hopeless(int seconds) {
        return """
                {"problem": {"type": "rotating", "teams": 5, "shifts": [{"id": "d"}],
                             "demand": [{"shift": "d", "count": 1}],
                             "rules": [{"type": "stretch", "of": "d", "min": 3, "max": 3}]},
                 "solver": {"method": "segment", "timeLimitSeconds": %d}}""".formatted(seconds);
    }
}
