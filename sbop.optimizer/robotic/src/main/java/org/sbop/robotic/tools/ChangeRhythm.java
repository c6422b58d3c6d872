package org.sbop.robotic.tools;

/** When tools are changed, year in, year out: each in every so many breaks. Nobody changes its arrays. */
public final class ChangeRhythm {
    /** A tool that is never changed lasts so many breaks. */
    public static final int FOREVER = Integer.MAX_VALUE;

    /** By station, the breaks from one change to the next. */
    public final int[] every;

    /** By station, the break of its first change, from 0. */
    public final int[] first;

    /** Of the tools of a year; infinite if the changes do not fit into the breaks. */
    public final double cost;

    /** Whether no rhythm is cheaper. */
    public final boolean proven;

    ChangeRhythm(int[] every, int[] first, double cost, boolean proven) {
        this.every = every;
        this.first = first;
        this.cost = cost;
        this.proven = proven;
    }

    /** How many stretches between breaks a tool lasts; 0 if not even one. */
    public static int lasts(double life, double wear) {
        return wear <= 0 ? FOREVER : (int) (life / wear + 1e-9);
    }

    /** The changes per break of a tool that is changed in every so many. */
    public static double rate(int every) {
        return every == FOREVER ? 0 : 1.0 / every;
    }
}
