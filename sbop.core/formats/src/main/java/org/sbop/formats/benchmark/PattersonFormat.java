package org.sbop.formats.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.Place;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.formats.text.TextFile;

/** Single-mode projects in Patterson's format. */
@Component(property = "name=patterson")
public final class PattersonFormat implements ScenarioFormat {
    private static final String LAYOUT =
            "a Patterson file gives the numbers of jobs and resources, the capacities, and for each job its duration, demands, number of successors and successors";

    @Override
    public List<String> endings() {
        return List.of(".rcp");
    }

    @Override
    public Tables read(Source source) throws IOException {
        Tokens tokens = Tokens.ofFile(source.name(), TextFile.read(source), LAYOUT);
        int jobCount = tokens.number("the number of jobs", 1);
        int resources = tokens.number("the number of resources", 0);
        List<Integer> capacities = tokens.numbers(resources, "a capacity", 0, Integer.MAX_VALUE);
        Place capacitiesAt = tokens.place();
        List<BenchmarkProject.Job> jobs = new ArrayList<>();
        for (int job = 1; job <= jobCount; job++) {
            int duration = tokens.number("the duration of job " + job, 0);
            Place place = tokens.place();
            List<Integer> demands = tokens.numbers(resources, "a demand of job " + job, 0, Integer.MAX_VALUE);
            int count = tokens.number("the number of successors of job " + job, 0, jobCount);
            List<Integer> successors = tokens.numbers(count, "a successor of job " + job, 1, jobCount);
            jobs.add(new BenchmarkProject.Job(
                    successors, List.of(new BenchmarkProject.JobMode(duration, demands, place)), place));
        }
        tokens.expectEnd();
        return BenchmarkTables.single(source.name(), new BenchmarkProject(jobs, capacities, resources, capacitiesAt));
    }
}
