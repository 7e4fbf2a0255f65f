package dev.rotamaton.format.sheet;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The names of weekdays and months in common European languages, in full or cut short, as {@link Words#plain}. */
final class CalendarWords {
    private static final List<List<String>> WEEKDAYS = languages("""
            mondays tuesdays wednesdays thursdays fridays saturdays sundays
            montag dienstag mittwoch donnerstag freitag samstag sonntag
            maandag dinsdag woensdag donderdag vrijdag zaterdag zondag
            lundi mardi mercredi jeudi vendredi samedi dimanche
            lunes martes miercoles jueves viernes sabado domingo
            lunedi martedi mercoledi giovedi venerdi sabato domenica
            segunda-feira terca-feira quarta-feira quinta-feira sexta-feira sabado domingo
            mandag tisdag onsdag torsdag fredag lordag sondag
            mandag tirsdag onsdag torsdag fredag lørdag søndag
            """);
    private static final List<List<String>> MONTHS = languages("""
            january february march april may june july august september october november december
            januar februar marz april mai juni juli august september oktober november dezember
            janner feber mrz april mai juni juli august september oktober november dezember
            januari februari maart april mei juni juli augustus september oktober november december
            januari februari mrt april maj juni juli augusti september oktober november december
            janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre
            enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
            gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
            janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro
            januar februar marts april maj juni juli august september oktober november desember
            """);

    private CalendarWords() {}

    /** All that the word can mean, the likeliest first: "ma" is Monday in Dutch and Tuesday in French. */
    static List<DayOfWeek> weekdays(String word) {
        return WEEKDAYS.stream()
                .flatMap(language -> weekday(word, language).stream())
                .distinct()
                .toList();
    }

    /** Reads the names of weekdays in one language if there is one that has them all. */
    static List<DayOfWeek> inOneLanguage(List<String> words) {
        for (List<String> language : WEEKDAYS) {
            List<DayOfWeek> days = words.stream()
                    .flatMap(word -> weekday(word, language).stream())
                    .toList();
            if (days.size() == words.size()) {
                return days;
            }
        }
        return words.stream().map(word -> weekdays(word).get(0)).toList();
    }

    /** From 1; or 0 if the word is no month, or could be two. */
    static int month(String word) {
        int[] months = MONTHS.stream()
                .flatMapToInt(language -> matches(word, 3, language))
                .distinct()
                .toArray();
        return months.length == 1 ? months[0] + 1 : 0;
    }

    private static Optional<DayOfWeek> weekday(String word, List<String> language) {
        int[] days = matches(word.equals("weds") ? "wed" : word, 2, language).toArray();
        return days.length == 1 ? Optional.of(DayOfWeek.of(days[0] + 1)) : Optional.empty();
    }

    private static IntStream matches(String word, int shortest, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i -> word.length() >= shortest && names.get(i).startsWith(word));
    }

    private static List<List<String>> languages(String table) {
        return table.lines().map(line -> List.of(line.split(" "))).toList();
    }
}
