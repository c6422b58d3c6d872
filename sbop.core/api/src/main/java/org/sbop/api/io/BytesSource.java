package org.sbop.api.io;

import java.io.IOException;

/** An upload, or other content that is no file. */
final class BytesSource implements Source {
    private final String name;
    private final byte[] bytes;

    BytesSource(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public Source sibling(String relativePath) throws IOException {
        throw new IOException(name + " is not a file, so it cannot refer to " + relativePath);
    }
}
