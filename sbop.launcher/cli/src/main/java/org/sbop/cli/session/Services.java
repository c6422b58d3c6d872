package org.sbop.cli.session;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.run.Topics;

/** Fetches services when a command asks for them, so that it pays only for those that it uses. */
public final class Services {
    private final BundleContext context;

    public Services(BundleContext context) {
        this.context = context;
    }

    public <T> T get(Class<T> type) {
        return find(type)
                .orElseThrow(() ->
                        new IllegalStateException("No bundle provides the service " + type.getSimpleName() + "."));
    }

    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
    }

    /** By their property {@code name}; the highest ranking wins a name. */
    public <T> Map<String, T> named(Class<T> type) {
        Map<String, T> services = new TreeMap<>();
        try {
            context.getServiceReferences(type, "(name=*)").stream()
                    .sorted()
                    .forEach(reference -> Optional.ofNullable(context.getService(reference))
                            .ifPresent(
                                    service -> services.put(String.valueOf(reference.getProperty("name")), service)));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return services;
    }

    /** Sends the events of all runs to the handler, until the returned action is run. */
    Runnable listen(EventHandler handler) {
        return context.registerService(
                        EventHandler.class,
                        handler,
                        FrameworkUtil.asDictionary(Map.of(EventConstants.EVENT_TOPIC, Topics.ALL)))::unregister;
    }
}
