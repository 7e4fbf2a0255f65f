package dev.rotamaton.solver;

/** Hears of an outcome that is proved while the work goes on. Called on a solving thread. */
public interface Listener {
    void decided(Result result);
}
