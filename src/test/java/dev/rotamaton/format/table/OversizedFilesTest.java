package dev.rotamaton.format.table;

import static dev.rotamaton.format.sheet.option.SheetKind.ROSTER;
import static dev.rotamaton.testing.Sheets.csv;
import static dev.rotamaton.testing.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.sheet.SheetImport;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.Workbooks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class OversizedFilesTest {
    private static final String ROWS = row("id", "Mon") + row("A", "E");

    @Test
    void aPartThatUnpacksTooFarIsRefusedBeforeItIsUnpacked() {
        AtomicLong work = new AtomicLong();
        byte[] bomb = Workbooks.of(ROWS + " ".repeat(8_000_000));

        assertThatThrownBy(() -> read(bomb, TableLimits.DEFAULT, work::addAndGet))
                .hasMessageContaining("200 times");
        assertThatThrownBy(() -> read(bomb, new TableLimits(100, 1_000_000), work::addAndGet))
                .hasMessageContaining("rotamaton.limits.unpacked-size");
        assertThat(work).hasValue(0);
    }

    @Test
    void aPartThatLiesAboutItsSizeIsStoppedThere() {
        byte[] bomb = Workbooks.of(ROWS + " ".repeat(8_000_000));
        int name = new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf(Workbooks.SHEET);
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1000);

        Sheets.expectFault(ROSTER, bomb, null, "more than it declares");
    }

    @Test
    void manyPartsAndManyTextsAreRefused() {
        Map<String, String> parts = Workbooks.parts(ROWS);
        IntStream.range(0, 2000).forEach(part -> parts.put("part" + part, ""));

        Sheets.expectFault(ROSTER, Workbooks.zip(parts), null, "2000 parts");
        expectRefusal("<sst>" + "<si/>".repeat(250_001) + "</sst>", "250000 texts");
        expectRefusal("<sst><si>" + "<t>abcd</t>".repeat(9000) + "</si></sst>", "32767 characters");
    }

    @Test
    void xmlThatWouldFillTheParserIsRefused() {
        expectRefusal("<sst a='" + "a".repeat(1_100_000) + "'/>", "a tag in it");
        expectRefusal("<sst><!--" + "a".repeat(1_100_000) + "--></sst>", "a tag in it");
        expectRefusal("<a>".repeat(100) + "</a>".repeat(100), "damaged");
        expectRefusal(
                IntStream.range(0, 3000)
                        .mapToObj(n -> "<a" + n + "/>")
                        .collect(Collectors.joining("", "<sst>", "</sst>")),
                "damaged");
    }

    @Test
    void entitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("own.txt"), "E");

        expectRefusal("<!DOCTYPE sst [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><sst><si><t>&b;</t></si></sst>", "DTD");
        expectRefusal("<!DOCTYPE sst [<!ENTITY a SYSTEM '" + own.toUri() + "'>]><sst><si><t>&a;</t></si></sst>", "DTD");
    }

    @Test
    void aValueFarOutIsRefusedButFormattingThereIsFree() {
        String far = "<row r='1048576'><c r='XFD1048576' s='1'%s</row>";

        Sheets.expectFault(ROSTER, Workbooks.of(ROWS + far.formatted("><v>1</v></c>")), "XFD1048576", "too large");
        assertThat(read(Workbooks.of(ROWS + far.formatted("/>")), new TableLimits(4, 10_000), done -> {})
                        .get("rows"))
                .hasSize(1);
        assertThat(Sheets.read(ROSTER, "id,Mon" + ",".repeat(20_000) + "\nA,E" + "\n,".repeat(200_000))
                        .get("rows"))
                .hasSize(1);
    }

    @Test
    void tablesAreHeldToTheLimits() {
        String days =
                IntStream.rangeClosed(1, 732).mapToObj(day -> ",Day " + day).collect(Collectors.joining());
        String people =
                IntStream.rangeClosed(1, 20_001).mapToObj(id -> "\n" + id).collect(Collectors.joining());

        Sheets.expectFault(ROSTER, csv("id" + days + "\nA"), "ABE1", "at most 731 days");
        Sheets.expectFault(ROSTER, csv("id,Mon" + people), "A20002", "more than 20000 rows");
        Sheets.expectFault(SheetKind.STAFF, csv("id" + people), "A2002", "at most 2000 employees");
        assertThatThrownBy(() -> read(csv("id,Mon ; A,E ; B,E"), new TableLimits(5, 1), done -> {}))
                .hasMessageContaining("rotamaton.limits.sheet-cells");
    }

    @Test
    void theWorkIsReportedAndCanBeEnded() {
        byte[] file = Workbooks.of(ROWS + "<row/>".repeat(20_000));

        assertThatThrownBy(() -> read(file, TableLimits.DEFAULT, done -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    private static void expectRefusal(String strings, String advice) {
        Sheets.expectFault(ROSTER, Workbooks.with(ROWS, Workbooks.STRINGS, strings), null, advice);
    }

    private static JsonNode read(byte[] file, TableLimits sizes, LongConsumer onWork) {
        Limits limits = new Limits(10, 10, 7, 3, 1, 1, Budget.DEFAULT_WORK, Duration.ZERO, 1, onWork);
        return new SheetImport(ROSTER, Sheets.NONE, limits, sizes).read(file);
    }
}
