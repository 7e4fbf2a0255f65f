package dev.rotamaton.web;

import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads query parameters, and refuses a wrong one with the values that it may take. */
public final class Parameters {
    private static final Pattern WHOLE = Pattern.compile("[0-9]{1,9}");
    private static final Pattern DECIMAL = Pattern.compile("[0-9]{1,9}(\\.[0-9]+)?");

    private Parameters() {}

    public static int wholeNumber(String name, String text, int min, int max) {
        if (WHOLE.matcher(text).matches()) {
            int value = Integer.parseInt(text);
            if (min <= value && value <= max) {
                return value;
            }
        }
        throw wrong(name, text, "a whole number from " + min + " to " + max);
    }

    public static Duration seconds(String name, String text, int max) {
        if (DECIMAL.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            if (value <= max) {
                return Duration.ofMillis(Math.round(value * 1000));
            }
        }
        throw wrong(name, text, "a number of seconds from 0 to " + max);
    }

    /** The choice whose text matches, in any letter case. */
    public static <T> T oneOf(String name, String text, T[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> wrong(name, text, "one of " + Arrays.toString(choices)));
    }

    public static Refusal wrong(String name, String text, String expected) {
        return Refusal.ofParameter(name, "Set '%s' to %s, not '%s'.".formatted(name, expected, text));
    }
}
