package dev.rotamaton.format.sheet.option;

import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the planner says of a sheet, which overrules whatever its content suggests.
 *
 * @param range the cells that hold the table, with its header
 * @param columns by the letters of a column or the number of a row
 * @param codes the meaning of each, by its {@link #key}; that of {@link #ANY_CODE} holds for all unknown ones
 */
public record Corrections(
        @Nullable Layout layout,
        Table.@Nullable Range range,
        @Nullable LocalDate start,
        Map<String, Heading> columns,
        Map<String, String> codes) {
    public static final String ANY_CODE = "*";
    public static final Corrections NONE = new Corrections(null, null, null, Map.of(), Map.of());

    /** Equal for two spellings of one code, such as 7-15 and 07:00-15:00. */
    public static String key(String code) {
        return ClockSpan.parse(code).map(ClockSpan::toString).orElseGet(() -> Words.key(code));
    }

    /** As it stands in a list of options. */
    public static String shielded(String code) {
        return code.replaceAll("[\\\\,:]", "\\\\$0");
    }

    public Optional<String> meaningOf(String code) {
        return codes.isEmpty() ? Optional.empty() : Optional.ofNullable(codes.get(key(code)));
    }

    /** Whether one column is said to hold days and another people, as only in a list. */
    public boolean describesList() {
        Set<Heading> roles = columns.entrySet().stream()
                .filter(role -> Character.isLetter(role.getKey().charAt(0)))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        return layout == null
                && roles.contains(Heading.DAY)
                && (roles.contains(Heading.ID) || roles.contains(Heading.NAME));
    }

    /** Without what lies outside the range, or is to be skipped. */
    public Table applyTo(Table table) {
        if (range == null && !columns.containsValue(Heading.SKIP)) {
            return table;
        }
        List<TableLine> lines = table.rewritten(
                        cell -> keeps(cell.row(), cell.column()) ? cell.content() : Content.BLANK)
                .lines();
        return new Table(table.name(), lines, table.merges(), false);
    }

    private boolean keeps(int row, int column) {
        return (range == null
                        || (row >= range.top()
                                && row <= range.bottom()
                                && column >= range.left()
                                && column <= range.right()))
                && columns.get(Integer.toString(row + 1)) != Heading.SKIP
                && columns.get(TableCell.letters(column)) != Heading.SKIP;
    }
}
