package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.rule.Wording;
import java.time.Month;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cell that names a month and nothing else, such as "March", "2027-03" or "Mar 27". */
public record MonthLabel(int month, @Nullable Integer year) {
    private static final int LONGEST = 20;

    public static Optional<MonthLabel> of(String typed) {
        String text = typed.length() > LONGEST ? "" : Words.plain(typed).replaceFirst("^(20\\d\\d-\\d\\d)-01$", "$1");
        long words = Words.of(text).stream()
                .filter(word -> !word.matches("\\d+|[年月년월]|de"))
                .count();
        Optional<Integer> year = Titles.yearIn(text);
        return Titles.monthsIn(text)
                .findFirst()
                .filter(month -> words <= 1
                        && (year.isPresent() || WrittenDate.parse(text).isEmpty()))
                .map(month -> new MonthLabel(month, year.orElse(null)));
    }

    /** One of its days, as a cell would give it. {@code otherYear} counts if it has none, and may be empty. */
    public Content date(String day, String otherYear) {
        return Content.of(
                (day + " " + Wording.capitalised(Words.key(Month.of(month).name())) + " "
                                + Objects.toString(year, otherYear))
                        .strip());
    }
}
