package dev.rotamaton.automaton;

/** A construction outgrew its {@link Budget}. The message is a clause that names the limit. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String reason) {
        super(reason, null, false, false);
    }
}
