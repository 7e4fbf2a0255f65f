package dev.rotamaton.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotamaton.format.json.JsonInput;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** The one place that reads request bodies, so that every route has the same size limit and JSON errors. */
@Component
public class Bodies {
    private final int maxBytes;

    Bodies(@Value("${rotamaton.limits.body-size:16MB}") DataSize maxSize) {
        maxBytes = Math.toIntExact(maxSize.toBytes());
    }

    public JsonNode json(HttpServletRequest request) {
        return JsonInput.parse(bytes(request));
    }

    public byte[] bytes(HttpServletRequest request) {
        if (request.getContentLengthLong() > maxBytes) {
            throw tooLarge();
        }
        try {
            byte[] body = request.getInputStream().readNBytes(maxBytes + 1);
            if (body.length > maxBytes) {
                throw tooLarge();
            }
            return body;
        } catch (IOException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The request body broke off before its end. Send it again.");
        }
    }

    private Refusal tooLarge() {
        return new Refusal(
                HttpStatus.PAYLOAD_TOO_LARGE,
                "The body is over " + maxBytes + " bytes. Send less, or raise rotamaton.limits.body-size.");
    }
}
