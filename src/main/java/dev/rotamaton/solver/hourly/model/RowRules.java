package dev.rotamaton.solver.hourly.model;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Machine;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.dated.Fairness;
import dev.rotamaton.roster.dated.Growth;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.roster.dated.Shares;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Form;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.ShiftShape;
import dev.rotamaton.rule.Weekends;
import dev.rotamaton.rule.WorkedTimeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One person's rules and fair shares, compiled from their forms into limits, and the sums and machines that feed those. The
 * machines read {@link #timeline}, so each draft has its own.
 */
public final class RowRules {
    /** Stands among a sum's weights for the minutes that a flexible shift is really paid. No other weight of one is so high. */
    private static final int PAID = Shift.DAY;

    /** What each symbol adds to a limit on one day. */
    public record Term(int limit, int[] weights) {
        public int amount(int symbol, int paidMinutes) {
            return paidMinutes > 0 && weights[symbol] == PAID ? paidMinutes : weights[symbol];
        }
    }

    /**
     * A machine that reads the days from {@code from} up to {@code end}, and adds what it charges from {@code firstCharged} on
     * to a limit. Days count from the start of the history.
     */
    public record Reader(int limit, Machine<?> machine, int from, int end, int firstCharged, boolean readsClock) {}

    public final Person person;
    public final WorkedTimeline timeline;
    public final List<Limit> limits = new ArrayList<>();
    public final List<Reader> readers = new ArrayList<>();

    /** By day of the roster. */
    public final Term[][] terms;

    /** The symbols of the history and the past. */
    public final int[] over;

    private final List<List<Term>> termsByDay;
    private final Frame frame;
    private final int slotMinutes;

    public RowRules(SlotModel model, int row, Budget budget) {
        person = model.people.get(row);
        slotMinutes = model.slotMinutes;
        int[] published = person.published();
        over = published == null
                ? person.history()
                : Arrays.copyOf(person.word(published), person.frame().past());
        timeline = new WorkedTimeline(person.frame().timeline(), person.frame().length());
        frame = person.frame().on(timeline);
        for (int day = frame.history(); day < frame.length(); day++) {
            ShiftShape shape =
                    day < over.length ? frame.symbols().duty(over[day]).shape() : null;
            if (shape == null) {
                timeline.set(day, timeline.midnight(day), PAID, PAID);
            } else {
                timeline.set(day, shape, Objects.requireNonNull(person.times().publishedOn(day - frame.history())));
            }
        }
        termsByDay =
                Stream.<List<Term>>generate(ArrayList::new).limit(model.days).toList();
        for (PostedRule posted : person.rulesInForce().values()) {
            posted.rule().forms(frame, budget.renewed()).forEach(form -> add(posted, form, 0, frame.length(), false));
            budget.poll(100L * frame.length());
        }
        for (int entry = 0; entry < model.shares.size(); entry++) {
            if (model.shares.get(entry).takesPart(row)) {
                addShare(model.shares.get(entry), entry);
            }
        }
        terms = termsByDay.stream().map(day -> day.toArray(Term[]::new)).toArray(Term[][]::new);
    }

    private void add(PostedRule posted, Form form, int from, int end, boolean isPeriod) {
        int firstCounted = isPeriod ? from : frame.history();
        if (form instanceof Form.Piecewise periods) {
            periods.pieces()
                    .forEach(piece -> add(posted, piece.form(), piece.from(), piece.from() + piece.days(), true));
        } else if (form instanceof Form.Tally tally && tally.counter() instanceof Machine.Weighing weighing) {
            IntFunction<int[]> weights = day -> weighing.weights()[(day - from) % weighing.period()];
            long before = amountBefore(weights, firstCounted, end);
            // A calendar period is not charged for what is over.

            addSum(
                    weights,
                    from,
                    end,
                    inSlots -> new Limit(
                            tally.bounds(),
                            isPeriod ? Math.min(before, tally.bounds().max()) : before,
                            tally.perUnit(),
                            posted.weight(),
                            Growth.LINEAR,
                            inSlots,
                            OptionalInt.empty()));
        } else if (form instanceof Form.Sliding sliding) {
            addWindows(new Form.Continued(sliding, 0, end - from, new int[0]), sliding, posted.weight(), from);
        } else if (form instanceof Form.Continued continued && continued.form() instanceof Form.Sliding sliding) {
            addWindows(continued, sliding, posted.weight(), from);
        } else if (form instanceof Form.Tally tally && !isPeriod) {
            readers.add(new Reader(limits.size(), tally.counter(), from, end, firstCounted, false));
            limits.add(new Limit(
                    tally.bounds(),
                    0,
                    tally.perUnit(),
                    posted.weight(),
                    Growth.LINEAR,
                    SlotScale.SLOTS_LIKE_A_DAY,
                    OptionalInt.empty()));
        } else {
            boolean readsClock = posted.rule().readsClock();
            readers.add(new Reader(limits.size(), form.machine(false), from, end, frame.past(), readsClock));
            limits.add(new Limit(
                    Bounds.atMost(0),
                    0,
                    1,
                    posted.weight(),
                    Growth.LINEAR,
                    readsClock ? 1.0 / slotMinutes : SlotScale.SLOTS_LIKE_A_DAY,
                    OptionalInt.empty()));
        }
    }

    private void addWindows(Form.Continued days, Form.Sliding sliding, int weight, int from) {
        IntFunction<int[]> weights = day -> sliding.weights()[(days.first() + day - from) % sliding.weights().length];
        int end = from + days.end() - days.first();
        int known = end + days.following().length;
        int first = Math.max(from - sliding.unknown().unknownBefore(), frame.past() - sliding.length() + 1);
        for (int start = first;
                start < end
                        && start + sliding.length() <= known + sliding.unknown().unknownAfter();
                start++) {
            int stop = Math.min(end, start + sliding.length());
            long settled = amountBefore(weights, Math.max(from, start), stop)
                    + IntStream.range(end, Math.min(known, start + sliding.length()))
                            .mapToLong(day -> weights.apply(day)[days.following()[day - end]])
                            .sum();
            addSum(
                    weights,
                    Math.max(from, start),
                    stop,
                    inSlots -> new Limit(
                            Bounds.atMost(sliding.max()),
                            settled,
                            1,
                            weight,
                            Growth.LINEAR,
                            inSlots,
                            OptionalInt.empty()));
        }
    }

    private void addShare(Shares shares, int entry) {
        Fairness fairness = shares.fairness();
        long before = 0;
        if (fairness.measure() == Fairness.Measure.WEEKENDS) {
            readers.add(new Reader(limits.size(), Weekends.worked(frame), 0, frame.length(), frame.history(), false));
        } else {
            int[][] byDay = shares.weights(frame);
            IntFunction<int[]> weights = day -> byDay[day - frame.history()];
            before = amountBefore(weights, frame.history(), frame.length());
            addTerms(weights, 0, frame.length());
        }
        limits.add(new Limit(
                Bounds.ANY,
                before,
                fairness.amountPerUnit(),
                fairness.weight(),
                fairness.growth(),
                1,
                OptionalInt.of(entry)));
    }

    private long amountBefore(IntFunction<int[]> weights, int from, int end) {
        return IntStream.range(from, Math.min(end, over.length))
                .mapToLong(day -> weights.apply(day)[over[day]])
                .sum();
    }

    private void addSum(IntFunction<int[]> weights, int from, int end, DoubleFunction<Limit> limit) {
        boolean countsMinutes =
                addTerms(weights, from, end) > frame.symbols().shifts().size();
        limits.add(limit.apply(countsMinutes ? 1.0 / slotMinutes : SlotScale.SLOTS_LIKE_A_DAY));
    }

    /** Feeds the next limit, and returns the heaviest weight. */
    private int addTerms(IntFunction<int[]> weights, int from, int end) {
        int heaviest = 0;
        for (int day = Math.max(from, over.length); day < end; day++) {
            int today = Arrays.stream(weights.apply(day)).max().orElse(0);
            if (today > 0) {
                termsByDay.get(day - frame.history()).add(new Term(limits.size(), weights.apply(day)));
            }
            heaviest = Math.max(heaviest, today);
        }
        return heaviest;
    }
}
