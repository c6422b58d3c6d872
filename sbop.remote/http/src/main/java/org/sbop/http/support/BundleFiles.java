package org.sbop.http.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files that the build puts in this bundle. */
public final class BundleFiles {
    private BundleFiles() {}

    public static String text(String name) {
        try (InputStream in =
                Objects.requireNonNull(BundleFiles.class.getResourceAsStream("/org/sbop/http/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
