package dev.rotamaton.format.sheet.option;

import dev.rotamaton.format.sheet.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The codes of a table whose cells only say yes or no. */
public final class Ticks {
    /** Elsewhere these are shifts or days off. */
    private static final List<Set<String>> YES_AND_NO =
            List.of(Set.of("y", "n"), Set.of("○", "×"), Set.of("〇", "×"), Set.of("◯", "×"));

    private static final Set<Set<String>> STROKES = Set.of(Set.of("/"), Set.of("\\"), Set.of("√"));

    private final boolean paired;

    private Ticks(boolean paired) {
        this.paired = paired;
    }

    /** Empty if any code says more. */
    public static Optional<Ticks> of(Stream<String> codes) {
        Set<String> keys = codes.map(Words::key).collect(Collectors.toSet());
        boolean paired = YES_AND_NO.contains(keys);
        return paired || STROKES.contains(keys) || keys.stream().allMatch(CodeWords::isMark)
                ? Optional.of(new Ticks(paired))
                : Optional.empty();
    }

    public boolean denies(String code) {
        return CodeWords.isDenial(code) || (paired && (code.equalsIgnoreCase("n") || code.equals("×")));
    }
}
