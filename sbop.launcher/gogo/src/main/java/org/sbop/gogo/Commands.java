package org.sbop.gogo;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.design.Designer;
import org.sbop.api.io.Formats;
import org.sbop.api.model.BadInputException;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Topics;

/** The commands of the scope {@code sbop}. They print to {@code System.out}, which Gogo gives to the session. */
@Component(
        service = {Commands.class, EventHandler.class},
        immediate = true,
        property = {
            "osgi.command.scope=sbop",
            "osgi.command.function=rules",
            "osgi.command.function=optimize",
            "osgi.command.function=runs",
            "osgi.command.function=watch",
            "osgi.command.function=cancel",
            "osgi.command.function=save",
            EventConstants.EVENT_TOPIC + "=" + Topics.ALL
        })
public final class Commands implements EventHandler {
    private static final long MILLIS_PER_LINE = 1000;
    private static final long MILLIS_TO_END = 10_000;

    private final Starter starter;
    private final List<Started> runs = new CopyOnWriteArrayList<>();

    @Activate
    public Commands(@Reference Formats formats, @Reference Planner planner, @Reference Designer designer) {
        starter = new Starter(formats, planner, designer);
    }

    @Deactivate
    void deactivate() throws InterruptedException {
        runs.forEach(Started::cancel);
        for (Started run : runs) {
            run.ending(MILLIS_TO_END);
        }
    }

    @Override
    public void handleEvent(Event event) {
        runs.forEach(run -> run.hear(event));
    }

    @Descriptor("List the rules, selectors, objectives, strategies and hard limits that are available now.")
    public void rules() {
        for (Planner.Kind kind : Planner.Kind.values()) {
            String word = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            starter.planner()
                    .plugins(kind)
                    .forEach(plugin -> System.out.printf("%-18s%-22s%s%n", word, plugin.name(), plugin.description()));
        }
    }

    @Descriptor("Start an optimization in the background, and give its number.")
    public synchronized void optimize(
            @Descriptor("Such as 30s or 5m.") @Parameter(names = "--time", absentValue = "10s") String time,
            @Descriptor("How to search.") @Parameter(names = "--strategy", absentValue = "") String strategy,
            @Descriptor("What to aim at.") @Parameter(names = "--objective", absentValue = "") String objective,
            @Descriptor("The scenario's file.") String file) {
        try {
            if (time.matches("[\\d.]+")) {
                throw new BadInputException("--time", "'" + time + "' has no unit.", "Write it as " + time + "s.");
            }
            Started run = starter.start(
                    file,
                    Duration.ofSeconds(starter.formats().parseDuration(time, "--time")),
                    strategy.isEmpty() ? null : strategy,
                    objective.isEmpty() ? null : objective,
                    System.out);
            run.begin();
            runs.add(run);
            System.out.println("Run " + runs.size() + " has started. Follow it with sbop:watch " + runs.size());
        } catch (BadInputException | PluginException e) {
            System.out.println(e.getMessage());
        }
    }

    @Descriptor("List the runs that were started here.")
    public void runs() {
        for (int index = 0; index < runs.size(); index++) {
            Started run = runs.get(index);
            System.out.println((index + 1) + "  " + run.file + "  "
                    + run.state().lines().findFirst().orElse(""));
        }
    }

    @Descriptor("Follow a run to its end. Ctrl-C stops watching, and the run goes on.")
    public void watch(@Descriptor("The run's number.") int number) {
        find(number).ifPresent(run -> {
            try {
                while (run.ending(MILLIS_PER_LINE).isEmpty()) {
                    System.out.println(run.state());
                }
                System.out.println(run.state());
            } catch (InterruptedException e) {
                System.out.println("Run " + number + " goes on.");
            }
        });
    }

    @Descriptor("End a run with its best so far.")
    public void cancel(@Descriptor("The run's number.") int number) {
        find(number).ifPresent(Started::cancel);
        if (number >= 1 && number <= runs.size()) {
            watch(number);
        }
    }

    @Descriptor("Write a finished run's result as JSON to a new file.")
    public void save(@Descriptor("The run's number.") int number, @Descriptor("The file.") String file)
            throws InterruptedException {
        Started run = find(number).orElse(null);
        if (run == null) {
            return;
        }
        Started.Content json = run.ending(1).map(Started.Ending::json).orElse(null);
        if (json == null) {
            System.out.println("Run " + number + " has no result. Its state is: " + run.state());
            return;
        }
        try (Writer out = Files.newBufferedWriter(Path.of(file), StandardOpenOption.CREATE_NEW)) {
            json.writeTo(out);
            System.out.println("Wrote " + file);
        } catch (IOException e) {
            System.out.println(file + " could not be written. Name a new file in a folder that exists and has room.");
        }
    }

    private Optional<Started> find(int number) {
        if (number < 1 || number > runs.size()) {
            System.out.println("There is no run " + number + ". See sbop:runs.");
            return Optional.empty();
        }
        return Optional.of(runs.get(number - 1));
    }
}
