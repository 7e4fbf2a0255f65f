package dev.rotamaton.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A place in a request at which faults can be reported. All places derived from one root share its list. */
@API(status = API.Status.STABLE)
public final class Faults {
    public static final int LONGEST_ID = 64;

    private static final int MOST_REPORTED = 200;

    private final List<Fault> found;
    private final Set<String> unreadable;
    private final @Nullable Faults parent;
    private final Object step;

    public Faults() {
        this(new ArrayList<>(), new HashSet<>(), null, "");
    }

    private Faults(List<Fault> found, Set<String> unreadable, @Nullable Faults parent, Object step) {
        this.found = found;
        this.unreadable = unreadable;
        this.parent = parent;
        this.step = step;
    }

    public Faults at(String field) {
        return new Faults(found, unreadable, this, field);
    }

    public Faults at(int index) {
        return new Faults(found, unreadable, this, index);
    }

    public String pointer() {
        return parent == null
                ? ""
                : parent.pointer() + "/" + step.toString().replace("~", "~0").replace("/", "~1");
    }

    public void add(String detail) {
        if (found.size() < MOST_REPORTED && !isWithinUnreadable()) {
            found.add(new Fault(pointer(), detail));
        }
    }

    /** Reports that this value could not be read, and silences what would be said about its stand-in. */
    public void addUnreadable(String detail) {
        add(detail);
        silence();
    }

    /** Drops whatever is reported at or below this place from now on, because its cause has been. */
    public void silence() {
        if (found.size() < MOST_REPORTED) {
            unreadable.add(pointer());
        }
    }

    private boolean isWithinUnreadable() {
        return unreadable.contains(pointer()) || (parent != null && parent.isWithinUnreadable());
    }

    /** Whether nothing has been reported at or below this place. */
    public boolean isClean() {
        if (found.isEmpty()) {
            return true;
        }
        String prefix = pointer() + "/";
        return found.size() < MOST_REPORTED
                && !isWithinUnreadable()
                && found.stream().noneMatch(fault -> (fault.pointer() + "/").startsWith(prefix));
    }

    /** Reports a fault unless {@code value} is in range, and says whether it is. */
    public boolean requireRange(long value, long min, long max) {
        if (value < min || value > max) {
            add("Use a number from " + min + " to " + max + ", not " + value + ".");
        }
        return value >= min && value <= max;
    }

    /** Reports a fault unless {@code name} is known, and says whether it is. */
    public boolean requireKnown(String kind, String name, Collection<String> known) {
        if (!known.contains(name) && found.size() < MOST_REPORTED) {
            add(Spelling.unknown(kind, name, known));
        }
        return known.contains(name);
    }

    /** Reports each name that stands a second time, at {@code field} of that element if one is given. */
    public void requireDistinct(List<String> names, @Nullable String field) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!seen.add(names.get(i))) {
                (field == null ? at(i) : at(i).at(field))
                        .add(Spelling.quoted(names.get(i)) + " is given twice. Remove or rename one.");
            }
        }
    }

    /** Reports a name that could not be shown or typed again. */
    public void requireUsableName(String name) {
        if (name.isBlank()
                || name.length() > LONGEST_ID
                || !name.equals(name.strip())
                || name.chars().anyMatch(Character::isISOControl)) {
            add("Use 1 to " + LONGEST_ID + " characters, without control characters or spaces at either end.");
        }
    }

    public List<Fault> all() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }
}
