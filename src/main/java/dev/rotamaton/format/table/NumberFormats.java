package dev.rotamaton.format.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a number of a workbook as its style shows it: as a date, a time, a number with leading zeros, or plainly. */
final class NumberFormats {
    private static final int MOST_STYLES = 100_000;
    private static final int LONGEST_CODE = 255;
    private static final int DATE = -1;
    private static final int TIME = -2;
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int LAST_SERIAL = 2_958_465;
    private static final MathContext SHOWN = new MathContext(15);
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-8]");
    private static final Pattern BUILT_IN_TIME = Pattern.compile("1[89]|2[01]|3[235]|4[5-7]");

    /** For each style {@link #DATE}, {@link #TIME}, or the least number of digits. */
    private final List<Integer> styles = new ArrayList<>();

    private final LocalDate epoch;
    private final Allowance allowance;

    NumberFormats(boolean from1904, Allowance allowance) {
        this.epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        this.allowance = allowance;
    }

    void read(Xml xml) {
        Map<String, Integer> custom = new HashMap<>();
        String section = "";
        while (xml.nextWithin(0)) {
            String id = xml.attribute("numFmtId");
            if (xml.depth() == 2) {
                section = xml.name();
            } else if (section.equals("numFmts")) {
                custom.put(allowance.keep(id), kindOf(xml.attribute("formatCode")));
            } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                styles.add(custom.getOrDefault(id, builtIn(id)));
            }
            if (styles.size() > MOST_STYLES) {
                throw InvalidFileException.tooLarge("it has more than " + MOST_STYLES + " styles");
            }
        }
    }

    Content content(String value, int style) {
        double number = parse(value);
        if (!Double.isFinite(number)) {
            return error("#NUM!");
        }
        int kind = style >= 0 && style < styles.size() ? styles.get(style) : 0;
        if (kind < 0 && number >= 0 && number <= LAST_SERIAL) {
            long minutes = Math.round(number * MINUTES_A_DAY);
            if (kind == TIME) {
                return allowance.text(String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60));
            }
            return date(epoch.atStartOfDay().plusMinutes(minutes).toString());
        }
        String digits =
                BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
        return allowance.verbatim(Content.Kind.NUMBER, "0".repeat(Math.max(0, kind - digits.length())) + digits);
    }

    Content error(String shown) {
        return allowance.verbatim(Content.Kind.ERROR, shown);
    }

    Content date(String iso) {
        return allowance.verbatim(Content.Kind.DATE, iso.replaceFirst("T00:00[:0.]*Z?$", ""));
    }

    private static double parse(String value) {
        try {
            return Double.parseDouble(value);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static int builtIn(String id) {
        if (BUILT_IN_DATE.matcher(id).matches()) {
            return DATE;
        }
        return BUILT_IN_TIME.matcher(id).matches() ? TIME : 0;
    }

    private static int kindOf(String code) {
        String bare = code.length() > LONGEST_CODE
                ? ""
                : LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (bare.contains("d") || bare.contains("y") || bare.contains("mmm")) {
            return DATE;
        }
        if (bare.contains("h") || bare.contains("s")) {
            return TIME;
        }
        return bare.matches("0+") ? bare.length() : 0;
    }
}
