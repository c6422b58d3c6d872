package org.sbop.cli.session;

import java.io.IOException;
import java.io.Writer;

/** Something that can be written out. */
public interface Content {
    void writeTo(Writer out) throws IOException;
}
