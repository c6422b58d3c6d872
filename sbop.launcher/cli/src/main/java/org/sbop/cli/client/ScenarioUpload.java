package org.sbop.cli.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.Activity;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Scenario;

/** A scenario as one JSON file for a server, and the way back from a place in that file to the user's own. */
final class ScenarioUpload {
    private static final int LONGEST_NAME = 100;

    private final Document document;
    private final Formats formats;
    private final String name;
    private final byte[] bytes;

    ScenarioUpload(Document document, Formats formats) throws IOException {
        this.document = document;
        this.formats = formats;
        // Not the source's name, which may be a database's URL with its password.
        String plain = document.name().replaceAll("[^\\p{L}\\p{N}._-]+", "-");
        name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + ".json";
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        formats.write(document, name, file);
        bytes = file.toByteArray();
    }

    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    /** The server's faults, at the places that a local run would name. */
    BadInputException localized(BadInputException refusal) {
        boolean inFile =
                refusal.faults().stream().anyMatch(fault -> fault.place().startsWith(name));
        Map<String, String> places = inFile ? placesOfActivities() : Map.of();
        return new BadInputException(refusal.faults().stream()
                .map(fault -> new Fault(local(fault.place(), places), fault.problem(), fault.remedy()))
                .toList());
    }

    private String local(String place, Map<String, String> places) {
        return place.startsWith(name)
                ? places.getOrDefault(place, document.tables().content().place().source())
                : ServerRequest.option(place);
    }

    /** Once a scenario is read, only its activities remember where they stood. */
    private Map<String, String> placesOfActivities() {
        Map<String, String> places = new HashMap<>();
        if (document.hall() != null) {
            List<String> here = places(document.hall());
            List<String> there = places(formats.readScenario(Source.of(name, bytes)));
            for (int i = 0; i < here.size(); i++) {
                places.put(there.get(i), here.get(i));
            }
        }
        return places;
    }

    private static List<String> places(Scenario hall) {
        return hall.products().stream()
                .flatMap(product -> product.activities().stream())
                .map(Activity::place)
                .toList();
    }
}
