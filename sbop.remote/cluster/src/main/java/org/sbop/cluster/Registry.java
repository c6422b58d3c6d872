package org.sbop.cluster;

import java.util.Comparator;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.sbop.api.model.BadInputException;
import org.sbop.api.rule.Named;
import org.sbop.cluster.wire.InstalledServices;

/** The framework's services. They are looked up for each job, so bundles may come and go between jobs. */
final class Registry implements InstalledServices {
    private final BundleContext context;

    Registry(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T> T service(Class<T> type) {
        return get(Optional.ofNullable(context.getServiceReference(type)), type.getSimpleName() + " service");
    }

    /** As in a run, the highest ranking wins a name, and then the newest. */
    @Override
    public <T> Named<T> plugin(Class<T> type, String what, String name) {
        try {
            Optional<ServiceReference<T>> winner = context.getServiceReferences(type, "(name=*)").stream()
                    .filter(reference -> name.equalsIgnoreCase(nameOf(reference)))
                    .max(Comparator.<ServiceReference<T>>comparingLong(
                                    reference -> number(reference, "service.ranking"))
                            .thenComparingLong(reference -> number(reference, "service.id")));
            return new Named<>(name, get(winner, what + " '" + name + "'"));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private <T> T get(Optional<ServiceReference<T>> reference, String what) {
        return reference
                .map(context::getService)
                .orElseThrow(() -> new BadInputException("", "There is no " + what + ".", "Install its bundle."));
    }

    private static String nameOf(ServiceReference<?> reference) {
        Object name = reference.getProperty("name");
        return name instanceof String[] names && names.length > 0 ? names[0] : String.valueOf(name);
    }

    private static long number(ServiceReference<?> reference, String key) {
        return reference.getProperty(key) instanceof Number number ? number.longValue() : 0;
    }
}
