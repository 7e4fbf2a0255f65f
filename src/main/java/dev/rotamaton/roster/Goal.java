package dev.rotamaton.roster;

/** Something to make as good as possible, before the penalty of soft rules. */
public enum Goal {
    FEWEST_TEAMS,
    /** Saturday and Sunday both off. */
    MOST_FREE_WEEKENDS
}
