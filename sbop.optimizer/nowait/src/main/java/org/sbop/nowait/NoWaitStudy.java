package org.sbop.nowait;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.Input;
import org.sbop.api.design.Study;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.cpsat.NativeLibrary;
import org.sbop.nowait.input.LineReader;
import org.sbop.nowait.input.LineSchema;

/** Magiera's no-wait lines: part feeders and the schedule of multi-option products, decided together. */
@Component(property = "name=" + LineSchema.KIND)
public final class NoWaitStudy implements Study {
    private final @Nullable String home;

    @Activate
    public NoWaitStudy(BundleContext context) {
        this(context.getProperty("sbop.home"));
    }

    /** For use without a framework. The solver's native library is unpacked under that folder, when it is needed. */
    public NoWaitStudy(@Nullable String home) {
        this.home = home;
    }

    @Override
    public Schema schema() {
        return LineSchema.SCHEMA;
    }

    @Override
    public DesignProblem read(Input input) {
        return new LineProblem(LineReader.read(input), this::loadSolver);
    }

    private void loadSolver(String strategy) {
        try {
            NativeLibrary.inHome(home).load(strategy);
        } catch (NoClassDefFoundError absent) {
            throw new BadInputException(
                    "--strategy",
                    "The exact solver needs the bundle sbop.optimizer.cpsat, which is not installed.",
                    "Install it, or choose the strategy heuristic.");
        }
    }
}
