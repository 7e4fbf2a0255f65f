package dev.rotamaton.store;

import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Chooses the store by {@code spring.datasource.url}. */
final class StoreChoice {
    private StoreChoice() {}

    private static boolean isShared(ConditionContext context) {
        String url = context.getEnvironment().getProperty("spring.datasource.url", "");
        if (!url.isBlank() && !url.startsWith("jdbc:postgresql:")) {
            // The URL is not quoted, since it may hold a password.
            throw new IllegalArgumentException("spring.datasource.url must begin with jdbc:postgresql:. "
                    + "Leave it unset for the embedded database, which rotamaton.data-dir places.");
        }
        return !url.isBlank();
    }

    static final class Shared implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return isShared(context);
        }
    }

    static final class Embedded implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !isShared(context);
        }
    }
}
