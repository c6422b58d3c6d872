package org.sbop.formats.benchmark;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.Place;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.TextFile;

/** Multi-project instances of the MISTA 2013 challenge, which refer to one PSPLIB file for each project. */
@Component(property = "name=mista")
public final class MistaFormat implements ScenarioFormat {
    private static final String LAYOUT =
            "a .txt file is read as MISTA 2013: the number of projects, each one's release, critical path and .mm file, the number of resources and their capacities";
    private static final int MOST_PERIODS = Time.HORIZON / Time.HOUR;

    private static final Pattern PROJECT_FILE = Pattern.compile("(?i)\\.[ms]m(?!\\S)");

    private record Entry(int release, int criticalPath, String file, Place place) {}

    @Override
    public List<String> endings() {
        return List.of(".txt");
    }

    /** Other benchmarks end in .txt too, but only these name project files. */
    @Override
    public boolean accepts(Source source) {
        try {
            return ScenarioFormat.super.accepts(source)
                    && PROJECT_FILE.matcher(TextFile.read(source)).find();
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    @Override
    public Tables read(Source source) throws IOException {
        Tokens tokens = Tokens.ofFile(source.name(), TextFile.read(source), LAYOUT);
        List<Entry> entries = new ArrayList<>();
        int count = tokens.number("the number of projects", 1);
        for (int project = 1; project <= count; project++) {
            int release = tokens.number("the release of project " + project, 0, MOST_PERIODS);
            int criticalPath = tokens.number("the critical path of project " + project, 0, MOST_PERIODS);
            entries.add(
                    new Entry(release, criticalPath, tokens.word("the file of project " + project), tokens.place()));
        }
        List<Integer> shared = tokens.numbers(
                tokens.number("the number of resources", 0), "a capacity", BenchmarkTables.LOCAL, Integer.MAX_VALUE);
        tokens.expectEnd();
        List<BenchmarkProject> projects = projects(source, entries, shared.size());
        BenchmarkTables tables = new BenchmarkTables(source.name(), projects.get(0), shared, tokens.place());
        for (int index = 0; index < count; index++) {
            Entry entry = entries.get(index);
            tables.add(projects.get(index), entry.release(), entry.criticalPath(), entry.place());
        }
        return tables.build(Scenario.Origin.MULTI_PROJECT_BENCHMARK);
    }

    private static List<BenchmarkProject> projects(Source source, List<Entry> entries, int resources) {
        List<BenchmarkProject> projects = new ArrayList<>();
        Set<Fault> faults = new LinkedHashSet<>();
        for (Entry entry : entries) {
            String file = "The project file " + Faults.quote(entry.file());
            try {
                BenchmarkProject project = PsplibParser.parse(source.sibling(entry.file()));
                if (project.capacities().size() != resources
                        || (!projects.isEmpty()
                                && project.renewable() != projects.get(0).renewable())) {
                    faults.add(new Fault(
                            entry.place().toString(),
                            file + " has " + project.capacities().size() + " resources, " + project.renewable()
                                    + " of them renewable.",
                            "Give all projects the same " + resources + " resources."));
                } else {
                    projects.add(project);
                }
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            } catch (IOException | InvalidPathException e) {
                String reason = e instanceof NoSuchFileException
                        ? " does not exist."
                        : " cannot be read: " + e.getMessage() + ".";
                faults.add(new Fault(
                        entry.place().toString(), file + reason, "Its path counts from the folder of this file."));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(List.copyOf(faults));
        }
        return projects;
    }
}
