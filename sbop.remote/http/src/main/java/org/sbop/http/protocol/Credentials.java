package org.sbop.http.protocol;

import java.util.Optional;

/** Checks what callers present. */
public interface Credentials {
    Access access(String token);

    /** The full token, if the code is one that has not been used and has not run out. */
    Optional<String> redeem(String loginCode);
}
