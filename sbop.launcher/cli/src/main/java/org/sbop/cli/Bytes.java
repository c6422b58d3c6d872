package org.sbop.cli;

import java.io.IOException;
import java.io.OutputStream;

/** Something that can be written out, and need not be text. */
interface Bytes {
    void writeTo(OutputStream out) throws IOException;
}
