package org.sbop.boot;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/**
 * Starts Felix, runs one command and stops Felix. This class is outside the framework and shares only the JDK's types
 * with the command line bundle, which registers one service under two of them: a {@code ToIntFunction} that runs the
 * arguments, and a {@code BooleanSupplier} that asks the command to finish early and tells whether it will.
 */
public final class Main {
    private static final int FAILED = 1;
    private static final int SECONDS_TO_FINISH = 60;

    private final Container container;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile BooleanSupplier finishEarly = () -> false;

    private Main(Container container) {
        this.container = container;
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // Results go to the file descriptor itself, so nothing that a library or plug-in prints can spoil them.
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(errors);
        System.setOut(errors);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(thread.getName() + " failed", failure));
        System.exit(launch(List.of(arguments)));
    }

    private static int launch(List<String> arguments) {
        try {
            Distribution distribution = Distribution.ofThisJar();
            return new Main(new Container(distribution.frameworkSettings())).run(distribution, arguments);
        } catch (IOException | BundleException | RuntimeException | Error failure) {
            report("SBOP could not start", failure);
            return FAILED;
        }
    }

    @SuppressWarnings("unchecked")
    private int run(Distribution distribution, List<String> arguments) throws IOException, BundleException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::shutDown, "sbop-shutdown"));
        try {
            container.start(distribution.bundlesFor(arguments));
            Object commandLine = container.service(ToIntFunction.class, "(sbop.main=true)");
            finishEarly = (BooleanSupplier) commandLine;
            status.complete(((ToIntFunction<List<String>>) commandLine).applyAsInt(arguments));
        } finally {
            status.complete(FAILED);
        }
        return status.join();
    }

    /** Runs on every exit, and so also on Ctrl-C and SIGTERM. */
    private void shutDown() {
        boolean finishing = !status.isDone() && finishEarly.getAsBoolean();
        if (finishing) {
            status.completeOnTimeout(FAILED, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                    .join();
        }
        // Event Admin may complain here about the framework's own last events, which nobody needs.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        container.stop();
        if (finishing) {
            // The JVM would give the signal's status, but the command has done its work.
            Runtime.getRuntime().halt(status.join());
        }
    }

    private static void report(String what, Throwable failure) {
        String remedy = failure instanceof OutOfMemoryError ? ". Give Java more memory, as in JAVA_OPTS=-Xmx8g." : "";
        System.err.println(("sbop: " + what + ": " + failure + remedy).replaceAll("\\p{Cc}", " "));
        if (System.getenv("SBOP_DEBUG") != null) {
            failure.printStackTrace();
        }
    }
}
