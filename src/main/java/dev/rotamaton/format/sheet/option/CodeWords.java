package dev.rotamaton.format.sheet.option;

import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Common words in the cells of rosters. No layout depends on them: they tip a doubtful case and save a question. */
public final class CodeWords {
    private static final Set<String> OFF = Words.listed(
            "off, day off, days off, off duty, off day, week off, weekly off, folgas, time off, free, rest, rest day, none, frei, vrij, repos, libre, descanso, folga, riposo, ledig, wolne, volno, liber, nghi, راحة, libur, หยุด, 例假, выходной, 休, 休み, 休日, 비번, 公休, 休息, 휴무");
    private static final Set<String> LEAVE = Words.listed(
            "leave, holiday, holidays, vacation, sick, sickness, maternity, absent, away, abwesend, afwezig, urlaub, ferien, krank, verlof, vakantie, ziek, conge, conges, maladie, vacaciones, ferias, ferie, malattia, urlop, dovolena, concediu, إجازة, congedo, izin, phep, cuti, 特休, отпуск, 有給, 有休, 年休, 年假, 假期, 休假, 휴가, 연차");
    private static final Set<String> ADJECTIVES =
            Words.listed("off, free, rest, none, nghi, leave, holiday, vacation, sick, maternity, urlaub, 休日, 假期");
    private static final Set<String> SHORT_FOR_OFF =
            Set.of("d/o", "do", "r/o", "closed", "fermé", "вых", "вих", "rd", "rdo", "wo", "w/o", "0", "/", ".");
    private static final Set<String> SHORT_FOR_LEAVE = Set.of("al", "a/l", "pto", "vl", "annual", "vac", "hol", "hols");
    private static final Set<String> OFTEN_LEAVE =
            Set.of("pl", "cl", "sl", "ml", "lop", "loa", "cp", "rtt", "uw", "l4");
    private static final Set<String> SHIFTS = Words.listed(
            "early, late, day, days, night, nights, morning, afternoon, evening, am, pm, shift, call, oncall, duty, open, close, lunch, dinner, fruh, spat, nacht, fruhdienst, spatdienst, nachtdienst, dienst, matin, soir, nuit, manana, tarde, noche, manha, noite, mattina, pomeriggio, notte, turno, nat, natt, dag, aften, kveld, kvall, ochtend, avond, pagi, siang, malam, 早番, 遅番, 日勤, 夜勤, 早班, 中班, 晚班, 夜班, 白班");
    private static final Set<String> MARKS =
            Set.of("x", "o", "1", "y", "yes", "true", "ja", "si", "sim", "oui", "✓", "✔", "○", "〇", "◯", "●", "×", "*");
    private static final Set<String> DENIALS = Set.of("0", "no", "false", "nein", "nee", "non", "-");

    private static final Pattern FOOTNOTE = Pattern.compile("\\*$");
    private static final Pattern AFTERTHOUGHT = Pattern.compile("(?s) \\d+$| [-–] .*|: .*");
    private static final Pattern VOID = Pattern.compile(
            "(?:cancel|reject|rejeit|rechaz|refus|declin|denied|deneg|withdrawn|an+ul+[ae]|abgelehnt|storn|afgewezen|rifiut)\\p{L}{0,5}|not approved|却下|已?取消|已?拒绝");

    private static final Pattern AVAILABLE = Pattern.compile(
            "\\b(un|in|not |no |non |nao |nicht |niet )?(?:availab|disponib|disponiv|verfugbar|beschikbaar)\\p{L}*");

    private CodeWords() {}

    public static boolean meansOff(String text) {
        return CellValues.isNothing(text) || OFF.contains(Words.letters(text.replaceAll("(?<=.)\\(.*\\)", "")));
    }

    /** As "annual leave" does, but not "holiday cover". */
    public static boolean meansLeave(String text) {
        List<String> words = phrase(text);
        return !words.isEmpty() && LEAVE.contains(words.get(words.size() - 1));
    }

