package dev.rotamaton.catalog;

import dev.rotamaton.web.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.context.request.NativeWebRequest;

/** The forms in which an automaton or its unrolling is served. The first is the default. */
enum GraphFormat {
    JSON(MediaType.APPLICATION_JSON_VALUE),
    DOT("text/vnd.graphviz;charset=UTF-8");

    private final String mediaType;

    GraphFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format that is named, or else the one that the client likes best. */
    static GraphFormat choose(@Nullable String name, NativeWebRequest request)
            throws HttpMediaTypeNotAcceptableException {
        if (name != null) {
            return Parameters.oneOf("format", name, values());
        }
        return new HeaderContentNegotiationStrategy()
                .resolveMediaTypes(request).stream()
                        .filter(wanted -> wanted.getQualityValue() > 0)
                        .flatMap(
                                wanted -> Arrays.stream(values()).filter(format -> wanted.includes(format.mediaType())))
                        .findFirst()
                        .orElseThrow(() ->
                                new HttpMediaTypeNotAcceptableException(List.of(JSON.mediaType(), DOT.mediaType())));
    }

    ResponseEntity<Object> answer(Object body) {
        return ResponseEntity.ok()
                .contentType(mediaType())
                .varyBy(HttpHeaders.ACCEPT)
                .body(body);
    }

    private MediaType mediaType() {
        return MediaType.valueOf(mediaType);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
