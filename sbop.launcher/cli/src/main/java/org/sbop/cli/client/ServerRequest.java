package org.sbop.cli.client;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbop.api.model.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's options as the JSON of a run's request, whose keys are the options' names. */
final class ServerRequest {
    private static final Set<String> LOCAL =
            Set.of("--server", "--trust", "--json", "--output", "--report", "--export", "--no-write-back");
    private static final Set<String> SENT = Set.of(
            "--rule",
            "--selector",
            "--modes",
            "--placement",
            "--forecast",
            "--plan",
            "--point",
            "--previous",
            "--now",
            "--replications",
            "--seed",
            "--threads",
            "--objective",
            "--strategy",
            "--set",
            "--time",
            "--evaluations",
            "--target",
            "--stability");

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Refuses an option that a server cannot follow. */
    ServerRequest(CommandSpec command) {
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            String name = option.longestName();
            Object value = option.getValue();
            if (name.equals("--no-conditional-qualifications")) {
                values.put("conditional_qualifications", Boolean.FALSE.equals(value));
            } else if (SENT.contains(name)) {
                values.put(
                        name.substring(2),
                        value instanceof Duration
                                ? option.originalStringValues().get(0)
                                : value);
            } else if (!LOCAL.contains(name)) {
                throw new BadInputException(
                        name,
                        "This option does not go with --server, whose own settings hold.",
                        "Leave one of them out.");
            }
        }
    }

    /** Where the server names a key as the place of a fault, this is the option. */
    static String option(String place) {
        return SENT.contains("--" + place) || place.startsWith("set ") ? "--" + place : place;
    }

    byte[] json(String scenario) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = ServerLink.JSON.createGenerator(bytes)) {
            out.writeStartObject();
            out.writeStringField("scenario", scenario);
            writeMembers(values, out);
        }
        return bytes.toByteArray();
    }

    private static void writeMembers(Map<?, ?> members, JsonGenerator out) throws IOException {
        for (Map.Entry<?, ?> member : members.entrySet()) {
            out.writeFieldName(member.getKey().toString());
            write(member.getValue(), out);
        }
        out.writeEndObject();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Path file) {
            copy(file, out);
        } else if (value instanceof Map<?, ?> members) {
            out.writeStartObject();
            writeMembers(members, out);
        } else if (value instanceof List<?> names) {
            out.writeArray(names.stream().map(Object::toString).toArray(String[]::new), 0, names.size());
        } else {
            out.writeObject(value);
        }
    }

    private static void copy(Path result, JsonGenerator out) throws IOException {
        if (!Files.isRegularFile(result)) {
            throw new BadInputException(
                    result.toString(), "With --server, a result is read twice, and this is no file.", "Save it first.");
        }
        try (JsonParser in = ServerLink.JSON.createParser(result.toFile())) {
            while (in.nextToken() != null) {
                out.copyCurrentEventExact(in);
            }
        }
    }
}
