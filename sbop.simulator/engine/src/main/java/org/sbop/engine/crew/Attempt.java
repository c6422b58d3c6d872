package org.sbop.engine.crew;

import org.sbop.api.model.Activity;
import org.sbop.api.model.Time;

/** A piece of work that looks for a crew at one time, and what came of it. One instance is reused. */
public final class Attempt {
    /** Seconds at level 1. */
    public int work;

    public Activity.Interrupt interrupt = Activity.Interrupt.WAIT;

    /** Under chance: the planned work that must fit the planned shifts in one piece. Otherwise 0. */
    public int mustFit;

    int variant;

    /** The order's due date, for qualifications that depend on it. */
    int due;

    /** Whether every qualification counts for the fixed units, since they have taken up the work already. */
    public boolean anyQualification;

    public int node;
    public int time;

    /** Whether a unit whose own absence would hold the work up counts as taken. */
    boolean avoidAbsence;

    /** Whether that has ruled anybody out. */
    boolean sawAbsence;

    /** Whether counted units were short at some point, so that a later try with the same named ones may succeed. */
    boolean poolShort;

    /** When the crew that was found leaves. */
    public int end;

    /** The seconds that it works until then. */
    public int worked;

    /** The work that it leaves to another crew. */
    public int workLeft;

    /** The seconds that work takes at a pace; past the horizon it does not matter by how much. */
    static int seconds(int work, double pace) {
        return pace == 1 ? work : (int) Math.min(Time.HORIZON, Math.ceil(work / pace - 1e-7));
    }
}
