package org.sbop.formats.hall.product;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.formats.text.Faults;

/** Finds activities that wait for each other. The search keeps its own stack, since chains can be very long. */
final class PrecedenceCycles {
    private static final int MOST_NAMED = 30;

    /** An activity, or an article between its makers and its users. */
    private static final class Node {
        final String name;
        final @Nullable ActivityDraft activity;
        final List<Node> waitsFor = new ArrayList<>(2);
        int nextLink;
        int depth = -1;
        boolean finished;

        Node(String name, @Nullable ActivityDraft activity) {
            this.name = name;
            this.activity = activity;
        }
    }

    private PrecedenceCycles() {}

    /** Reports circles that share no activity, since one wrong link often closes many. */
    static void report(String product, Collection<ActivityDraft> activities, Faults faults) {
        List<Node> path = new ArrayList<>();
        for (Node root : graph(activities)) {
            int reportedUpTo = -1;
            enter(root, path);
            while (!path.isEmpty()) {
                Node node = path.get(path.size() - 1);
                if (node.nextLink == node.waitsFor.size()) {
                    node.finished = true;
                    path.remove(path.size() - 1);
                    reportedUpTo = Math.min(reportedUpTo, path.size() - 1);
                    continue;
                }
                Node earlier = node.waitsFor.get(node.nextLink++);
                if (!earlier.finished && earlier.depth > reportedUpTo) {
                    describe(product, path.subList(earlier.depth, path.size()), faults);
                    reportedUpTo = path.size() - 1;
                }
                enter(earlier, path);
            }
        }
    }

    private static void enter(Node node, List<Node> path) {
        if (node.depth < 0) {
            node.depth = path.size();
            path.add(node);
        }
    }

    private static Collection<Node> graph(Collection<ActivityDraft> activities) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        Map<String, Node> articles = new HashMap<>();
        for (ActivityDraft draft : activities) {
            Node node = new Node(draft.id, draft);
            nodes.put(draft.id, node);
            String made = draft.makes();
            if (made != null) {
                articles.computeIfAbsent(made, name -> new Node(name, null))
                        .waitsFor
                        .add(node);
            }
        }
        for (ActivityDraft draft : activities) {
            List<Node> waitsFor = Objects.requireNonNull(nodes.get(draft.id)).waitsFor;
            draft.after.keySet().forEach(id -> waitsFor.add(Objects.requireNonNull(nodes.get(id))));
            for (String used : draft.uses()) {
                Node article = articles.get(used);
                if (article != null) {
                    waitsFor.add(article);
                }
            }
        }
        return nodes.values();
    }

    private static void describe(String product, List<Node> found, Faults faults) {
        List<Node> circle = new ArrayList<>(found);
        if (circle.get(0).activity == null) {
            Collections.rotate(circle, -1);
        }
        Node first = circle.get(0);
        circle.add(first);
        StringBuilder text = new StringBuilder(Faults.quote(first.name));
        for (int index = 1; index < circle.size(); index++) {
            if (index == MOST_NAMED && circle.size() > MOST_NAMED + 3) {
                text.append(", and so on over ")
                        .append(circle.size() - 2 - index)
                        .append(" more");
                index = circle.size() - 2;
            }
            Node node = circle.get(index);
            text.append(index == 1 ? " " : ", which ")
                    .append(
                            node.activity == null
                                    ? "uses "
                                    : circle.get(index - 1).activity == null ? "is made by " : "comes after ")
                    .append(Faults.quote(node.name));
        }
        faults.add(
                Objects.requireNonNull(first.activity).row.place(),
                "Activities of " + Faults.quote(product) + " wait for each other in a circle: " + text + ".",
                "Remove one of these links from 'after', 'uses' or 'lags'.");
    }
}
