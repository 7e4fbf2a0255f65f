package dev.rotamaton.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields of a JSON object. It remembers which were asked for, so that a misspelt one is never dropped in silence. */
final class Fields {
    private final JsonNode node;
    private final Faults faults;
    private final Set<String> known = new LinkedHashSet<>();
    private boolean abandoned;

    Fields(JsonNode node, Faults faults) {
        this.node = node;
        this.faults = faults;
    }

    Value get(String name) {
        known.add(name);
        return new Value(node.path(name), faults.at(name));
    }

    JsonNode node() {
        return node;
    }

    Faults faults() {
        return faults;
    }

    /** The fields {@code min} and {@code max}, of which at least one must be given. */
    Bounds bounds() {
        requireAny("min", "max");
        return new Bounds(get("min").or(0, Value::integer), get("max").or(Bounds.NO_MAX, Value::integer));
    }

    void requireAny(String... names) {
        if (given(names).isEmpty()) {
            faults.add("Give at least one of " + Wording.list(List.of(names), "and") + ".");
        }
    }

    /** The one field that is given out of {@code names}; the first stands in if there is none. */
    String exactlyOne(String... names) {
        List<String> given = given(names);
        if (given.size() != 1) {
            faults.add("Give exactly one of " + Wording.list(List.of(names), "and") + ".");
        }
        return given.isEmpty() ? names[0] : given.get(0);
    }

    private List<String> given(String... names) {
        return Arrays.stream(names).filter(name -> get(name).isPresent()).toList();
    }

    /** Says nothing more about this object, because its kind is not known. */
    void abandon() {
        abandoned = true;
        faults.silence();
    }

    void reportUnknown() {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!abandoned && !known.contains(field.getKey())) {
                faults.at(field.getKey()).add(Spelling.unknown("field", field.getKey(), known));
            }
        }
    }
}
