package org.sbop.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.result.Explanation;

/** Explanations as text and as JSON. */
public final class Explanations {
    private final ScenarioWording wording;
    private final List<Explanation> explanations;

    public Explanations(ScenarioWording wording, List<Explanation> explanations) {
        this.wording = wording;
        this.explanations = explanations;
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Explanation explanation : explanations) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(headline(explanation));
            for (Explanation.Link link : explanation.chain()) {
                lines.add("  " + wording.task(link.task()) + ": " + wording.span(new Span(link.start(), link.end())));
                for (Explanation.Wait wait : link.waits()) {
                    lines.add("      " + (wait.span().start() < link.start() ? "waited " : "paused ")
                            + wording.duration(wait.span().length()) + ": " + wait.text());
                }
            }
        }
        return lines;
    }

    private String headline(Explanation explanation) {
        String ends = "Order " + explanation.order() + " ends " + (wording.hall() ? "" : "at ")
                + wording.time(explanation.end());
        if (explanation.due() == Time.NONE) {
            return ends;
        }
        int late = explanation.end() - explanation.due();
        return ends + ", " + (late > 0 ? wording.duration(late) + " late" : "on time") + " (due "
                + wording.time(explanation.due()) + ")";
    }

    public Map<String, Object> json() {
        return new JsonObject()
                .with("sbop", 1)
                .with("orders", explanations.stream().map(this::order).toList())
                .map();
    }

    private Map<String, Object> order(Explanation explanation) {
        return new JsonObject()
                .with("order", explanation.order())
                .with("end", wording.json(explanation.end()))
                .with("due", explanation.due() == Time.NONE ? null : wording.json(explanation.due()))
                .with("chain", explanation.chain().stream().map(this::link).toList())
                .map();
    }

    private Map<String, Object> link(Explanation.Link link) {
        return task(link.task())
                .with("start", wording.json(link.start()))
                .with("end", wording.json(link.end()))
                .with("waits", link.waits().stream().map(this::waiting).toList())
                .map();
    }

    private Map<String, Object> waiting(Explanation.Wait wait) {
        return new JsonObject()
                .with("start", wording.json(wait.span().start()))
                .with("end", wording.json(wait.span().end()))
                .with("cause", Text.key(wait.cause()))
                .with("subject", wait.subject())
                .with(
                        "blockers",
                        wait.blockers().stream()
                                .map(blocker -> task(blocker).map())
                                .toList())
                .with("text", wait.text())
                .map();
    }

    private static JsonObject task(TaskId task) {
        return new JsonObject()
                .with("order", task.order())
                .with("item", task.item())
                .with("id", task.activity());
    }
}
