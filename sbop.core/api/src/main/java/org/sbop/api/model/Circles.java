package org.sbop.api.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds activities that wait for each other, by links or through the articles that they make and use. */
final class Circles {
    private static final int MOST_NAMED = 8;

    private Circles() {}

    /** Names one circle of a product whose activities have distinct ids. */
    static void report(Product product, Site site) {
        List<Activity> activities = product.activities();
        List<List<Integer>> before = waitsFor(activities);
        int[] followed = new int[before.size()];
        boolean[] open = new boolean[before.size()];
        Deque<Integer> path = new ArrayDeque<>();
        for (int first = 0; first < activities.size(); first++) {
            path.push(first);
            while (!path.isEmpty()) {
                int node = path.element();
                open[node] = followed[node] < before.get(node).size();
                if (!open[node]) {
                    path.pop();
                    continue;
                }
                int next = before.get(node).get(followed[node]++);
                if (open[next]) {
                    name(product, List.copyOf(path), next, site);
                    return;
                }
                path.push(next);
            }
        }
    }

    /** Articles are nodes after the activities, so that many makers and many users make few links. */
    private static List<List<Integer>> waitsFor(List<Activity> activities) {
        List<List<Integer>> before = new ArrayList<>();
        Map<String, Integer> rows = new HashMap<>();
        for (Activity activity : activities) {
            rows.put(activity.id(), before.size());
            before.add(new ArrayList<>());
        }
        Map<String, Integer> articles = new HashMap<>();
        for (int row = 0; row < activities.size(); row++) {
            String made = activities.get(row).makes();
            if (made != null) {
                int article = articles.computeIfAbsent(made, key -> before.size());
                if (article == before.size()) {
                    before.add(new ArrayList<>());
                }
                before.get(article).add(row);
            }
        }
        for (int row = 0; row < activities.size(); row++) {
            link(activities.get(row).after().keySet(), rows, before.get(row));
            link(activities.get(row).uses(), articles, before.get(row));
        }
        return before;
    }

    private static void link(Iterable<String> names, Map<String, Integer> nodes, List<Integer> before) {
        for (String name : names) {
            Integer node = nodes.get(name);
            if (node != null) {
                before.add(node);
            }
        }
    }

    private static void name(Product product, List<Integer> path, int closing, Site site) {
        List<Activity> activities = product.activities();
        List<Integer> circle = path.subList(0, path.indexOf(closing) + 1).stream()
                .filter(node -> node < activities.size())
                .toList();
        String names = circle.stream()
                .limit(MOST_NAMED)
                .map(row -> "'" + activities.get(row).id() + "'")
                .collect(Collectors.joining(", "));
        site.row("activities", circle.get(0))
                .or(activities.get(circle.get(0)).place())
                .fault(
                        "Activities of '" + product.id() + "' wait for each other in a circle: " + names
                                + (circle.size() > MOST_NAMED
                                        ? " and " + (circle.size() - MOST_NAMED) + " more."
                                        : "."),
                        "Remove one link.");
    }
}
