package org.sbop.engine.calendar;

import org.sbop.api.model.Resource;

/**
 * The units of one resource, or one order's units of a per-order resource. Named units have a bit each in the first words
 * of a timeline's row. Interchangeable ones are only counted, in a field of a later word that overflows into a guard bit
 * when too many are taken.
 */
public final class Team {
    public final int index;
    public final Resource resource;
    public final int resourceIndex;

    /** -1 if all orders share it. */
    public final int order;

    public final int count;
    public final boolean named;
    public int firstUnit;
    public int word;
    public int shift;
    int width;

    Team(int index, Resource resource, int resourceIndex, int order, int count, boolean named) {
        this.index = index;
        this.resource = resource;
        this.resourceIndex = resourceIndex;
        this.order = order;
        this.count = count;
        this.named = named;
    }

    /** With subcontractors, who are numbered after the internal units. */
    public int size() {
        return count + resource.subcontractors();
    }

    public String unitName(int number) {
        return resource.id() + (number < count ? "#" + (number + 1) : "#s" + (number - count + 1));
    }

    long guard() {
        return 1L << (shift + width);
    }

    /** The field's value while nothing is taken. */
    long blank() {
        return ((1L << width) - 1 - count) << shift;
    }

    /** How many units a word leaves free. */
    public int free(long cell) {
        return (int) (~(cell >>> shift) & ((1L << width) - 1));
    }
}
