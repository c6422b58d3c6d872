package org.sbop.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Document;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.Workforce;
import org.sbop.cli.files.Databases;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check a scenario, without running it.", sortOptions = false)
public final class ValidateCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The scenario, in any form that SBOP reads.")
    String file = "";

    @Option(names = "--json", order = 60, description = "Print the verdict as JSON, with the faults and notes.")
    boolean json;

    @Override
    public int run(Session session) throws IOException {
        Document document;
        List<String> notes = new ArrayList<>();
        try {
            document = new Inputs(session).document(file);
            notes.addAll(document.tables().notes());
            Scenario hall = document.hall();
            if (hall != null) {
                List<String> shortages = checkWorkable(session, hall);
                shortages.forEach(note -> session.console().tell("Note: " + note));
                notes.addAll(shortages);
            }
        } catch (BadInputException e) {
            if (json) {
                session.printJson(verdict(e.faults()).map());
            }
            throw e;
        }
        Map<String, Integer> rows = rows(document);
        if (json) {
            session.printJson(verdict(List.of())
                    .with("kind", document.kind())
                    .with("name", document.name())
                    .with("rows", rows)
                    .with("notes", notes)
                    .map());
        } else {
            String shown = Databases.isUrl(file) ? new Databases(session).shown(file) : file;
            String counts = rows.entrySet().stream()
                    .map(table -> table.getKey() + " " + table.getValue())
                    .collect(Collectors.joining(", "));
            session.console()
                    .print(List.of(
                            shown + " is valid: " + document.name() + " (" + document.kind() + ").",
                            "Rows: " + counts + "."));
        }
        return ExitStatus.DONE;
    }

    /** Refuses an activity that nobody could ever do, and notes those that need more than the hall has now. */
    private static List<String> checkWorkable(Session session, Scenario hall) {
        Simulator simulator = session.services().get(Simulator.class);
        Network network = new Network(hall);
        List<Fault> now = simulator.obstacles(network, Workforce.UNCHANGED);
        List<Fault> always = now.isEmpty() ? now : simulator.obstacles(network, Workforce.largest(hall));
        if (!always.isEmpty()) {
            throw new BadInputException(always);
        }
        return now.stream()
                .map(fault ->
                        fault + " 'optimize' can run it, with the extra people and shifts that the scenario allows.")
                .toList();
    }

    private static JsonObject verdict(List<Fault> faults) {
        List<Map<String, Object>> listed = faults.stream()
                .map(fault -> new JsonObject()
                        .with("place", fault.place())
                        .with("problem", fault.problem())
                        .with("remedy", fault.remedy())
                        .map())
                .toList();
        return new JsonObject().with("sbop", 1).with("valid", faults.isEmpty()).with("faults", listed);
    }

    private static Map<String, Integer> rows(Document document) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (Cell.Field field : document.tables().content().fields()) {
            if (field.value() instanceof Cell.Items table
                    && table.cells().stream().allMatch(Cell.Fields.class::isInstance)) {
                rows.put(field.name(), table.cells().size());
            }
        }
        return rows;
    }
}
