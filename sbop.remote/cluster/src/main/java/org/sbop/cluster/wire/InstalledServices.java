package org.sbop.cluster.wire;

import org.sbop.api.rule.Named;

/** What this process has, at the moment of asking. A {@code BadInputException} says what it lacks. */
public interface InstalledServices {
    <T> T service(Class<T> type);

    /** A named service; {@code what} is its kind in a message, such as {@code rule}. */
    <T> Named<T> plugin(Class<T> type, String what, String name);
}
