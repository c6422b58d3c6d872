package org.sbop.http.protocol;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;

/** Passes what happens to the open streams of server-sent events. Thread-safe. */
public final class Events implements AutoCloseable {
    static final int MOST_STREAMS = 128;
    private static final int BACKLOG = 2000;
    private static final int SECONDS_BETWEEN_SIGNS_OF_LIFE = 5;
    private static final int MILLIS_TO_SETTLE = 150;
    private static final Message END = new Message("end", null, Map.of());

    /**
     * One event.
     *
     * @param run the id of the run that it is about, if any
     */
    public record Message(String name, @Nullable String run, Object data) {}

    private final Set<Subscription> open = new HashSet<>();
    private final Set<String> due = ConcurrentHashMap.newKeySet();
    private boolean closed;

    /** One client's stream. */
    public final class Subscription implements AutoCloseable {
        private final BlockingQueue<Message> waiting = new ArrayBlockingQueue<>(BACKLOG);
        private final @Nullable String run;

        private Subscription(@Nullable String run) {
            this.run = run;
        }

        /** Waits for the next message, and meanwhile finds out whether the client is still there. Nothing at the end. */
        public Optional<Message> next(Call call) throws IOException, InterruptedException {
            while (true) {
                Message message = waiting.poll(SECONDS_BETWEEN_SIGNS_OF_LIFE, TimeUnit.SECONDS);
                if (call.access() == Access.NONE || END.equals(message)) {
                    return Optional.empty();
                } else if (message != null) {
                    return Optional.of(message);
                }
                write(call, ":\n\n");
            }
        }

        public void send(Call call, String name, Object data) throws IOException {
            write(call, "event: " + name + "\ndata: " + Json.text(data) + "\n\n");
        }

        private void write(Call call, String text) throws IOException {
            OutputStream out = call.stream("text/event-stream");
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        }

        private void offer(Message message) {
            // A client that cannot keep up is cut off, and learns the present state when it connects again.
            if (!waiting.offer(message)) {
                waiting.clear();
                waiting.add(END);
            }
        }

        @Override
        public void close() {
            synchronized (Events.this) {
                open.remove(this);
            }
        }
    }

    /**
     * Opens a stream.
     *
     * @param run only the messages about this run
     */
    public synchronized Subscription subscribe(@Nullable String run) {
        if (closed || open.size() >= MOST_STREAMS) {
            throw new Problem(
                    Problem.Type.UNAVAILABLE,
                    closed
                            ? "The server is stopping."
                            : MOST_STREAMS + " event streams are open, which is the limit. Close one.");
        }
        Subscription subscription = new Subscription(run);
        open.add(subscription);
        return subscription;
    }

    public synchronized void publish(String name, @Nullable String run, Object data) {
        Message message = new Message(name, run, data);
        open.stream().filter(each -> each.run == null || each.run.equals(run)).forEach(each -> each.offer(message));
    }

    /** One message for a burst of changes, and late enough that the services which list them have seen them too. */
    public void publishSoon(String name) {
        if (due.add(name)) {
            CompletableFuture.delayedExecutor(MILLIS_TO_SETTLE, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> {
                        due.remove(name);
                        publish(name, null, Map.of());
                    });
        }
    }

    public synchronized int streams() {
        return open.size();
    }

    @Override
    public synchronized void close() {
        closed = true;
        open.forEach(each -> each.offer(END));
    }
}
