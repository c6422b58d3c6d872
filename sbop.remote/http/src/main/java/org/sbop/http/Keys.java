package org.sbop.http;

import java.util.Optional;

/** Checks what callers present. */
interface Keys {
    Access access(String token);

    /** The full token, if the code is one that has not been used and has not run out. */
    Optional<String> redeem(String loginCode);
}
