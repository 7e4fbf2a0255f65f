package dev.rotamaton.store;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** The data folder cannot be used, so the service cannot start. */
final class DataFolderException extends RuntimeException {
    DataFolderException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Prints the cause and the remedy in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<DataFolderException> {
        @Override
        protected FailureAnalysis analyze(Throwable root, DataFolderException cause) {
            return new FailureAnalysis(
                    cause.getMessage(),
                    "Name a writable folder that is not in use: --rotamaton.data-dir=FOLDER",
                    cause);
        }
    }
}
