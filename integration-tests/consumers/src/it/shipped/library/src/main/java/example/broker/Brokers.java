package example.broker;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;

/** Where users of the library start. */
public final class Brokers {
  private Brokers() {}

  /**
   * Makes a broker that only counts its messages.
   *
   * @param network runs each answer of the broker
   * @param onLogout runs each time that a session is closed
   * @return the broker
   */
  public static BrokerThunks inMemory(Executor network, Runnable onLogout) {
    Map<String, AtomicLong> offsets = new ConcurrentHashMap<>();
    Broker broker =
        (user, callback) ->
            network.execute(() -> callback.succeed(new MemorySession(network, onLogout, offsets)));
    return BrokerThunks.wrap(broker);
  }

  private record MemorySession(Executor network, Runnable onLogout, Map<String, AtomicLong> offsets)
      implements Session {
    @Override
    public Topic topic(String name) {
      AtomicLong next = offsets.computeIfAbsent(name, unused -> new AtomicLong());
      return (message, listener) ->
          network.execute(
              () -> {
                if (message.isEmpty()) {
                  listener.onRefused("the message is empty");
                } else {
                  listener.onAck(next.getAndIncrement());
                }
              });
    }

    @Override
    public void close() {
      onLogout.run();
    }
  }
}
