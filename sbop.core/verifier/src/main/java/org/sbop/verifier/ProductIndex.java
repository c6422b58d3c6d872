package org.sbop.verifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Product;

/** A product's activities by id, its makers, and the order in which a replication's factors list them. */
final class ProductIndex {
    final Map<String, List<Activity>> makers = new LinkedHashMap<>();
    private final Product product;
    private final Map<String, Activity> byId = new HashMap<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    ProductIndex(Product product) {
        this.product = product;
        for (Activity activity : product.activities()) {
            byId.put(activity.id(), activity);
            if (activity.makes() != null) {
                makers.computeIfAbsent(activity.makes(), article -> new ArrayList<>())
                        .add(activity);
            }
        }
        number();
    }

    /** Always the first row that waits for no other. */
    private void number() {
        List<Activity> rows = product.activities();
        Map<String, List<Integer>> waiters = new HashMap<>();
        int[] awaited = new int[rows.size()];
        TreeSet<Integer> free = new TreeSet<>();
        for (int row = 0; row < rows.size(); row++) {
            Set<String> before = new HashSet<>(rows.get(row).after().keySet());
            rows.get(row).uses().forEach(article -> makersOf(article).forEach(maker -> before.add(maker.id())));
            for (String id : before) {
                waiters.computeIfAbsent(id, key -> new ArrayList<>()).add(row);
            }
            awaited[row] = before.size();
            if (before.isEmpty()) {
                free.add(row);
            }
        }
        for (Integer row = free.pollFirst(); row != null; row = free.pollFirst()) {
            String id = rows.get(row).id();
            positions.put(id, positions.size());
            for (int waiter : waiters.getOrDefault(id, List.of())) {
                if (--awaited[waiter] == 0) {
                    free.add(waiter);
                }
            }
        }
    }

    @Nullable
    Activity activity(String id) {
        return byId.get(id);
    }

    List<Activity> makersOf(String article) {
        return makers.getOrDefault(article, List.of());
    }

    int position(Activity activity) {
        return positions.getOrDefault(activity.id(), 0);
    }

    /** The shortest time to build it with unlimited resources. */
    long criticalPath() {
        Map<String, Long> certainEnds = new HashMap<>();
        Map<String, Long> available = new HashMap<>();
        for (String id : positions.keySet()) {
            Activity activity = Objects.requireNonNull(byId.get(id));
            long time = activity.uses().stream()
                    .mapToLong(article -> available.getOrDefault(article, 0L))
                    .max()
                    .orElse(0);
            for (Map.Entry<String, Integer> link : activity.after().entrySet()) {
                Long end = certainEnds.get(link.getKey());
                time = end == null ? time : Math.max(time, end + link.getValue());
            }
            time += activity.modes().stream().mapToLong(Mode::duration).min().orElse(0);
            if (activity.makes() == null) {
                certainEnds.put(id, time);
            } else {
                available.merge(activity.makes(), time, Math::min);
            }
        }
        return certainEnds.values().stream().reduce(available.getOrDefault(product.id(), 0L), Math::max);
    }
}
