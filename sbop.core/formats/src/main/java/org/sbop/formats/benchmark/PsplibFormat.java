package org.sbop.formats.benchmark;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;

/** Single- and multi-mode projects of PSPLIB and MMLIB. */
@Component(property = "name=psplib")
public final class PsplibFormat implements ScenarioFormat {
    @Override
    public List<String> endings() {
        return List.of(".sm", ".mm");
    }

    @Override
    public Tables read(Source source) throws IOException {
        return BenchmarkTables.single(source.name(), PsplibParser.parse(source));
    }
}
