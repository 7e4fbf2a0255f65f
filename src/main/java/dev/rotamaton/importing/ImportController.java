package dev.rotamaton.importing;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.web.Bodies;
import dev.rotamaton.web.Parameters;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Converts a file while the client waits. Nothing is stored. */
@RestController
class ImportController {
    private final Bodies bodies;
    private final Limits limits;

    ImportController(Bodies bodies, Limits limits) {
        this.bodies = bodies;
        this.limits = limits;
    }

    @PostMapping(path = "/api/v1/imports", produces = APPLICATION_JSON_VALUE)
    JsonNode convert(@RequestParam(defaultValue = "") String format, HttpServletRequest request) {
        return Parameters.oneOf("format", format, ImportFormat.values()).read(bodies.bytes(request), limits);
    }
}
