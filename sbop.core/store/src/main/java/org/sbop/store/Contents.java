package org.sbop.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.sbop.api.store.StoreException;

/** Files, attachments and results. They are packed and unpacked outside transactions. */
final class Contents {
    static final String RESULT = "result";

    private Contents() {}

    static String file(int version) {
        return "version/" + version;
    }

    static String attachment(String name) {
        return "attachment/" + name;
    }

    static byte[] pack(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new QuickGzip(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static void put(Sql sql, String owner, String name, byte[] packed) throws SQLException {
        if (sql.update("UPDATE store.content SET bytes = ? WHERE owner = ? AND name = ?", packed, owner, name) == 0) {
            sql.update("INSERT INTO store.content VALUES (?, ?, ?)", owner, name, packed);
        }
    }

    static Optional<byte[]> get(Database database, String owner, String name) {
        String query = "SELECT bytes FROM store.content WHERE owner = ? AND name = ?";
        return database.transact(sql -> sql.first(query, row -> row.getBytes(1), owner, name))
                .map(Contents::unpack);
    }

    static void delete(Sql sql, String owner) throws SQLException {
        sql.update("DELETE FROM store.content WHERE owner = ?", owner);
    }

    private static byte[] unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new StoreException(StoreException.Reason.FAILED, "A stored file is damaged. Restore a backup.", e);
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
