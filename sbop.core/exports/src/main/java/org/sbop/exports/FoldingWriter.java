package org.sbop.exports;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Folds lines at 75 bytes of UTF-8, as RFC 5545 asks; biweekly would count characters. */
final class FoldingWriter extends Writer {
    private static final int LONGEST = 75;

    private final Writer out;
    private int bytes;

    FoldingWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int index = offset; index < offset + length; index++) {
            char next = text[index];
            int size = size(next);
            if (next == '\r' || next == '\n') {
                bytes = 0;
            } else if (bytes + size > LONGEST) {
                out.write("\r\n ");
                bytes = 1 + size;
            } else {
                bytes += size;
            }
            out.write(next);
        }
    }

    /** A surrogate pair counts with its first half, so that it stays together. */
    private static int size(char next) {
        if (Character.isSurrogate(next)) {
            return Character.isHighSurrogate(next) ? 4 : 0;
        }
        return next < 0x80 ? 1 : next < 0x800 ? 2 : 3;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
