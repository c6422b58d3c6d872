package org.sbop.cli.files;

import java.io.IOException;
import java.io.OutputStream;

/** Something that can be written out, and need not be text. */
interface BinaryContent {
    void writeTo(OutputStream out) throws IOException;
}
