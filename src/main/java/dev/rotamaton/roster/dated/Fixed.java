package dev.rotamaton.roster.dated;

/** Cells that must hold {@code shift}, which may be the day off. They count in every rule. */
public record Fixed(String employee, Days days, String shift) {}
