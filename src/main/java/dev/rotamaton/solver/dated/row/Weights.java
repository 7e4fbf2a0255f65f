package dev.rotamaton.solver.dated.row;

/**
 * The one scale on which the search weighs everything.
 *
 * @param penalty what a point of penalty costs: 1, or 0 to ask about the rest alone
 * @param change what a changed cell of a published roster costs
 * @param hardDemand what a person too few or too many costs, where that is hard
 * @param hardRule what a day's worth of a broken hard rule costs
 */
public record Weights(double penalty, double change, double hardDemand, double hardRule) {}
