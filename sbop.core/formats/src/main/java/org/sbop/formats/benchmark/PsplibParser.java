package org.sbop.formats.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.TextFile;

/** Parses the layout that PSPLIB and MMLIB share: a header, then three sections of numbers. */
final class PsplibParser {
    private static final String COMPLETE = "Check that the file is complete, and in PSPLIB's format.";
    private static final List<String> HEADINGS =
            List.of("PRECEDENCE RELATIONS", "REQUESTS/DURATIONS", "RESOURCE AVAILABILITIES");

    /** The lines of numbers under a heading. */
    private record Section(String heading, Place place, List<Cell.Text> lines) {}

    private final String name;
    private final Faults faults = new Faults();
    private final List<Cell.Text> header = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    private PsplibParser(String name) {
        this.name = name;
    }

    static BenchmarkProject parse(Source source) throws IOException {
        PsplibParser parser = new PsplibParser(source.name());
        parser.split(TextFile.read(source).lines().toList());
        return parser.project();
    }

    private void split(List<String> lines) {
        boolean titled = false;
        for (int index = 0; index < lines.size(); index++) {
            String text = lines.get(index).strip();
            Cell.Text line = new Cell.Text(text, new Place(name, index + 1, 0));
            String heading = sections.size() < HEADINGS.size() ? HEADINGS.get(sections.size()) : null;
            if (heading != null && text.replace(" ", "").startsWith(heading.replace(" ", ""))) {
                sections.add(new Section(heading, line.place(), new ArrayList<>()));
                titled = false;
            } else if (sections.isEmpty()) {
                header.add(line);
            } else if (!text.chars().allMatch(next -> next == '*' || next == '-')) {
                // A section's first line holds the titles of its columns.
                if (titled || Character.isDigit(text.charAt(0))) {
                    sections.get(sections.size() - 1).lines().add(line);
                }
                titled = true;
            }
        }
        if (sections.size() < HEADINGS.size()) {
            throw new BadInputException(
                    name + ":" + lines.size(),
                    "The file ends without the section '" + HEADINGS.get(sections.size()) + "'.",
                    COMPLETE);
        }
    }

    private BenchmarkProject project() {
        int jobCount = headerNumber("jobs", 1, Integer.MAX_VALUE);
        int renewable = headerNumber("- renewable", 0, Integer.MAX_VALUE);
        int resources = renewable + headerNumber("- nonrenewable", 0, Integer.MAX_VALUE);
        headerNumber("- doubly constrained", 0, 0);
        List<Cell.Text> links = lines(0, jobCount, "the header's number of jobs");
        List<Integer> modeCounts = new ArrayList<>();
        List<List<Integer>> successors = new ArrayList<>();
        for (int index = 0; index < jobCount; index++) {
            int job = index + 1;
            readLine(
                    links.get(index),
                    "the line gives a job, its numbers of modes and successors, and the successors",
                    tokens -> {
                        tokens.number("the job's number", job, job);
                        modeCounts.add(tokens.number("the number of modes of job " + job, 1));
                        int count = tokens.number("the number of successors of job " + job, 0, jobCount);
                        successors.add(tokens.numbers(count, "a successor of job " + job, 1, jobCount));
                    });
        }
        List<Integer> capacities = new ArrayList<>();
        Cell.Text available = lines(2, 1, "the format").get(0);
        readLine(
                available,
                "the line gives a capacity for each resource",
                tokens -> capacities.addAll(tokens.numbers(resources, "a capacity", 0, Integer.MAX_VALUE)));
        if (modeCounts.size() < jobCount) {
            faults.throwIfAny();
        }
        Iterator<Cell.Text> requests = lines(
                        1, modeCounts.stream().mapToLong(Integer::longValue).sum(), "the jobs' numbers of modes")
                .iterator();
        List<List<BenchmarkProject.JobMode>> modes = new ArrayList<>();
        for (int index = 0; index < jobCount; index++) {
            modes.add(modes(index + 1, modeCounts.get(index), resources, requests));
        }
        faults.throwIfAny();
        List<BenchmarkProject.Job> jobs = IntStream.range(0, jobCount)
                .mapToObj(index -> new BenchmarkProject.Job(
                        successors.get(index),
                        modes.get(index),
                        links.get(index).place()))
                .toList();
        return new BenchmarkProject(jobs, capacities, renewable, available.place());
    }

    private List<BenchmarkProject.JobMode> modes(int job, int count, int resources, Iterator<Cell.Text> requests) {
        List<BenchmarkProject.JobMode> modes = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int mode = index + 1;
            readLine(
                    requests.next(),
                    "the line gives a job (with its first mode), a mode, its duration and a demand for each resource",
                    tokens -> {
                        // The position counts: some published files have wrong job and mode numbers here.
                        if (mode == 1 || tokens.left() == resources + 3) {
                            tokens.number("the job's number", 0);
                        }
                        tokens.number("the mode's number", 0);
                        int duration = tokens.number("the duration of job " + job, 0);
                        modes.add(new BenchmarkProject.JobMode(
                                duration,
                                tokens.numbers(resources, "a demand of job " + job, 0, Integer.MAX_VALUE),
                                tokens.place()));
                    });
        }
        return modes;
    }

    /** A garbled line does not hide the faults of the next. */
    private void readLine(Cell.Text line, String layout, Consumer<Tokens> reader) {
        try {
            Tokens tokens = Tokens.ofLine(line, layout);
            reader.accept(tokens);
            tokens.expectEnd();
        } catch (BadInputException e) {
            e.faults().forEach(fault -> faults.add(line.place(), fault.problem(), fault.remedy()));
        }
    }

    private List<Cell.Text> lines(int index, long expected, String reason) {
        Section section = sections.get(index);
        if (section.lines().size() != expected) {
            faults.add(
                    section.place(),
                    "The section '" + section.heading() + "' has "
                            + section.lines().size() + " lines of numbers, but by " + reason + " it should have "
                            + expected + ".",
                    COMPLETE);
            faults.throwIfAny();
        }
        return section.lines();
    }

    private int headerNumber(String label, int least, int most) {
        for (Cell.Text line : header) {
            int colon = line.text().indexOf(':');
            if (colon > 0 && line.text().startsWith(label)) {
                return Tokens.ofLine(
                                new Cell.Text(line.text().substring(colon + 1), line.place()),
                                "the header counts jobs and resources, and SBOP reads none that are doubly constrained")
                        .number("'" + label + "'", least, most);
            }
        }
        throw new BadInputException(name + ":1", "The header has no line '" + label + "'.", COMPLETE);
    }
}
