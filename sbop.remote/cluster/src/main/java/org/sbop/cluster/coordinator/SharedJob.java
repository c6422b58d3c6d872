package org.sbop.cluster.coordinator;

import org.sbop.cluster.member.Peer;
import org.sbop.cluster.wire.Message;

/** A job as the coordinator keeps it. Thread-safe. */
interface SharedJob {
    /** For each worker once, whether it was there first or joins later. */
    void enlist(Peer worker);

    /** Throws {@code IllegalArgumentException} if the message makes no sense here. */
    void received(Peer worker, Message.OfJob message);

    void left(Peer worker);

    /** Takes nothing more from the worker, and notes why. */
    void exclude(Peer worker, String reason);
}
