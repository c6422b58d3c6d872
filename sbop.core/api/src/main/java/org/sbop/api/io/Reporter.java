package org.sbop.api.io;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.design.DesignResult;
import org.sbop.api.result.Result;

/** Writes a result as one HTML page that needs no network. Thread-safe. */
@ProviderType
public interface Reporter {
    /** Writes the page of a hall's schedule. */
    void write(Result result, Writer out) throws IOException;

    /** Writes the JSON that the page's chart code draws. Its keys belong to that code, and change with it. */
    void writeView(Result result, Writer out) throws IOException;

    /** Writes the page of a study's result. */
    void write(DesignResult result, Writer out) throws IOException;

    /** Writes the JSON that the page of a study's result draws. */
    void writeView(DesignResult result, Writer out) throws IOException;
}
