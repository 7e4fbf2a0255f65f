package dev.rotamaton.roster;

/** A place in a roster; both numbers count from zero. */
public record Cell(int row, int day) {}
