package org.sbop.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.sbop.api.store.StoreException;

/**
 * Opens the database when it is needed, also again after a failure, and runs transactions on it.
 *
 * <p>Writers take turns. The <em>catalogue</em>, which is the tables of versions and runs, has a lock of its own that a
 * writer takes only for its last, short statements. So its readers never wait for a large write, never see half of one,
 * and cannot deadlock with it. All other tables are read outside that lock, one at a time.
 */
final class Database implements AutoCloseable {
    /** A transaction's statements. */
    interface Work<T> {
        T run(Sql sql) throws SQLException, IOException;
    }

    /** Something done to the store's files. */
    interface Chore<T> {
        T run(Folder folder) throws SQLException, IOException;
    }

    /** Derby needs room to undo a transaction and to boot, so writes stop well before the last byte. */
    static final long RESERVE = 16L << 20;

    /** Derby's error code from which the connection, or more, is lost. */
    private static final int SESSION_SEVERITY = 40_000;

    private final Path root;
    private final Migrations migrations;
    private final long reserve;
    private final ReentrantReadWriteLock life = new ReentrantReadWriteLock();
    private final ReentrantReadWriteLock catalogue = new ReentrantReadWriteLock(true);
    private final Lock writer = new ReentrantLock(true);
    private final List<Runnable> onBoot = new ArrayList<>();
    private @Nullable Folder folder;
    private volatile boolean ready;
    private boolean closed;

    Database(Path root, Migrations migrations, long reserve) {
        this.root = root.toAbsolutePath();
        this.migrations = migrations;
        this.reserve = reserve;
    }

    /** For what depends on the content, which a restore or a failure may have changed. Not thread-safe. */
    void onBoot(Runnable action) {
        onBoot.add(action);
    }

    /** A transaction that does not change the catalogue, nor a row that another may change. */
    <T> T transact(Work<T> work) {
        return transact(catalogue.readLock(), work);
    }

    <T> T readCatalogue(Work<T> work) {
        return transact(sql -> {
            sql.enterCatalogue();
            return work.run(sql);
        });
    }

    <T> T write(Work<T> work) {
        writer.lock();
        try {
            return transact(catalogue.writeLock(), work);
        } finally {
            writer.unlock();
        }
    }

    /** Refuses where so many more bytes, in the log and in the tables, would fill the disk. */
    void needRoom(long bytes) {
        if (Files.exists(root) && root.toFile().getUsableSpace() < reserve + (reserve == 0 ? 0 : 2 * bytes)) {
            throw Problems.full(root, null);
        }
    }

    private <T> T transact(Lock catalogueLock, Work<T> work) {
        return whileOpen(open -> {
            try (Connection connection = Derby.source(open.database()).getConnection()) {
                return new Sql(connection, catalogueLock).run(work);
            }
        });
    }

    /** With the database booted and current. */
    <T> T whileOpen(Chore<T> chore) {
        while (true) {
            life.readLock().lock();
            try {
                if (ready) {
                    return attempt(chore);
                }
            } finally {
                life.readLock().unlock();
            }
            boot();
        }
    }

    private void boot() {
        life.writeLock().lock();
        try {
            if (!ready) {
                ready = whileShut(taken -> {
                    migrations.prepare(taken);
                    onBoot.forEach(Runnable::run);
                    return true;
                });
            }
        } finally {
            life.writeLock().unlock();
        }
    }

    /** With the folder held, and the database not booted: it may be missing or damaged. */
    <T> T whileShut(Chore<T> chore) {
        life.writeLock().lock();
        try {
            if (closed) {
                throw new StoreException(
                        StoreException.Reason.FAILED,
                        "The store has stopped. Try again once the server is back.",
                        null);
            }
            ready = false;
            if (folder == null) {
                folder = Folder.take(root);
                Derby.enter(folder.log());
            } else {
                Derby.shutDown(folder.database());
            }
            return attempt(chore);
        } catch (IOException e) {
            throw Problems.of(root, e);
        } finally {
            life.writeLock().unlock();
        }
    }

    private <T> T attempt(Chore<T> chore) {
        // Derby closes the connection of an interrupted thread.
        boolean interrupted = Thread.interrupted();
        try {
            return chore.run(Objects.requireNonNull(folder));
        } catch (SQLException | IOException | FlywayException e) {
            StoreException problem = Problems.of(root, e);
            if (e instanceof SQLException sql
                    && (sql.getErrorCode() >= SESSION_SEVERITY || problem.reason() == StoreException.Reason.FULL)) {
                ready = false;
            }
            // Those who were at work when the disk stopped Derby hear only that their connection is gone.
            boolean noRoom = root.toFile().getUsableSpace() < RESERVE / 8;
            throw noRoom && problem.reason() == StoreException.Reason.FAILED ? Problems.full(root, e) : problem;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        life.writeLock().lock();
        try (Folder held = folder) {
            closed = true;
            ready = false;
            folder = null;
            if (held != null) {
                Derby.shutDown(held.database());
                Derby.leave();
            }
        } catch (IOException e) {
            throw Problems.of(root, e);
        } finally {
            life.writeLock().unlock();
        }
    }
}
