package dev.rotamaton.automaton;

/** An expression does not parse. The message gives the position, counted in characters from 1. */
public final class ExpressionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    ExpressionException(int index, String advice) {
        super("At position " + (index + 1) + ": " + advice);
    }
}
