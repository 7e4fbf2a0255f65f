package dev.rotamaton.store;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** A failure as it may be logged: its types, codes and stack traces, but no message, since one may quote a request. */
public final class Redacted extends RuntimeException {
    private Redacted(Throwable original, @Nullable Redacted cause) {
        super(kind(original), cause);
        setStackTrace(original.getStackTrace());
    }

    public static Redacted of(Throwable failure) {
        Throwable cause = failure.getCause();
        return new Redacted(failure, cause == null ? null : of(cause));
    }

    /** The root cause in one line, for a failure that repeats. */
    public static String summary(Throwable failure) {
        return kind(NestedExceptionUtils.getMostSpecificCause(failure));
    }

    private static String kind(Throwable failure) {
        String type = failure.getClass().getName();
        return failure instanceof SQLException sql
                ? type + " (state " + sql.getSQLState() + ", code " + sql.getErrorCode() + ")"
                : type;
    }
}
