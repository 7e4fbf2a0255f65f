package dev.rotamaton.importing;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.rotamaton.format.benchmark.ShiftBenchmark;
import dev.rotamaton.format.sheet.SheetImport;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.table.FileFault;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableLimits;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Wording;
import dev.rotamaton.web.Bodies;
import dev.rotamaton.web.Parameters;
import dev.rotamaton.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Converts a file while the client waits. Nothing is stored. */
@RestController
class ImportController {
    private final Bodies bodies;
    private final Limits limits;
    private final TableLimits sizes;

    ImportController(Bodies bodies, Limits limits, TableLimits sizes) {
        this.bodies = bodies;
        this.limits = limits;
        this.sizes = sizes;
    }

    @PostMapping(path = "/api/v1/imports", produces = APPLICATION_JSON_VALUE)
    JsonNode convert(
            @RequestParam(defaultValue = "") String format,
            @RequestParam(defaultValue = "") String shifts,
            @RequestParam(defaultValue = "") String off,
            @RequestParam(defaultValue = "") String dateOrder,
            @RequestParam(defaultValue = "") String year,
            @RequestParam(defaultValue = "") String sheet,
            @RequestParam(defaultValue = "") String encoding,
            @RequestParam(defaultValue = "") String layout,
            @RequestParam(defaultValue = "") String range,
            @RequestParam(defaultValue = "") String start,
            @RequestParam(defaultValue = "") String columns,
            @RequestParam(defaultValue = "") String codes,
            @RequestParam(defaultValue = "") String preview,
            HttpServletRequest request) {
        ImportFormat chosen = Parameters.oneOf("format", format, ImportFormat.values());
        var parameters = new ImportParameters(
                shifts,
                off,
                dateOrder,
                year,
                sheet,
                encoding,
                new CorrectionParameters(layout, range, start, columns, codes));
        Optional<SheetKind> kind = chosen.sheet();
        if (kind.isEmpty()) {
            request.getParameterMap().forEach((name, values) -> {
                if (!name.equals("format") && !values[0].isEmpty()) {
                    throw Refusal.ofParameter(
                            name, "Remove '%s': the format %s takes no options.".formatted(name, chosen));
                }
            });
            return ShiftBenchmark.toRequest(bodies.bytes(request), limits);
        }
        boolean shown = !preview.isEmpty() && Parameters.oneOf("preview", preview, new Boolean[] {true, false});
        SheetImport reading = new SheetImport(kind.get(), parameters.options(limits), limits, sizes);
        try {
            ObjectNode answer = reading.read(bodies.bytes(request));
            if (chosen == ImportFormat.SCHEDULE) {
                answer.set("problem", reading.firstProblem(answer));
            }
            return shown ? answer.set("preview", reading.preview()) : answer;
        } catch (InvalidFileException e) {
            Refusal refusal = refusal(e.faults());
            if (shown) {
                refusal.getBody().setProperty("preview", reading.preview());
            }
            throw refusal;
        }
    }

    /** The detail is that of a fault which an option settles, if there is one, since it may explain the others. */
    private static Refusal refusal(List<FileFault> faults) {
        FileFault leading = faults.stream()
                .filter(fault -> fault.parameter() != null)
                .findFirst()
                .orElse(faults.get(0));
        String more =
                faults.size() == 1 ? "" : " 'errors' lists " + Wording.count(faults.size() - 1L, "more fault") + ".";
        var refusal = new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, leading.detail() + more);
        refusal.getBody().setProperty("errors", faults);
        return refusal;
    }
}
