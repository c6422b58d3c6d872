package org.sbop.engine;

/** Whether a simulation may resume runs, cut them off and place on the grid. */
enum Shortcuts {
    NONE,
    TRUSTED,
    /** Each evaluation is compared with one that takes none. */
    CHECKED
}
