package org.sbop.engine.crew;

/** The order of preference that a crew variant stands for. */
final class Shuffle {
    private Shuffle() {}

    /** Internal units still come first, and a unit has the same rank for all its skills. */
    static Source[] of(Source[] sources, int variant) {
        Source[] shuffled = new Source[sources.length];
        int[] keys = new int[sources.length];
        for (int i = 0; i < sources.length; i++) {
            int key = mix(variant * 0x9E3779B9 + sources[i].from()) >>> 2 | (sources[i].subcontractor() ? 1 << 30 : 0);
            int hole = i;
            for (; hole > 0 && keys[hole - 1] > key; hole--) {
                keys[hole] = keys[hole - 1];
                shuffled[hole] = shuffled[hole - 1];
            }
            keys[hole] = key;
            shuffled[hole] = sources[i];
        }
        return shuffled;
    }

    private static int mix(int value) {
        int mixed = (value ^ value >>> 16) * 0x85EBCA6B;
        mixed = (mixed ^ mixed >>> 13) * 0xC2B2AE35;
        return mixed ^ mixed >>> 16;
    }
}
