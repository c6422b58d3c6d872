package org.sbop.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.Properties;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.api.FlywayException;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.StoreException;

/** A backup is a zip file: the format's version in {@link #LABEL}, and a whole Derby database in {@code db}. */
final class Backups {
    static final String LABEL = "sbop-backup.properties";
    private static final String VERSION_KEY = "sbop_backup";
    private static final int VERSION = 1;

    private final Database database;
    private final Migrations migrations;

    Backups(Database database, Migrations migrations) {
        this.database = database;
        this.migrations = migrations;
    }

    /** Copies first and sends afterwards, so that a slow receiver holds nothing in the database. */
    void write(OutputStream out) throws IOException {
        database.needRoom(database.whileOpen(folder -> Folder.size(folder.database())) / 2);
        Path scratch = database.whileOpen(Folder::scratch);
        try {
            synchronized (this) {
                database.transact(sql -> sql.update("CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE(?)", scratch.toString()));
            }
            // Not closed after a failure: that would add the directory which makes a part look like the whole.
            ZipOutputStream zip = new ZipOutputStream(new LeftOpen(out));
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(LABEL));
            zip.write((VERSION_KEY + "=" + VERSION + "\n").getBytes(StandardCharsets.UTF_8));
            for (Path file : Folder.tree(scratch.resolve("db"))) {
                String name = scratch.relativize(file).toString().replace(File.separatorChar, '/');
                zip.putNextEntry(new ZipEntry(Files.isDirectory(file) ? name + "/" : name));
                if (!Files.isDirectory(file)) {
                    Files.copy(file, zip);
                }
            }
            zip.close();
        } finally {
            Folder.delete(scratch);
        }
    }

    void restore(Path backup) {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            checkLabel(zip);
            database.whileShut(folder -> {
                database.needRoom(zip.stream().mapToLong(ZipEntry::getSize).sum() / 2);
                Path scratch = folder.scratch();
                try {
                    Path draft = scratch.resolve("db");
                    unpack(zip, draft);
                    check(draft);
                    folder.adopt(draft);
                    return draft;
                } catch (IOException | SQLException | FlywayException e) {
                    StoreException problem = Problems.of(scratch, e);
                    if (problem.reason() == StoreException.Reason.FULL) {
                        throw e;
                    }
                    throw unsound(backup, e);
                } finally {
                    Folder.delete(scratch);
                }
            });
        } catch (NoSuchFileException e) {
            throw new BadInputException(backup.toString(), "There is no such file.", "Check its name.");
        } catch (IOException | IllegalArgumentException e) {
            throw unsound(backup, e);
        }
    }

    private static BadInputException unsound(Path backup, Exception cause) {
        return new BadInputException(
                backup.toString(),
                "This is no sound backup (" + Problems.describe(cause) + "), so nothing was changed.",
                "Use a whole file that 'sbop backup' wrote.");
    }

    private static void checkLabel(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry(LABEL);
        if (entry == null) {
            throw new ZipException("it has no " + LABEL);
        }
        Properties label = new Properties();
        try (InputStream in = zip.getInputStream(entry)) {
            label.load(new ByteArrayInputStream(in.readNBytes(1 << 16)));
        }
        int version = Integer.parseInt(label.getProperty(VERSION_KEY, ""));
        if (version > VERSION) {
            throw Problems.tooNew("backup format " + version);
        }
    }

    private static void unpack(ZipFile zip, Path draft) throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (entry.getName().equals(LABEL)) {
                continue;
            }
            Path file = draft.resolveSibling(entry.getName()).normalize();
            if (!file.startsWith(draft)) {
                throw new ZipException(entry.getName() + " is outside the database");
            }
            Files.createDirectories(entry.isDirectory() ? file : file.getParent());
            if (!entry.isDirectory()) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    Files.copy(in, file);
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName() + " is damaged");
                    }
                }
            }
        }
    }

    /** Boots and migrates the draft, and holds every table against its indexes. */
    private void check(Path draft) throws SQLException {
        try {
            migrations.upgrade(draft);
            try (Connection connection = Derby.source(draft).getConnection();
                    Statement statement = connection.createStatement();
                    ResultSet tables = statement.executeQuery(
                            "SELECT SYSCS_UTIL.SYSCS_CHECK_TABLE(s.schemaname, t.tablename) FROM sys.sysschemas s"
                                    + " JOIN sys.systables t ON t.schemaid = s.schemaid WHERE t.tabletype = 'T'")) {
                while (tables.next()) {
                    if (tables.getInt(1) != 1) {
                        throw new SQLException("a table is damaged");
                    }
                }
            }
        } finally {
            Derby.shutDown(draft);
        }
    }

    private static final class LeftOpen extends BufferedOutputStream {
        LeftOpen(OutputStream out) {
            super(out, 1 << 16);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
