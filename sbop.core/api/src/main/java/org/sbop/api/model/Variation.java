package org.sbop.api.model;

import java.util.List;

/** The distribution of the factor by which an activity's planned duration is multiplied, in whichever mode. */
public record Variation(Shape shape, List<Double> parameters) {

    /** The distributions, each with the parameters that it takes. */
    public enum Shape {
        /** Low, high. */
        UNIFORM,
        /** Low, most likely, high. */
        TRIANGULAR,
        /** Low, most likely, high. */
        PERT,
        /** The standard deviation; the mean is 1, and draws below 0 count as 0. */
        NORMAL,
        /** The standard deviation; the mean is 1. */
        LOGNORMAL,
        /** No parameter; the mean is 1. */
        EXPONENTIAL
    }

    public Variation {
        parameters = List.copyOf(parameters);
    }
}
