package good.vetting;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Each method here has a thunk form with a doubt, unless it is named. */
@Thunkify
@Thunkify(of = Doubtful.class, name = "Checked", only = "offer")
public interface Doubtful {
  interface Timed {
    void onSuccess(String value);

    void onFailure(Throwable error);

    default void onTimeout() {}
  }

  interface Envelope {
    void operationComplete(String envelope);

    default void operationSucceed(int status) {}

    default void operationFail(Throwable error) {}
  }

  interface Snapshots {
    void onEvent(String value, Exception error);
  }

  interface RowHandler {
    void accept(String value, Exception error);
  }

  interface Selected {
    void ready(String key);

    void unregistered(Throwable cause);
  }

  interface Recovering {
    void done(String value, Exception error);

    default boolean handleTimeout() {
      return false;
    }
  }

  interface FallbackListener {
    void accept(String connection);
  }

  interface Pooled {
    void retain();

    boolean release();
  }

  interface Journal {
    void append(String text);

    void fail(Throwable error);
  }

  /** Takes the request, if there is room. */
  boolean offer(String request, Callback<String> callback);

  Runnable asTask(Callback<String> callback);

  void ask(Timed timed);

  void invoke(Envelope envelope);

  void follow(String path, Snapshots snapshots);

  void watch(String path, BiConsumer<String, Throwable> watcher);

  void connect(Wrong.Shutdown shutdown);

  void reportError(String text, BiConsumer<String, Throwable> handler);

  void execute(Runnable task, Consumer<Throwable> failed);

  void configure(Consumer<StringBuilder> settings, Consumer<Throwable> failed);

  void select(String query, RowHandler rows);

  void attach(String channel, Selected selected);

  void register(String key, BiConsumer<String, Throwable> listener);

  void recover(String key, BiConsumer<Throwable, Callback<String>> step);

  void withSession(Consumer<AutoCloseable> use, Consumer<Throwable> failed);

  void on(String topic, BiConsumer<String, Throwable> listener);

  void fetch(Recovering recovering);

  void tryFlush(Wrong.Done done);

  void onWord(Right.Answer answer, String word);

  void failedToCall(Wrong.Done done, Exception cause);

  void negotiate(FallbackListener fallback, Wrong.Done done);

  void read(BiConsumer<Pooled, Throwable> done);

  void delete(Set<String> keys, BiConsumer<String, Throwable> failed);

  void stop(Set<String> names, BiConsumer<Wrong.Session, Throwable> failed);

  void export(Journal journal);

  <T> void decode(String path, Right.Typed<T> typed);

  void receive(Wrong.Received ok, Wrong.Broken failed);

  @Thunkify.Adapter
  static Wrong.Received received(Callback<String> callback) {
    return (session, text) -> callback.succeed(text);
  }

  @Thunkify
  interface Builder {
    Builder target(String name, Callback<String> callback);
  }
}
