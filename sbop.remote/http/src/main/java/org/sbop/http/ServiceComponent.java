package org.sbop.http;

import jakarta.servlet.Servlet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;
import org.osgi.service.servlet.whiteboard.Preprocessor;
import org.sbop.api.design.Designer;
import org.sbop.api.design.Study;
import org.sbop.api.io.Exporter;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Reporter;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Objective;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Verifier;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.ModeSelector;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Topics;
import org.sbop.api.store.Store;
import org.sbop.http.protocol.SiteGuard;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Platform;

/** Puts the HTTP service on the servlet whiteboard, for as long as its configuration and its services are there. */
@Component(
        immediate = true,
        service = ServiceComponent.class,
        configurationPid = Limits.PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Limits.class)
public final class ServiceComponent {
    private static final List<Class<?>> PLUGINS = List.of(
            DispatchRule.class,
            ResourceSelector.class,
            ModeSelector.class,
            Objective.class,
            Optimizer.class,
            HardLimit.class,
            Study.class,
            ScenarioFormat.class,
            Exporter.class);

    private final BundleContext context;
    private final Service service;
    private final ServiceListener pluginWatch;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Activate
    public ServiceComponent(
            BundleContext context,
            Limits limits,
            @Reference Store store,
            @Reference Formats formats,
            @Reference Planner planner,
            @Reference Designer designer,
            @Reference Verifier verifier,
            @Reference Explainer explainer,
            @Reference Reporter reporter,
            @Reference TokenFiles tokens,
            @Reference LoggerFactory loggers)
            throws InvalidSyntaxException {
        this.context = context;
        Logger log = loggers.getLogger(ServiceComponent.class);
        Platform platform = new Platform(
                store,
                formats,
                planner,
                designer,
                verifier,
                explainer,
                reporter,
                () -> exporters(context),
                warning -> log.warn("{}", warning));
        service = new Service(
                platform, limits, tokens, context.getBundle().getVersion().toString());
        register(EventHandler.class, service.tallies(), Map.of(EventConstants.EVENT_TOPIC, Topics.ALL));
        pluginWatch = event -> service.pluginsChanged();
        context.addServiceListener(
                pluginWatch,
                PLUGINS.stream()
                        .map(type -> "(objectClass=" + type.getName() + ")")
                        .collect(Collectors.joining("", "(|", ")")));
        try {
            service.start();
        } catch (RuntimeException e) {
            // A component whose constructor fails is never deactivated.
            close();
            throw e;
        }
        register(Preprocessor.class, new SiteGuard(List.of(limits.allowed_hosts())), Map.of());
        serve(0, "/api/*", "/health", "/login", "/metrics", "/openapi.json");
        // Whatever no other servlet claims gets a problem document too.
        serve(Integer.MIN_VALUE, "/");
    }

    private void serve(int ranking, String... patterns) {
        register(
                Servlet.class,
                service.servlet(),
                Map.of(
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN, patterns,
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_NAME, "sbop " + patterns[0],
                        Constants.SERVICE_RANKING, ranking));
    }

    private <T> void register(Class<T> type, T implementation, Map<String, Object> properties) {
        registrations.add(context.registerService(type, implementation, FrameworkUtil.asDictionary(properties)));
    }

    /** Fetched when they are asked for, since some bring large libraries. */
    private static Map<String, Exporter> exporters(BundleContext context) {
        Map<String, Exporter> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try {
            context.getServiceReferences(Exporter.class, "(name=*)").stream()
                    .sorted()
                    .forEach(reference -> {
                        Exporter exporter = context.getService(reference);
                        if (exporter != null) {
                            byName.put(reference.getProperty("name").toString(), exporter);
                        }
                    });
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return byName;
    }

    @Deactivate
    synchronized void close() {
        if (!registrations.isEmpty()) {
            context.removeServiceListener(pluginWatch);
            service.close();
            Collections.reverse(registrations);
            registrations.forEach(ServiceRegistration::unregister);
            registrations.clear();
        }
    }
}
