package org.sbop.store;

import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.store.StoreException;

/** Words what goes wrong for the person who runs the server. */
final class Problems {
    private static final List<String> NO_ROOM = List.of("No space left", "quota exceeded", "File too large");
    private static final String ANOTHER_DERBY = "XSDB6";

    private Problems() {}

    static StoreException inUse(Path folder) {
        return new StoreException(
                StoreException.Reason.IN_USE,
                "Another process is using " + folder
                        + ". Stop that server or SQL tool, or set SBOP_HOME to another folder.",
                null);
    }

    static StoreException full(Path folder, @Nullable Throwable cause) {
        return new StoreException(
                StoreException.Reason.FULL,
                "The disk that holds " + folder + " is full. What was stored before is safe. Make room, and try again.",
                cause);
    }

    static StoreException tooNew(String found) {
        return new StoreException(
                StoreException.Reason.TOO_NEW,
                "A newer SBOP wrote these data (" + found
                        + "), and they were left as they are. Use that SBOP or a later one.",
                null);
    }

    static StoreException of(Path folder, Exception failure) {
        Throwable deepest = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (NO_ROOM.stream().anyMatch(String.valueOf(cause.getMessage())::contains)) {
                return full(folder, failure);
            }
            if (cause instanceof SQLException sql && ANOTHER_DERBY.equals(sql.getSQLState())) {
                return inUse(folder);
            }
            deepest = cause;
        }
        return new StoreException(
                StoreException.Reason.FAILED,
                "The store in " + folder + " failed: " + describe(deepest)
                        + ". Check the folder's rights and its derby.log; if the database is damaged, restore a backup.",
                failure);
    }

    static String describe(Throwable failure) {
        String message = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        String line = message.lines().findFirst().orElse("").replaceFirst("\\.$", "");
        return failure instanceof AccessDeniedException ? "no right to use " + line : line;
    }
}
