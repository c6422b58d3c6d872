package org.sbop.api.server;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The tokens that open the HTTP service. A change takes effect in a running server at once. Thread-safe. The methods
 * throw {@code BadInputException} for a wrong name, or a folder that cannot be written.
 */
@ProviderType
public interface Tokens {
    /** The token that may do everything: {@code SBOP_TOKEN}, or else the stored one, which is made on first use. */
    String full();

    /** Replaces the stored full token, and returns the new one. */
    String renew();

    /** Makes a token that may only read. Only its hash is kept, so it cannot be shown again. */
    String addReader(String name);

    /** The names of the read-only tokens, sorted. */
    List<String> readers();

    /** Withdraws a read-only token. */
    void revokeReader(String name);

    /** A code that the server in this process exchanges for the full token, once and within 15 minutes. */
    String loginCode();
}
