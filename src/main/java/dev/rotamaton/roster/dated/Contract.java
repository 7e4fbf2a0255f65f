package dev.rotamaton.roster.dated;

import dev.rotamaton.roster.PostedRule;
import java.util.List;

/** Rules that several employees share. Their fair shares are in proportion to {@code share}, such as 0.6 for three days in five. */
public record Contract(String id, double share, List<PostedRule> rules) {}
