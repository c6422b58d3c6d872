package org.sbop.cli;

import java.io.IOException;
import org.sbop.api.design.Designer;
import org.sbop.api.io.Formats;
import org.sbop.api.run.Planner;

/** What a command works with. */
record Session(Services services, Console console, Interruption interruption) {
    Formats formats() {
        return services.get(Formats.class);
    }

    Planner planner() {
        return services.get(Planner.class);
    }

    Designer designer() {
        return services.get(Designer.class);
    }

    void printJson(Object value) throws IOException {
        console.printData(out -> formats().writeJson(value, out));
    }
}
