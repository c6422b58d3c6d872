package org.sbop.http.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.design.DesignResult;
import org.sbop.api.io.Exporter;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;
import org.sbop.http.support.Content;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;

/** A study's result. */
record StudyAnswer(Platform platform, DesignResult result) implements Answer {
    @Override
    public byte[] json() {
        return Content.collectText(out -> platform.formats().writeResult(result, out));
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Double> simulated = new LinkedHashMap<>();
        Optional.ofNullable(result.simulation())
                .ifPresent(simulation ->
                        simulation.outputs().forEach(output -> simulated.put(output.name(), output.simulated())));
        return Json.object("kpis", result.design().kpis(), "simulated", simulated.isEmpty() ? null : simulated);
    }

    @Override
    public Optional<Search> search() {
        return Optional.ofNullable(result.search());
    }

    @Override
    public Answer withNote(String note) {
        return new StudyAnswer(platform, result.withNote(note));
    }

    @Override
    public boolean hasFront() {
        return !result.front().isEmpty();
    }

    @Override
    public Answer point(int number) {
        return new StudyAnswer(
                platform,
                new DesignResult(
                        result.scenario(),
                        Answer.pick(result.front(), number),
                        result.front(),
                        result.findings(),
                        null,
                        null,
                        List.of()));
    }

    @Override
    public Ending addTo(Ending ending, byte[] json) {
        return ending.with(result, json);
    }

    @Override
    public void writeView(Writer out) throws IOException {
        platform.reporter().writeView(result, out);
    }

    @Override
    public void writeReport(Writer out) throws IOException {
        platform.reporter().write(result, out);
    }

    @Override
    public void export(Exporter exporter, OutputStream out) throws IOException {
        exporter.write(platform.designer().present(result), out);
    }

    @Override
    public List<String> verify() {
        return platform.designer().verify(result);
    }

    @Override
    public Explanations explanations() {
        throw new BadInputException(
                "id", "A study has no orders to explain.", "Its view shows what limits the design.");
    }
}
