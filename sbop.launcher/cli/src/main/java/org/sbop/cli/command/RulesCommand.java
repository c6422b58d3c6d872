package org.sbop.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.run.Planner;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.JsonObject;
import org.sbop.cli.text.Text;
import org.sbop.cli.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "rules",
        description = "List the dispatch rules with their formulas, or the other things that go by a name.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "The lists include the plug-ins in the deploy folder."})
public final class RulesCommand implements Subcommand {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 1,
            converter = KindName.class,
            description = "rule (the default), selector, mode-selector, objective, strategy or hard-limit.")
    Planner.Kind kind = Planner.Kind.RULE;

    @Option(names = "--all", order = 2, description = "List every kind.")
    boolean all;

    @Option(names = "--json", order = 60, description = "Print the list as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws IOException {
        List<Planner.Kind> kinds = all ? List.of(Planner.Kind.values()) : List.of(kind);
        Planner planner = session.planner();
        if (json) {
            session.printJson(kinds.stream()
                    .flatMap(each -> planner.plugins(each).stream())
                    .map(plugin -> new JsonObject()
                            .with("name", plugin.name())
                            .with("kind", KindName.of(plugin.kind()))
                            .with("description", plugin.description())
                            .map())
                    .toList());
            return ExitStatus.DONE;
        }
        List<String> lines = new ArrayList<>();
        for (Planner.Kind each : kinds) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(heading(each));
            List<Planner.Plugin> plugins = planner.plugins(each);
            TextTable table = new TextTable("ll");
            plugins.forEach(plugin -> table.row(plugin.name(), plugin.description()));
            lines.addAll(plugins.isEmpty() ? List.of("  none") : table.lines());
        }
        session.console().print(lines);
        return ExitStatus.DONE;
    }

    private static String heading(Planner.Kind kind) {
        return switch (kind) {
            case RULE -> "Dispatch rules, for --rule";
            case RESOURCE_SELECTOR -> "Resource selectors, for --selector";
            case MODE_SELECTOR -> "Mode selectors, for --modes";
            case OBJECTIVE -> "Objectives, for --objective";
            case HARD_LIMIT -> "Hard limits, which hold in every run";
            case STRATEGY -> "Strategies, for --strategy";
        };
    }

    static final class KindName implements ITypeConverter<Planner.Kind> {
        static String of(Planner.Kind kind) {
            return kind == Planner.Kind.RESOURCE_SELECTOR ? "selector" : Text.key(kind);
        }

        @Override
        public Planner.Kind convert(String text) {
            String singular =
                    text.toLowerCase(Locale.ROOT).replaceFirst("ies$", "y").replaceFirst("s$", "");
            return Stream.of(Planner.Kind.values())
                    .filter(kind -> of(kind).equals(singular) || Text.key(kind).equals(singular))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                            + Stream.of(Planner.Kind.values()).map(KindName::of).collect(Collectors.joining(", "))
                            + "."));
        }
    }
}
