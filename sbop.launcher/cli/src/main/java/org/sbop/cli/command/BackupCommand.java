package org.sbop.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoreException;
import org.sbop.cli.client.ServerLink;
import org.sbop.cli.client.ServerOptions;
import org.sbop.cli.files.OutputFile;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.ServerFailure;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Save the server's scenarios, runs and results in one file. The server may be running.",
        sortOptions = false,
        footer = {"", "Example:", "  sbop backup sbop-backup.zip"})
public final class BackupCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE.zip", description = "The file to write. Only its owner can read it.")
    Path file = Path.of("");

    @Mixin
    ServerOptions server = new ServerOptions();

    @Override
    public int run(Session session) throws IOException {
        Path home = ServerOptions.home();
        new OutputFile("backup", file).check(List.of(home.resolve("token")));
        Path target = Files.exists(file) && Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNull(target.getParent()).toRealPath();
        Path store = home.resolve("store");
        if ((Files.exists(file) && !Files.isRegularFile(file))
                || (Files.exists(store) && folder.startsWith(store.toRealPath()))) {
            throw new BadInputException(
                    "backup", "'" + file + "' is a device, or is inside the store.", "Name a file elsewhere.");
        }
        // A temporary file is its owner's alone, and an earlier backup stays until this one is whole.
        Path draft = Files.createTempFile(folder, ".sbop-", ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                write(out, home, session);
            }
            requireWhole(draft);
            OutputFile.force(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        session.console().tell("Wrote " + file);
        return ExitStatus.DONE;
    }

    private void write(OutputStream out, Path home, Session session) throws IOException {
        if (server.url != null) {
            download(server.connect(session.console()), out);
            return;
        }
        if (!Files.isDirectory(home.resolve("store"))) {
            throw new BadInputException(
                    "SBOP_HOME",
                    "No server has stored anything in " + home + ".",
                    "Set SBOP_HOME to the server's folder, or add --server URL.");
        }
        try {
            session.services().get(Store.class).backup(out);
        } catch (StoreException e) {
            Path address = home.resolve("server.url");
            if (e.reason() != StoreException.Reason.IN_USE || !Files.exists(address)) {
                throw e;
            }
            download(server.connectToOwn(Files.readString(address), session.console()), out);
        }
    }

    /** Keeps a failure of the disk apart from one of the network. */
    private static void download(ServerLink link, OutputStream out) throws IOException {
        Optional<IOException> unwritten = link.download("api/backup", body -> {
            byte[] buffer = new byte[1 << 16];
            for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
                try {
                    out.write(buffer, 0, count);
                } catch (IOException e) {
                    return Optional.of(e);
                }
            }
            return Optional.empty();
        });
        if (unwritten.isPresent()) {
            throw unwritten.get();
        }
    }

    /** A zip file's directory comes last. */
    private static void requireWhole(Path draft) throws IOException {
        try {
            new ZipFile(draft.toFile()).close();
        } catch (ZipException e) {
            throw new ServerFailure("The backup did not arrive whole, so nothing was written. Try again.", false);
        }
    }
}
