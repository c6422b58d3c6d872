package org.sbop.http;

/** What a caller may do, the least first. */
enum Access {
    NONE,
    READ_ONLY,
    FULL
}
