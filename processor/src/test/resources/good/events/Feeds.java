package good.events;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

public final class Feeds {
  public interface Stop {
    void cancel();
  }

  public interface Observer<T> {
    void onNext(T item);

    void onError(Throwable error);

    void onCompleted();
  }

  /** Every method has a body, and is given the handle that the call returns. */
  public abstract static class Echoing {
    public void onOpen(Stop stream, Closeable response) {}

    public void onEvent(Stop stream, String id, int data) {}

    public void onClosed(Stop stream) {}

    public void onFailure(Stop stream, Throwable error, Closeable response) {}
  }

  public interface Ending {
    void onMessage(String text);

    void onClose(Throwable cause);

    default void onCancelled() {}
  }

  public interface Session {
    void resume();

    void unregister() throws IOException;
  }

  /** Nothing comes unless the default has run. */
  public interface Watcher {
    default void onOpen(Session session) {
      session.resume();
    }

    void onText(Session session, String text);
  }

  /** An order can be cancelled, but is no handle. */
  public interface Order {
    long price();

    void cancel();
  }

  @Thunkify(events = {"watch", "follow", "echo", "ending", "each", "tokens", "orders", "snapshots"})
  public interface Shapes {
    /**
     * Watches a topic.
     *
     * @param topic what to watch
     * @param observer hears the news
     * @return the means to stop
     * @throws IOException if there is no connection
     */
    Stop watch(String topic, Observer<? super String> observer) throws IOException;

    String watch(int count);

    <T> void follow(Class<T> type, Flow.Subscriber<? super T> subscriber);

    void open(@Thunkify.Listener Watcher watcher);

    Stop echo(Echoing listener);

    Closeable ending(Ending listener);

    Stop each(Consumer<Integer> item);

    Stop each(Consumer<Integer> item, Consumer<? super Throwable> failure, Runnable end);

    Stop each(Consumer<Integer> item, Consumer<? super Throwable> failure);

    void tokens(BiConsumer<String, Stop> listener);

    void orders(BiConsumer<String, Order> listener);

    Stop snapshots(BiConsumer<String, Exception> listener);

    Flow.Subscription pull(@Thunkify.Listener Consumer<String> listener, Runnable end);

    CompletableFuture<Void> connect(Runnable before, @Thunkify.Listener Runnable tick);

    void own(int count, Emitter<? super Long> emitter);
  }

  public interface ChangeListener {
    void changed(Model source, String value);
  }

  @Thunkify(of = Model.class, events = {"addListener", "register"})
  public interface Model {
    void addListener(ChangeListener listener);

    void addListener(String property, ChangeListener listener);

    void addListener(ChangeListener listener, Executor executor);

    void removeListener(ChangeListener listener);

    void removeListener(String property, ChangeListener listener);

    <T> void register(Class<T> type, Consumer<? super T> listener);

    @Deprecated
    boolean unregister(Consumer<?> listener) throws IOException;
  }

  public interface Talk {
    boolean onText(String text);

    void onBytes(byte[] bytes);
  }

  @Thunkify(events = "listen", cancel = "hangUp")
  public interface Line {
    void listen(String prefix, Talk talk);

    void listen(String prefix);

    void hangUp();

    @Thunkify.Adapter(methods = "listen")
    static Talk texts(Emitter<String> emitter, String prefix) {
      return new Talk() {
        @Override
        public boolean onText(String text) {
          return emitter.emit(prefix + text);
        }

        @Override
        public void onBytes(byte[] bytes) {
          emitter.end();
        }
      };
    }
  }

  @Thunkify(events = "ticks")
  public static final class Clock {
    public static void ticks(Consumer<Long> listener, Runnable end) {
      listener.accept(1L);
      end.run();
    }
  }
}
