package org.sbop.exact;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.BadInputException;
import org.sbop.cpsat.NativeLibrary;

/** The way to CP-SAT, whose bundle may be absent. */
@Component(service = Library.class)
public final class Library {
    private final @Nullable String home;

    @Activate
    public Library(BundleContext context) {
        this(context.getProperty("sbop.home"));
    }

    /** For use without a framework. */
    public Library(@Nullable String home) {
        this.home = home;
    }

    /** Must precede any use of a class that names one of OR-Tools. */
    public void load(String strategy) {
        try {
            NativeLibrary.inHome(home).load(strategy);
        } catch (NoClassDefFoundError absent) {
            throw new BadInputException(
                    "--strategy",
                    "The strategy '" + strategy + "' needs the bundle sbop.optimizer.cpsat, which is not installed.",
                    "Install it, or choose another strategy.");
        }
    }
}
