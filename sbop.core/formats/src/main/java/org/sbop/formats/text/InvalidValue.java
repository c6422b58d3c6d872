package org.sbop.formats.text;

/** Text that is not what its column needs. Whoever catches this knows the place. */
public final class InvalidValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String remedy;

    /** The problem follows the quoted value in a sentence: "is negative". */
    public InvalidValue(String problem, String remedy) {
        super(problem, null, false, false);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
