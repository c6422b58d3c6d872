package org.sbop.cli.session;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sbop.cli.text.Text;

/** Standard output for results and standard error for all else, in UTF-8. Lines are made safe for a terminal. */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";

    private final Writer out;
    private final PrintWriter err;
    private final boolean terminal;
    private boolean statusShown;

    public Console(Writer out, Writer err, boolean terminal) {
        this.out = out;
        this.err = new PrintWriter(err);
        this.terminal = terminal;
    }

    public static Console ofProcess() {
        return new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("sbop.terminal"));
    }

    private static Writer writer(FileDescriptor descriptor) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8), 1 << 16);
    }

    /** Whether standard error is a terminal. */
    boolean terminal() {
        return terminal;
    }

    public void print(List<String> lines) throws IOException {
        for (String line : lines) {
            out.write(Text.printable(line).stripTrailing() + "\n");
        }
        out.flush();
    }

    /** For JSON, which escapes control characters in its own way. */
    public void printData(Content content) throws IOException {
        content.writeTo(out);
        out.flush();
    }

    public synchronized void tell(String line) {
        clearStatus();
        err.print(Text.printable(line) + "\n");
        err.flush();
    }

    /** A line that the next one replaces on a terminal. */
    public synchronized void status(String line) {
        if (terminal) {
            err.print(ERASE_LINE + Text.printable(line));
            err.flush();
            statusShown = true;
        } else {
            tell(line);
        }
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            err.flush();
            statusShown = false;
        }
    }
}
