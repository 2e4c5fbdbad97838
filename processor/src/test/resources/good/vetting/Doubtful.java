package good.vetting;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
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
