package org.sbop.cluster.exchange;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sbop.api.run.Score;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;

/** What one side of a search knows of another, and the finds from it that wait to be checked. Thread-safe. */
public final class Partner {
    private static final int MOST_WAITING_POINTS = 500;

    /** What has come since it was last taken. */
    record Mail(long evaluations, Message.@Nullable Claim best, List<byte[]> points) {}

    public final Peer peer;
    private final Set<Long> pointsHeld = new HashSet<>();
    private final Deque<byte[]> points = new ArrayDeque<>();
    private Message.@Nullable Claim best;
    private Score bestHeld = Score.HOPELESS;
    private long reported;
    private long taken;
    private long counted;
    private int improvements;
    private boolean done;
    private @Nullable String exclusion;

    public Partner(Peer peer) {
        this.peer = peer;
    }

    public synchronized void receive(Message.Finds finds) {
        if (!listening()) {
            return;
        }
        reported = Math.max(reported, finds.evaluations());
        Message.Claim claim = finds.best();
        if (claim != null && (best == null || claim.score().beats(best.score()))) {
            best = claim;
            lacks(claim.score());
        }
        for (byte[] point : finds.points()) {
            lacks(point);
            points.add(point);
            if (points.size() > MOST_WAITING_POINTS) {
                points.remove();
            }
        }
        done = finds.last();
    }

    synchronized Score claimed() {
        return best == null ? Score.HOPELESS : best.score();
    }

    synchronized Mail takeMail() {
        Mail mail = new Mail(reported - taken, best, List.copyOf(points));
        taken = reported;
        best = null;
        points.clear();
        return mail;
    }

    /** Whether it has nothing as good; from now on it is taken to have this. */
    synchronized boolean lacks(Score score) {
        boolean lacks = score.beats(bestHeld);
        bestHeld = lacks ? score : bestHeld;
        return lacks;
    }

    /** Whether this point is new to it; from now on it is taken to have it. */
    synchronized boolean lacks(byte[] point) {
        return pointsHeld.add(digest(point));
    }

    /** Two points that share one by chance only cost the front a point. */
    static long digest(byte[] point) {
        CRC32 sum = new CRC32();
        sum.update(point);
        return sum.getValue() << Integer.SIZE ^ Arrays.hashCode(point);
    }

    synchronized void credit(long evaluations, boolean improved) {
        counted += evaluations;
        improvements += improved ? 1 : 0;
    }

    /** Takes nothing more from it. Says whether this is the first reason. */
    public synchronized boolean exclude(String reason) {
        boolean first = exclusion == null;
        exclusion = first ? reason : exclusion;
        takeMail();
        return first;
    }

    /** It gave up by itself, so what it sent before still counts. */
    public synchronized void withdraw(String reason) {
        exclusion = exclusion == null ? reason : exclusion;
    }

    private boolean listening() {
        return !done && exclusion == null;
    }

    public synchronized boolean searching() {
        return listening() && !peer.gone();
    }

    public synchronized Participation attendance(String noun) {
        String better = improvements == 0 ? "" : ", " + Sentences.count(improvements, "better " + noun);
        return new Participation(peer.name(), counted, better, !done && peer.gone(), exclusion);
    }
}
