package dev.rotamaton.importing;

import dev.rotamaton.format.export.FileFormat;
import dev.rotamaton.format.sheet.Templates;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.web.Parameters;
import dev.rotamaton.web.Refusal;
import java.util.Arrays;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the tables that a planner fills in. */
@RestController
class TemplateController {

    @GetMapping("/api/v1/imports/templates/{kind}")
    ResponseEntity<byte[]> template(@PathVariable String kind, @RequestParam(defaultValue = "csv") String format) {
        SheetKind table = Arrays.stream(SheetKind.values())
                .filter(known -> known.toString().equalsIgnoreCase(kind))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.NOT_FOUND, "There is no such template. Ask for roster, demand or staff."));
        FileFormat file = Parameters.oneOf("format", format, new FileFormat[] {FileFormat.CSV, FileFormat.XLSX});
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, file.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(table + "." + file)
                                .build()
                                .toString())
                .body(file == FileFormat.CSV ? Templates.csv(table) : Templates.xlsx(table));
    }
}
