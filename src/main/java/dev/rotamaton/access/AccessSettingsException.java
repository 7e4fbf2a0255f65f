package dev.rotamaton.access;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** The access settings are wrong or unsafe, so the service does not start. No part of it ever quotes a key. */
final class AccessSettingsException extends RuntimeException {
    private final String remedy;

    AccessSettingsException(String message, String remedy) {
        super(message);
        this.remedy = remedy;
    }

    /** Prints the cause and the remedy in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<AccessSettingsException> {
        @Override
        protected FailureAnalysis analyze(Throwable root, AccessSettingsException cause) {
            return new FailureAnalysis(cause.getMessage(), cause.remedy, cause);
        }
    }
}
