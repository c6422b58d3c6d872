package org.sbop.api.model;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used; it carries every fault that was found. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    /** With several faults; the message has a line for each. */
    public BadInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** With one {@link Fault}. */
    public BadInputException(String place, String problem, String remedy) {
        this(List.of(new Fault(place, problem, remedy)));
    }

    /** All that is wrong. */
    public List<Fault> faults() {
        return faults;
    }
}
