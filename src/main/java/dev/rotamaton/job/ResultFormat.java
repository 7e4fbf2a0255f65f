package dev.rotamaton.job;

import dev.rotamaton.web.Parameters;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;

/** The forms in which a result is served. The first is the default. */
enum ResultFormat {
    JSON(MediaType.APPLICATION_JSON_VALUE);

    private final String mediaType;

    ResultFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format that is named, or else the one that the client likes best. */
    static ResultFormat choose(@Nullable String name, List<MediaType> accepted)
            throws HttpMediaTypeNotAcceptableException {
        if (name != null) {
            return Parameters.oneOf("format", name, values());
        }
        List<MediaType> bestFirst = accepted.stream()
                .filter(type -> type.getQualityValue() > 0)
                .sorted(Comparator.comparingDouble(MediaType::getQualityValue).reversed())
                .toList();
        for (MediaType wanted : bestFirst) {
            for (ResultFormat format : values()) {
                if (wanted.includes(format.mediaType())) {
                    return format;
                }
            }
        }
        throw new HttpMediaTypeNotAcceptableException(List.of(JSON.mediaType()));
    }

    MediaType mediaType() {
        return MediaType.valueOf(mediaType);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
