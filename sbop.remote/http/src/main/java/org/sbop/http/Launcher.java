package org.sbop.http;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.service.servlet.runtime.HttpServiceRuntimeConstants;
import org.osgi.service.servlet.runtime.dto.RuntimeDTO;
import org.sbop.api.server.Server;
import org.sbop.api.server.Tokens;
import org.sbop.api.store.Store;
import org.sbop.http.settings.Limits;
import org.sbop.http.settings.ListenAddress;
import org.sbop.http.settings.PrivateFile;
import org.sbop.http.settings.SettingsFile;

/** Feeds the settings file to Configuration Admin, which brings up the service and then Jetty. */
@Component
public final class Launcher implements Server {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final long MILLIS_BETWEEN_LOOKS = 10;

    private final BundleContext context;
    private final ConfigurationAdmin configurations;
    private final Store store;
    private final Tokens tokens;
    private final Logger log;
    private final PrivateFile urlFile;

    @Activate
    public Launcher(
            BundleContext context,
            @Reference ConfigurationAdmin configurations,
            @Reference Store store,
            @Reference Tokens tokens,
            @Reference LoggerFactory loggers) {
        this.context = context;
        this.configurations = configurations;
        this.store = store;
        this.tokens = tokens;
        log = loggers.getLogger(Launcher.class);
        urlFile = new PrivateFile(SettingsFile.home(context).resolve("server.url"));
    }

    @Override
    public URI start(@Nullable Integer port) throws InterruptedException {
        SettingsFile settings = new SettingsFile(SettingsFile.home(context));
        ListenAddress listener = new ListenAddress(settings, port);
        // A second server on this folder should hear of the folder, not of the port.
        store.open();
        listener.check(tokens.full());
        if (listener.exposed()) {
            log.warn("Other machines can reach this server, and without tls.keystore its tokens travel in the clear.");
        }
        try {
            return serve(settings, listener);
        } catch (InterruptedException | RuntimeException e) {
            // Runs may have resumed already, and would fail for good once their plug-ins are stopped.
            stop();
            throw e;
        }
    }

    private URI serve(SettingsFile settings, ListenAddress listener) throws InterruptedException {
        configure(Limits.PID, settings.limits());
        require(() -> present(ServiceComponent.class), "The HTTP service did not start.");
        configure(ListenAddress.JETTY_PID, listener.jettyConfiguration());
        require(this::serving, "Jetty did not start. Check the host, port and TLS settings.");
        Object endpoints = context.getServiceReference(HttpServiceRuntime.class)
                .getProperty(HttpServiceRuntimeConstants.HTTP_SERVICE_ENDPOINT);
        URI uri =
                listener.uri(endpoints instanceof String[] all && all.length > 0 ? all[0] : String.valueOf(endpoints));
        urlFile.write(uri + "\n");
        return uri;
    }

    private void configure(String pid, Map<String, Object> properties) {
        try {
            configurations.getConfiguration(pid, "?").update(FrameworkUtil.asDictionary(properties));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean present(Class<?> type) {
        return context.getServiceReference(type) != null;
    }

    /** Jetty announces itself before it has taken up the guard and the servlets, the web page's among them. */
    private boolean serving() {
        ServiceReference<HttpServiceRuntime> reference = context.getServiceReference(HttpServiceRuntime.class);
        HttpServiceRuntime jetty = reference == null ? null : context.getService(reference);
        if (jetty == null) {
            return false;
        }
        try {
            RuntimeDTO state = jetty.getRuntimeDTO();
            Set<Object> seen = Stream.concat(
                            Stream.of(state.servletContextDTOs).flatMap(each -> Stream.of(each.servletDTOs)),
                            Stream.of(state.failedServletDTOs))
                    .map(servlet -> servlet.serviceId)
                    .collect(Collectors.toSet());
            return state.preprocessorDTOs.length > 0
                    && context.getServiceReferences(Servlet.class, "(osgi.http.whiteboard.servlet.pattern=*)").stream()
                            .allMatch(servlet -> seen.contains(servlet.getProperty(Constants.SERVICE_ID)));
        } catch (IllegalStateException stillRegistering) {
            // The runtime can be found before it holds its own registration, and then calls itself unregistered.
            return false;
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        } finally {
            context.ungetService(reference);
        }
    }

    /** Configuration Admin does its work on a thread of its own. */
    private static void require(BooleanSupplier condition, String otherwise) throws InterruptedException {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - began > PATIENCE.toNanos()) {
                throw new IllegalStateException(otherwise);
            }
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
    }

    @Override
    public void stop() {
        // Configuration Admin would do this too, but on its own thread, while the optimizers' bundles are being
        // stopped.
        ServiceReference<ServiceComponent> reference = context.getServiceReference(ServiceComponent.class);
        ServiceComponent service = reference == null ? null : context.getService(reference);
        if (service != null) {
            service.close();
            context.ungetService(reference);
        }
        try {
            Files.deleteIfExists(urlFile.path());
            configurations.getConfiguration(Limits.PID, "?").delete();
            configurations.getConfiguration(ListenAddress.JETTY_PID, "?").delete();
            require(
                    () -> !present(ServiceComponent.class) && !present(HttpServiceRuntime.class),
                    "Jetty is still running.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | IllegalStateException e) {
            log.warn("The server did not stop cleanly: {}", e.toString());
        }
    }
}
