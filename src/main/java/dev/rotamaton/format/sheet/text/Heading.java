package dev.rotamaton.format.sheet.text;

import dev.rotamaton.format.table.Content;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column holds. Tables are found by their content; these words only tell apart columns that look alike. The
 * first is the name, by which the option {@code columns} gives it to any column.
 */
public enum Heading {
    ID("id, employee, employee id, employee no, employee number, staff, staff id, staff no, staff number, person,"
            + " personalnummer, mitarbeiter, matricule"),
    TEAM("team, week, line, row, crew, woche, equipe"),
    NAME("name, full name, employee name, staff name, nom, nombre, naam, nome, namn, navn"),
    FIRST_NAME("first name, given name, forename, vorname, prenom"),
    LAST_NAME("last name, surname, family name, nachname"),
    SHIFT("shift, shifts, shift id, schicht, dienst, poste, turno"),
    DAY("day, date, weekday, tag, datum, jour, fecha, tanggal, tarih, дата, 日付, 日期, 날짜"),
    SKILL("skill, skills, qualification, qualifications"),
    ACTIVITY("activity, activities, task"),
    UNDER_WEIGHT("under weight, weight under, weight for under, under"),
    OVER_WEIGHT("over weight, weight over, weight for over, over"),
    WEIGHT("weight, wish weight"),
    CONTRACT("contract, vertrag, contrat"),
    SHARE("share, fte, wte"),
    LEAVE("leave, leave dates, annual leave, holiday, holidays, vacation, urlaub, conges"),
    LEAVE_FROM("leave from, leave start"),
    LEAVE_TO("leave to, leave end, leave until, to, until"),
    PAID_HOURS("paid hours, leave hours"),
    PAID_MINUTES("paid minutes"),
    UNAVAILABLE("unavailable"),
    TIME_OFF("time off, off, day off, days off, wish off"),
    WANT("want, wants, wish, wishes, request, requests, prefer, prefers"),
    AVOID("avoid, avoids"),
    ON("on, wish dates, wish date, wish days, dates, when"),
    TOTAL("total, totals, sum, summe, gesamt, totaal, totale, cover, count, 計, 合計, 合计"),
    REMARK("notes, note, remarks, remark, comments, comment"),
    WORKLOAD("hours, nights, weekends, target hours, hours balance, cost"),
    START("start, first day"),
    END("end, last day"),
    MIN("min"),
    MAX("max"),
    SKIP("skip");

    /** Words that say as much among others, as in "shift_date" or "Emp No". The first that fits counts. */
    private static final List<Map.Entry<Heading, Set<String>>> HINTS = List.of(
            hint(
                    REMARK,
                    "notes, note, remarks, comments, comment, events, bemerkung, observ, remarque, opmerking, bijzonderheden, ovrigt, uwagi, catatan, примечани, 行事, 備考, 备注, 비고"),
            hint(START, "start, from, begin, beginn, von, du, dal, debut, inicio, inizio, desde, 開始, 开始"),
            hint(END, "end, return, retorno, to, until, finish, ende, bis, au, fin, fim, fine, hasta, 終了, 结束"),
            hint(DAY, "date, day, weekday, datum, fecha, data, dia, 日付, 日期, 날짜"),
            hint(MIN, "min, minimum"),
            hint(MAX, "max, maximum"),
            hint(
                    TOTAL,
                    "total, totals, summe, gesamt, required, requirement, req, need, needed, headcount, 人数, count, demand, 合計, 合计, 합계, итого"),
            hint(SHIFT, "shift, duty, schicht, dienst, turno, vakt, смена, シフト, 勤務, 班次, 근무"),
            hint(
                    SKILL,
                    "skill, role, grade, position, qualif, rolle, funktion, cargo, puesto, job, designation, categoria, 職種"),
            hint(TEAM, "team, week, group, department, dept, unit, ward, location, site"),
            hint(FIRST_NAME, "first, firstname, vorname, prenom"),
            hint(LAST_NAME, "last, lastname, surname, nachname, apellido, cognome"),
            hint(NAME, "name, nom, nombre, nome, naam, namn, navn, nama, 氏名, 名前, 姓名, 이름, 성명, фио, имя"),
            hint(
                    ID,
                    "employe, emp, staff, person, worker, nurse, doctor, agent, who, username, assigne, mitarbeit, emplead, funcionari"));

    private static final int LONGEST = 40;
    private static final Pattern IN_BRACKETS = Pattern.compile("\\(.*\\)");
    private static final Map<String, Heading> BY_LETTERS = new HashMap<>();

    static {
        for (Heading heading : values()) {
            Arrays.stream(heading.words.split(",")).forEach(word -> BY_LETTERS.put(Words.letters(word), heading));
        }
    }

    private final String words;

    Heading(String words) {
        this.words = words;
    }

    public static Optional<Heading> of(Content content) {
        return of(content.text());
    }

    /** A hint in brackets is ignored. */
    public static Optional<Heading> of(String text) {
        return text.isEmpty() || text.length() > LONGEST
                ? Optional.empty()
                : Optional.ofNullable(BY_LETTERS.get(
                        Words.letters(IN_BRACKETS.matcher(Words.key(text)).replaceAll(""))));
    }

    /** As {@link #of}, but a word among others is enough. */
    public static Optional<Heading> suggestedBy(String text) {
        List<String> words = text.length() > LONGEST
                ? List.of()
                : Stream.concat(Words.of(text).stream(), Stream.of(Words.letters(text)))
                        .toList();
        Optional<Heading> exact = of(text).filter(heading -> heading != LEAVE_FROM && heading != LEAVE_TO);
        return exact.or(() -> HINTS.stream()
                .filter(hint -> words.stream()
                        .anyMatch(word -> hint.getValue().contains(word)
                                || hint.getValue().stream()
                                        .anyMatch(part ->
                                                (part.length() > 5 || Words.isDense(part)) && word.contains(part))))
                .map(Map.Entry::getKey)
                .findFirst());
    }

    private static Map.Entry<Heading, Set<String>> hint(Heading heading, String words) {
        return Map.entry(heading, Words.listed(words));
    }

    public boolean isSuggestedBy(Content content) {
        return suggestedBy(content.text()).equals(Optional.of(this));
    }

    public boolean heads(Content content) {
        return of(content).equals(Optional.of(this));
    }

    @Override
    public String toString() {
        return words.substring(0, (words + ",").indexOf(','));
    }
}
