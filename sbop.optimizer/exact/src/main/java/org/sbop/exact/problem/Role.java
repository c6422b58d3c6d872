package org.sbop.exact.problem;

/** A group's units, filling the need for one skill. */
public record Role(String skill, UnitGroup group) {}