    /** The words outside brackets, if they are few enough to name one thing. */
    private static List<String> phrase(String text) {
        List<String> words = Words.of(text.replaceAll("\\(.*\\)", ""));
        return words.size() <= 3 ? words : List.of();
    }

    /** Of what a legend says of a code. */
    public static boolean describesOff(String said) {
        return OFF.contains(Words.letters(said)) || describes(said, OFF);
    }

    public static boolean describesLeave(String said) {
        return describes(said, LEAVE);
    }

    /** The noun ends "comp off" and begins "repos hebdomadaire", but "off site" is work. */
    private static boolean describes(String said, Set<String> nouns) {
        List<String> words = phrase(said);
        return !words.isEmpty()
                && (nouns.contains(words.get(words.size() - 1))
                        || (nouns.contains(words.get(0)) && !ADJECTIVES.contains(words.get(0)))
                        || nouns.stream()
                                .anyMatch(noun -> noun.length() > 1
                                        && Words.isDense(noun)
                                        && words.get(0).startsWith(noun)));
    }

    public static boolean mayMeanOff(String text) {
        return meansOff(text)
                || SHORT_FOR_OFF.contains(FOOTNOTE.matcher(Words.key(text)).replaceFirst(""));
    }

    /** Also with a count or a remark after it, as in "AL 3" and "sick - was on nights". */
    public static boolean mayMeanLeave(String text) {
        String head = AFTERTHOUGHT.matcher(text).replaceFirst("");
        return meansLeave(head) || SHORT_FOR_LEAVE.contains(Words.key(head));
    }

    public static boolean mentionsOff(String text) {
        return meansOff(text)
                ? !CellValues.isNothing(text)
                : Words.of(text).stream().anyMatch(OFF::contains);
    }

    public static boolean mentionsLeave(String text) {
        return Words.of(text).stream().anyMatch(LEAVE::contains);
    }

    /** Too short to be sure of: "CL" is casual leave, or the closing shift. */
    public static boolean isOftenLeave(String text) {
        return OFTEN_LEAVE.contains(Words.key(text));
    }

    /** Whether it says that a request or a shift has come to nothing. */
    public static boolean meansVoid(String text) {
        return VOID.matcher(Words.plain(text)).matches();
    }

    public static boolean asksApproval(String heading) {
        return Words.letters(heading).matches("(?:is)?(?:approved|genehmigt|aprobado|aprovado|approuve)");
    }

    public static boolean isAbsence(String text) {
        return mayMeanOff(text) || mayMeanLeave(text);
    }

    /** Whether it is one of the given shifts, has times, or is called like a shift. */
    public static boolean isLikeShift(String text, SheetOptions options) {
        String key = Words.key(text);
        return options.shifts().stream()
                        .anyMatch(shift -> Words.key(shift.id()).equals(key)
                                || Words.key(shift.label()).equals(key))
                || ClockSpan.within(text).isPresent()
                || ClockSpan.isTime(text)
                || Words.of(text).stream().anyMatch(SHIFTS::contains);
    }

    /** Whether it says in so many words that someone can work, or cannot. */
    public static Optional<Boolean> availability(String text) {
        Matcher said = AVAILABLE.matcher(Words.plain(text));
        return said.matches() ? Optional.of(said.group(1) == null) : Optional.empty();
    }

    /** The same of a heading, which may have other words too. */
    public static Optional<Boolean> availabilityIn(String heading) {
        return AVAILABLE
                .matcher(String.join(" ", Words.of(heading)))
                .results()
                .findFirst()
                .map(said -> said.group(1) == null);
    }

    /** A tick or its opposite. */
    public static boolean isMark(String text) {
        return MARKS.contains(Words.key(text)) || isDenial(text);
    }

    public static boolean isDenial(String text) {
        return DENIALS.contains(Words.key(text));
    }
}
