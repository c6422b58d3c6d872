package org.sbop.cli.session;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/** Shows the warnings of all bundles on standard error, each once and without its stack trace. */
public final class LoggedWarnings implements LogListener, AutoCloseable {
    private final LogReaderService log;
    private final Console console;
    private final Set<Long> shown = new HashSet<>();

    public LoggedWarnings(LogReaderService log, Console console) {
        this.log = log;
        this.console = console;
    }

    public void follow() {
        log.addLogListener(this);
        showHistory();
    }

    @Override
    public synchronized void logged(LogEntry entry) {
        boolean serious = entry.getLogLevel() == LogLevel.WARN || entry.getLogLevel() == LogLevel.ERROR;
        if (serious && shown.add(entry.getSequence())) {
            Throwable failure = entry.getException();
            console.tell(
                    "warning: " + entry.getMessage() + (failure == null ? "" : " (" + Failures.root(failure) + ")"));
        }
    }

    private void showHistory() {
        Collections.list(log.getLog()).stream()
                .sorted(Comparator.comparingLong(LogEntry::getSequence))
                .forEach(this::logged);
    }

    /** Listeners are called late, so the history has the last word. */
    @Override
    public void close() {
        log.removeLogListener(this);
        showHistory();
    }
}
