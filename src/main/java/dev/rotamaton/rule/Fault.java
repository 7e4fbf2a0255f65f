package dev.rotamaton.rule;

/** Something wrong with a request: a JSON Pointer to it, and what to change. */
public record Fault(String pointer, String detail) {}
