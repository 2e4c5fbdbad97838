package good.declared;

import dev.thunkify.Thunkify;
import java.io.Closeable;
import java.util.concurrent.Flow;
import java.util.function.Consumer;

/** Listeners that are called many times, and that a Shape describes. */
@Thunkify(events = {"watch", "scan", "talk", "tail", "logs", "observe"})
@Thunkify.Shape(of = Folder.Changes.class, item = {"onAdded", "onMoved", "onCleared"}, failure = "onError")
@Thunkify.Shape(of = Folder.Rows.class, item = "onRow", end = "onSuccess", failure = "onRefused")
@Thunkify.Shape(of = Folder.Talk.class, item = {"onMessage", "onString"}, end = "onClosed", failure = "onClosed")
public interface Folder extends Closeable {
  interface Changes<T> {
    void onAdded(T entry);

    void onMoved(T from, T to);

    void onCleared();

    void onError(Throwable error);
  }

  void watch(Changes<String> changes);

  /** The twin gets no form, although the Shape fits it. */
  void unwatch(Changes<String> changes);

  interface Rows {
    void onSubscribe(Flow.Subscription subscription);

    void onRow(String key, int size);

    void onSuccess(long count);

    void onRefused(int code);
  }

  void scan(String table, Rows rows);

  abstract class Talk {
    protected Talk() {}

    public void onMessage(Folder folder, String text) {}

    public void onMessage(Folder folder, byte[] bytes) {}

    public void onString(Folder folder, String text) {}

    public void onClosed(int code, String reason) {}
  }

  Closeable talk(Talk talk);

  @Thunkify.Shape(item = "line", failure = "line")
  interface Lines {
    void line(Exception error, String line);
  }

  Closeable tail(Lines lines);

  interface Frames<R> extends Closeable {
    void onStart(Closeable stream);

    void onNext(R item);

    void onError(Throwable error);

    void onComplete();
  }

  <T extends Frames<String>> T logs(T frames);

  void observe(Consumer<Closeable> started, Consumer<String> item, Consumer<Throwable> failed, Runnable ended);
}
