package org.sbop.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Document;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.Text;
import org.sbop.cli.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare-dates",
        description = "Simulate a Project or Primavera file without resource limits, and compare its own dates.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "The exit status is 0 also where dates differ."})
public final class CompareDatesCommand implements Subcommand {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    @Parameters(index = "0", paramLabel = "FILE", description = "An .mpp, .xml or .xer file.")
    Path file = Path.of("");

    @Option(names = "--limits", description = "Keep the resource limits, to see what they delay.")
    boolean limits;

    @Option(names = "--all", description = "List also the tasks whose dates are the same.")
    boolean all;

    @Override
    public int run(Session session) throws IOException {
        ProjectFiles.Dated dated = session.services()
                .find(ProjectFiles.class)
                .orElseThrow(() -> new BadInputException(
                        "", "This command needs the optional bundle sbop.core.project.", "Install it."))
                .read(Source.of(file), limits);
        Document document = new Inputs(session).noted(session.formats().read(dated.tables()));
        Result result = session.planner()
                .simulate(Request.of(Objects.requireNonNull(document.hall())).build());
        session.console().print(lines(dated.compare(result)));
        return ExitStatus.DONE;
    }

    private List<String> lines(List<ProjectFiles.Comparison> rows) {
        List<String> lines = new ArrayList<>();
        lines.add(file + (limits ? ", with" : ", without") + " resource limits: "
                + Text.count(rows.size(), "task", "tasks") + ", " + count(rows, ProjectFiles.Match.SAME) + " the same, "
                + count(rows, ProjectFiles.Match.SAME_WORKING_TIME) + " the same in working time, "
                + count(rows, ProjectFiles.Match.DIFFERENT) + " different");
        List<ProjectFiles.Comparison> listed = rows.stream()
                .filter(row -> all || row.match() != ProjectFiles.Match.SAME)
                .toList();
        if (!listed.isEmpty()) {
            TextTable table = new TextTable("lllllll")
                    .row("order", "task", "file's start", "our start", "file's end", "our end", "why");
            listed.forEach(row -> table.row(
                    row.order(),
                    row.task(),
                    time(row.ownStart()),
                    time(row.start()),
                    time(row.ownEnd()),
                    time(row.end()),
                    row.reason()));
            lines.add("");
            lines.addAll(table.lines());
        }
        return lines;
    }

    private static long count(List<ProjectFiles.Comparison> rows, ProjectFiles.Match match) {
        return rows.stream().filter(row -> row.match() == match).count();
    }

    private static String time(@Nullable LocalDateTime time) {
        return time == null ? "none" : TIME.format(time);
    }
}
