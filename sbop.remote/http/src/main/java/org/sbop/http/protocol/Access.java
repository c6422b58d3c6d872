package org.sbop.http.protocol;

/** What a caller may do, the least first. */
public enum Access {
    NONE,
    READ_ONLY,
    FULL
}
