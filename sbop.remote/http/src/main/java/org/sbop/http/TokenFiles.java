package org.sbop.http;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.BadInputException;
import org.sbop.api.server.Tokens;
import org.sbop.http.protocol.Access;
import org.sbop.http.protocol.Credentials;
import org.sbop.http.settings.PrivateFile;
import org.sbop.http.settings.SettingsFile;

/** The tokens in {@code SBOP_HOME}. The files are read for every check, so that another process can change them. */
@Component(service = {Tokens.class, TokenFiles.class})
public final class TokenFiles implements Tokens, Credentials {
    private static final String HEADER = "sbop-read-only-tokens 1";
    private static final Duration CODE_LIFE = Duration.ofMinutes(15);
    private static final int SECRET_BYTES = 32;

    private final PrivateFile fullFile;
    private final PrivateFile readerFile;
    private final @Nullable String fixed;
    private final Supplier<Instant> clock;
    private final SecureRandom random = new SecureRandom();
    private final Map<String, Instant> codeEnds = new ConcurrentHashMap<>();

    @Activate
    public TokenFiles(BundleContext context) {
        this(SettingsFile.home(context), System.getenv("SBOP_TOKEN"), Instant::now);
    }

    TokenFiles(Path home, @Nullable String fixed, Supplier<Instant> clock) {
        fullFile = new PrivateFile(home.resolve("token"));
        readerFile = new PrivateFile(home.resolve("read-only-tokens"));
        this.fixed = fixed == null || fixed.isBlank() ? null : fixed.strip();
        this.clock = clock;
    }

    @Override
    public synchronized String full() {
        if (fixed != null) {
            return fixed;
        }
        if (!Files.exists(fullFile.path())) {
            fullFile.writeIfMissing(secret() + "\n");
        }
        fullFile.restrict();
        String stored = fullFile.read().strip();
        return stored.isEmpty() ? renew() : stored;
    }

    @Override
    public synchronized String renew() {
        if (fixed != null) {
            throw new BadInputException("SBOP_TOKEN", "This variable sets the token.", "Change it, or unset it.");
        }
        String token = secret();
        fullFile.write(token + "\n");
        return token;
    }

    @Override
    public synchronized String addReader(String name) {
        if (!name.matches("[\\p{L}\\p{N}._@-]{1,64}")) {
            throw new BadInputException(
                    "--read-only",
                    "'" + name + "' cannot name a token.",
                    "Use up to 64 letters, digits, dots, hyphens, underscores and @.");
        }
        Map<String, String> hashes = readerHashes();
        String token = secret();
        if (hashes.putIfAbsent(name, hash(token)) != null) {
            throw new BadInputException(
                    "--read-only", "There is a token '" + name + "' already.", "Revoke it, or choose another name.");
        }
        save(hashes);
        return token;
    }

    @Override
    public List<String> readers() {
        return List.copyOf(readerHashes().keySet());
    }

    @Override
    public synchronized void revokeReader(String name) {
        Map<String, String> hashes = readerHashes();
        if (hashes.remove(name) == null) {
            throw new BadInputException("--revoke", "There is no token '" + name + "'.", "See sbop token --list.");
        }
        save(hashes);
    }

    @Override
    public String loginCode() {
        String code = secret();
        codeEnds.put(hash(code), clock.get().plus(CODE_LIFE));
        return code;
    }

    @Override
    public Optional<String> redeem(String loginCode) {
        return Optional.ofNullable(codeEnds.remove(hash(loginCode)))
                .filter(clock.get()::isBefore)
                .map(end -> full());
    }

    @Override
    public Access access(String token) {
        String given = hash(token);
        String full = fixed != null ? fixed : fullFile.read().strip();
        if (!full.isEmpty() && same(given, hash(full))) {
            return Access.FULL;
        }
        return readerHashes().values().stream().anyMatch(known -> same(given, known)) ? Access.READ_ONLY : Access.NONE;
    }

    private Map<String, String> readerHashes() {
        List<String> lines = readerFile.read().lines().toList();
        if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
            throw new BadInputException(
                    readerFile.path().getFileName() + ":1",
                    "This SBOP cannot read the file.",
                    "Use the SBOP that wrote it, or delete it and make the tokens again.");
        }
        Map<String, String> hashes = new TreeMap<>();
        lines.stream()
                .skip(1)
                .map(line -> line.split(" ", -1))
                .filter(words -> words.length == 2)
                .forEach(words -> hashes.put(words[0], words[1]));
        return hashes;
    }

    private void save(Map<String, String> hashes) {
        StringBuilder text = new StringBuilder(HEADER + "\n");
        hashes.forEach(
                (name, hash) -> text.append(name).append(' ').append(hash).append('\n'));
        readerFile.write(text.toString());
    }

    private String secret() {
        byte[] bytes = new byte[SECRET_BYTES];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Hashes are of one length, and this takes the same time wherever they differ. */
    private static boolean same(String hash, String other) {
        return MessageDigest.isEqual(hash.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    private static String hash(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
