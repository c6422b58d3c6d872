package org.sbop.gogo;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Designer;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Pending;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;

/** Starts the optimization of a file of any kind. */
record Starter(Formats formats, Planner planner, Designer designer) {
    Started start(String file, Duration time, @Nullable String strategy, @Nullable String objective, PrintStream out) {
        Document document = formats.read(Source.of(Path.of(file)));
        document.tables().notes().forEach(out::println);
        if (document.study() != null) {
            Pending<DesignResult> run = designer.optimize(DesignRequest.of(document.study())
                    .with(Settings.DEFAULT.time(time).strategy(strategy).objective(objective)));
            return new Started(file, run, () -> {
                DesignResult result = run.await();
                return ending(result.search(), result.notes(), json -> formats.writeResult(result, json));
            });
        }
        Pending<Result> run = planner.optimize(Request.of(Objects.requireNonNull(document.hall()))
                .time(time)
                .strategy(strategy)
                .objectives(objective == null ? List.of() : List.of(objective.split(",", -1)))
                .build());
        return new Started(file, run, () -> {
            Result result = run.await();
            return ending(result.search(), result.notes(), json -> formats.writeResult(result, json));
        });
    }

    private static Started.Ending ending(@Nullable Search search, List<String> notes, Started.Content json) {
        Objects.requireNonNull(search);
        String summary = String.format(
                Locale.ROOT,
                "ended (%s), %s %s after %,d evaluations",
                search.stop().name().toLowerCase(Locale.ROOT),
                search.objective(),
                Started.describe(search.value(), search.levels()),
                search.evaluations());
        return new Started.Ending(
                Stream.concat(Stream.of(summary), notes.stream()).collect(Collectors.joining("\n  ")), json);
    }
}
