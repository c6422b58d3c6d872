package org.sbop.http.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.io.Exporter;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;
import org.sbop.http.support.Content;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;

/** A hall's result. */
record HallAnswer(Platform platform, Result result) implements Answer {
    @Override
    public byte[] json() {
        return Content.collectText(out -> platform.formats().writeResult(result, out));
    }

    @Override
    public Map<String, Object> summary() {
        Figures figures = result.figures();
        return Json.object(
                "kpis",
                figures.kpis(),
                "total_cost",
                figures.cost().total(),
                "late_orders",
                figures.orders().stream().filter(Figures.OrderFigures::late).count());
    }

    @Override
    public Optional<Search> search() {
        return Optional.ofNullable(result.search());
    }

    @Override
    public Answer withNote(String note) {
        return new HallAnswer(platform, result.withNote(note));
    }

    @Override
    public boolean hasFront() {
        return !result.front().isEmpty();
    }

    @Override
    public Answer point(int number) {
        return new HallAnswer(platform, Answer.pick(result.front(), number).result());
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
        exporter.write(result, out);
    }

    @Override
    public List<String> verify() {
        List<String> problems =
                new ArrayList<>(platform.verifier().verify(result.scenario(), result.schedule(), result.figures()));
        for (int number = 1; number <= result.front().size(); number++) {
            String prefix = "Point " + number + ": ";
            point(number).verify().forEach(problem -> problems.add(prefix + problem));
        }
        return problems;
    }

    @Override
    public Explanations explanations() {
        return new Explanations(platform.explainer(), result);
    }
}
