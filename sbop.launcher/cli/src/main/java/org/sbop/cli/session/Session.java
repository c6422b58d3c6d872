package org.sbop.cli.session;

import java.io.IOException;
import org.sbop.api.design.Designer;
import org.sbop.api.io.Formats;
import org.sbop.api.run.Planner;

/** What a command works with. */
public record Session(Services services, Console console, Interruption interruption) {
    public Formats formats() {
        return services.get(Formats.class);
    }

    public Planner planner() {
        return services.get(Planner.class);
    }

    public Designer designer() {
        return services.get(Designer.class);
    }

    public void printJson(Object value) throws IOException {
        console.printData(out -> formats().writeJson(value, out));
    }
}
