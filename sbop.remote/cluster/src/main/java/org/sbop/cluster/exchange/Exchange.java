package org.sbop.cluster.exchange;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Island;
import org.sbop.api.run.Score;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;
import org.sbop.cluster.wire.SolutionCodec;

/** Trades one island's finds with its partners, on a thread of its own. Coordinator and workers each have one. */
public final class Exchange<T> {
    private static final int ROUNDS = 40;
    private static final double SHORTEST_PAUSE_SECONDS = 0.2;
    private static final double LONGEST_PAUSE_SECONDS = 2;
    /** So checking finds takes a fortieth of one thread, however large the hall. */
    private static final double PAUSE_PER_BUSY_SECOND = 40;
    /** No machine comes near it, and sums stay far from overflowing. */
    private static final double MOST_EVALUATIONS_PER_SECOND = 1e10;

    private final int job;
    private final Island<T> island;
    private final SolutionCodec<T> cargo;
    private final List<Partner> partners;
    private final BiConsumer<Partner, String> reject;
    private final long began = System.nanoTime();
    private final Set<Long> pointsChecked = new HashSet<>();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Thread thread = Threads.daemon("exchange", this::trade);
    private IdentityHashMap<T, byte[]> packed = new IdentityHashMap<>();

    /**
     * @param partners may grow meanwhile
     * @param reject is told of one whose find fails its check, with the reason
     */
    public Exchange(
            int job,
            Island<T> island,
            SolutionCodec<T> cargo,
            List<Partner> partners,
            BiConsumer<Partner, String> reject) {
        this.job = job;
        this.island = island;
        this.cargo = cargo;
        this.partners = partners;
        this.reject = reject;
    }

    public void start() {
        thread.start();
    }

    public void stop() {
        stopped.countDown();
        Threads.join(thread);
    }

    private void trade() {
        double usual = Math.max(SHORTEST_PAUSE_SECONDS, Math.min(LONGEST_PAUSE_SECONDS, island.secondsLeft() / ROUNDS));
        double pause = SHORTEST_PAUSE_SECONDS;
        while (!Threads.await(stopped, pause)) {
            double before = Threads.busySeconds();
            takeIn();
            sendNews(false);
            double rest = PAUSE_PER_BUSY_SECOND * (Threads.busySeconds() - before);
            pause = Math.max(usual, Math.min(rest, island.secondsLeft() / 4));
        }
    }

    /** The best claim is checked first, which mostly makes the others needless. */
    public synchronized void takeIn() {
        Map<Partner, Score> claims = new LinkedHashMap<>();
        partners.forEach(partner -> claims.put(partner, partner.claimed()));
        claims.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(claim -> takeIn(claim.getKey()));
    }

    private void takeIn(Partner partner) {
        Partner.Mail mail = partner.takeMail();
        if (mail.evaluations() > MOST_EVALUATIONS_PER_SECOND * (1 + (System.nanoTime() - began) / 1e9)) {
            reject.accept(partner, "It claimed more evaluations than any machine can make.");
            return;
        }
        try {
            boolean improved = accept(mail.best());
            for (byte[] point : mail.points()) {
                if (!pointsChecked.contains(Partner.digest(point))) {
                    island.acceptPoint(cargo.unpack().apply(point));
                    pointsChecked.add(Partner.digest(point));
                }
            }
            island.count(mail.evaluations());
            partner.credit(mail.evaluations(), improved);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            reject.accept(partner, "A " + cargo.noun() + " from it was dropped. " + Sentences.reason(e));
        }
    }

    private boolean accept(Message.@Nullable Claim claim) {
        return claim != null
                && claim.score().beats(island.best().map(Island.Find::score).orElse(Score.HOPELESS))
                && island.accept(new Island.Find<>(cargo.unpack().apply(claim.found()), claim.score()));
    }

    public synchronized void sendNews(boolean last) {
        IdentityHashMap<T, byte[]> before = packed;
        packed = new IdentityHashMap<>();
        Function<T, byte[]> pack = found -> packed.computeIfAbsent(
                found,
                key -> before.containsKey(key) ? before.get(key) : cargo.pack().apply(key));
        Optional<Island.Find<T>> best = island.best();
        List<T> front = island.front();
        for (Partner partner : partners) {
            if (partner.searching()) {
                Message.Claim claim = best.filter(find -> partner.lacks(find.score()))
                        .map(find -> new Message.Claim(pack.apply(find.found()), find.score()))
                        .orElse(null);
                List<byte[]> points =
                        front.stream().map(pack).filter(partner::lacks).toList();
                partner.peer.send(new Message.Finds(job, island.evaluations(), claim, points, last));
            }
        }
    }
}
