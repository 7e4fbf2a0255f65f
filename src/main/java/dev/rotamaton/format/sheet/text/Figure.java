package dev.rotamaton.format.sheet.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many people a cell of demand asks for. */
public record Figure(int min, int max) {
    public static final int OPEN = Integer.MAX_VALUE;
    public static final Figure NOBODY = new Figure(0, 0);
    public static final Figure ANY = new Figure(0, OPEN);

    private static final int LONGEST = 40;
    private static final String NUMBER = "(\\d[\\d.,]*?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + " ?(?:-|to|bis|\\.\\.\\.?) ?" + NUMBER);
    private static final Pattern AT_LEAST =
            Pattern.compile(NUMBER + " ?(?:\\+|or more)|(?:>=|≥|min\\.?|at least) ?" + NUMBER);
    private static final Pattern AT_MOST =
            Pattern.compile(NUMBER + " or (?:less|fewer)|(?:<=|≤|max\\.?|at most|up to) ?" + NUMBER);

    public static Optional<Figure> parse(String typed) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Words.plain(typed);
        Matcher parts = RANGE.matcher(text);
        if (parts.matches()) {
            return CellValues.whole(parts.group(1))
                    .flatMap(min -> CellValues.whole(parts.group(2)).map(max -> new Figure(min, max)));
        }
        if (parts.usePattern(AT_LEAST).matches()) {
            return bound(parts).map(min -> new Figure(min, OPEN));
        }
        if (parts.usePattern(AT_MOST).matches()) {
            return bound(parts).map(max -> new Figure(0, max));
        }
        return text.equals("any") || text.equals("*")
                ? Optional.of(ANY)
                : CellValues.whole(text).map(count -> new Figure(count, count));
    }

    private static Optional<Integer> bound(Matcher parts) {
        return CellValues.whole(parts.group(1) == null ? parts.group(2) : parts.group(1));
    }
}
