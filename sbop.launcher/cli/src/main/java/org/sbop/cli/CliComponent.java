package org.sbop.cli;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogReaderService;
import org.sbop.cli.session.Console;
import org.sbop.cli.session.Interruption;
import org.sbop.cli.session.LoggedWarnings;
import org.sbop.cli.session.Services;
import org.sbop.cli.session.Session;

/** The command line as the boot class calls it: it runs the arguments, and can be asked to finish early. */
@Component(
        service = {ToIntFunction.class, BooleanSupplier.class},
        property = "sbop.main=true")
public final class CliComponent implements ToIntFunction<List<String>>, BooleanSupplier {
    private final Session session;
    private final LogReaderService log;

    @Activate
    public CliComponent(BundleContext context, @Reference LogReaderService log) {
        this.session = new Session(new Services(context), Console.ofProcess(), new Interruption());
        this.log = log;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        try (LoggedWarnings warnings = new LoggedWarnings(log, session.console())) {
            warnings.follow();
            String version = FrameworkUtil.getBundle(Cli.class).getHeaders().get(Constants.BUNDLE_VERSION);
            return new Cli(session, version).run(arguments);
        }
    }

    @Override
    public boolean getAsBoolean() {
        return session.interruption().signal();
    }
}
