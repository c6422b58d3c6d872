package org.sbop.exact;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/** Tiny synthetic scenarios that mix the features of the format at random. */
public final class RandomHalls {
    private final Random random;
    private final StringBuilder yaml = new StringBuilder("sbop: 1\nstart: 2027-03-01 00:00\n");
    private final boolean calendars;
    private final boolean alternatives;
    private final boolean budget;
    private final boolean local;
    private final boolean bays;

    private RandomHalls(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        calendars = chance(40);
        alternatives = chance(35);
        budget = chance(30);
        local = chance(20);
        bays = chance(25);
    }

    public static String yaml(long seed) {
        RandomHalls hall = new RandomHalls(seed);
        hall.resources();
        hall.product();
        hall.orders();
        return hall.yaml.toString();
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private String maybe(int percent, String text) {
        return chance(percent) ? text : "";
    }

    private int upTo(int most) {
        return 1 + random.nextInt(most);
    }

    private String time(int mostHours) {
        return LocalDateTime.of(2027, 3, 1, 0, 0)
                .plusHours(random.nextInt(mostHours))
                .toString()
                .replace('T', ' ');
    }

    private void line(String format, Object... values) {
        yaml.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private void resources() {
        line("costs: {overhead_rate: %d%s}", 5 * upTo(4), maybe(25, ", admin_rate: 7"));
        if (calendars) {
            line("shifts:\n  - {calendar: early, days: Mon-Sun, from: '02:00', to: '10:00'}");
            line("  - {calendar: late, days: Mon-Sun, from: '05:00', to: '%d:00'}", 12 + upTo(4));
            line(maybe(40, "  - {calendar: early, days: Mon-Sun, from: '10:00', to: '12:00', kind: overtime}"));
            line(maybe(40, "absences:\n  - {who: 'a#1', from: 2027-03-01 06:00, to: 2027-03-01 08:00}"));
        }
        line("resources:");
        line(
                "  - {id: a, count: %d, skills: [fit], rate: 40, overtime_rate: 55%s%s}",
                upTo(2), calendars ? ", calendar: early" : "", maybe(40, ", idle_rate: 4"));
        line(
                "  - {id: b, skills: {fit: %s, wire: 1}, rate: 25.5%s%s}",
                chance(50) ? "0.5" : "1",
                calendars && chance(70) ? ", calendar: late" : "",
                maybe(15, ", subcontractors: 1, lease_rate: 9"));
        line("  - {id: crane, count: 2}");
        line(budget ? "  - {id: money, count: 12, renewable: false" + maybe(40, ", scope: order") + "}" : "");
        line(local ? "  - {id: jig, scope: order, rate: 2}" : "");
        line(bays ? "  - {id: bay, rate: 3, idle_rate: 1}" : "");
    }

    private String mode(boolean dear) {
        String[] crews = {"fit: 1", "fit: 2", "wire: 1", "fit: 1, wire: 1", "fit: 1, crane: 1", "crane: 2"};
        return String.format(
                "duration: %dh, needs: {%s%s%s}",
                chance(8) ? 0 : upTo(dear ? 2 : 4),
                crews[random.nextInt(crews.length)],
                budget && dear ? ", money: " + (4 + upTo(6)) : "",
                local ? maybe(50, ", jig: 1") : "");
    }

    private void product() {
        line("activities:\n  - {product: p, id: s, %s}", mode(false));
        line("  - {product: p, id: t%s%s}", maybe(50, ", after: [s]"), maybe(40, ", interrupt: never"));
        if (alternatives) {
            line("  - {product: p, id: u, uses: [part], makes: half, %s}", mode(false));
            line("  - {product: p, id: v, uses: [half], makes: p, %s%s}", mode(false), maybe(40, ", after: [s]"));
            line("  - {product: p, id: w, uses: [part], makes: p, %s}", mode(true));
            line("supplies:\n  - {article: part, at: %s}\n  - {article: part, at: %s}", time(4), time(12));
        } else {
            line(
                    "  - {product: p, id: u, %s%s%s}",
                    mode(false), maybe(50, ", after: [t]"), maybe(15, ", interrupt: replace"));
        }
        line("modes:\n  - {product: p, activity: t, %s}\n  - {product: p, activity: t, %s}", mode(false), mode(true));
        line(maybe(30, "lags:\n  - {product: p, activity: u, after: s, lag: 2h}"));
    }

    private void orders() {
        line("orders:");
        for (int order = 1; order <= 2; order++) {
            line(
                    "  - {id: o%d, product: p, due: %s, penalty: 480%s%s%s}",
                    order,
                    time(16),
                    maybe(30, chance(50) ? ", bonus: 120" : ", bonus: 600"),
                    maybe(25, ", release: " + time(5)),
                    bays ? ", holds: [bay]" : "");
        }
        line(maybe(
                25,
                "dates:\n  - {order: o2, activity: u, release: " + time(4) + ", due: " + time(9) + ", penalty: 240}"));
        switch (random.nextInt(10)) {
            case 0 -> line("pins:\n  - {order: o1, activity: s, start: 2027-03-01 08:00}");
            case 1 -> line("pins:\n  - {order: o2, activity: t, mode: 1}");
            case 2 ->
                line(
                        "now: 2027-03-01 06:00\nprogress:\n  - {order: o1, activity: s, start: 2027-03-01 05:00%s}",
                        chance(50) ? ", end: 2027-03-01 06:00" : ", remaining: 1h");
            default -> {}
        }
    }
}
