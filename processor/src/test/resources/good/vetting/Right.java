package good.vetting;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Each method here resembles one that is wrong or doubtful, and is neither. */
@Thunkify
public interface Right {
  interface Stoppable {
    void done(String value, Throwable error);

    default void onCancelled() {}

    default void onError(Throwable error) {}
  }

  interface Closed {
    void closed(String reason, Throwable error);
  }

  interface Answer {
    default void onPartialResponse(String word) {}

    void onCompleteResponse(String text);

    void onError(Throwable error);
  }

  interface Typed<T> {
    void completed(T value);

    void failed(Throwable error);
  }

  interface ProgressListener {
    void accept(long bytes);
  }

  void connect(Consumer<AutoCloseable> ok, Consumer<Throwable> failed);

  void chat(String question, Answer answer);

  void upload(ProgressListener progress, Wrong.Done done);

  void onError(Throwable cause, Wrong.Done done);

  void close(Runnable progress, Closed closed);

  void count(Set<String> keys, BiConsumer<Integer, Throwable> done);

  void filter(Set<String> keys, BiConsumer<Set<String>, Throwable> done);

  void lock(Consumer<Runnable> unlock, Consumer<Throwable> failed);

  <T> void decode(Class<T> type, Typed<T> typed);

  <T, S extends Set<T>> void pick(S choices, Typed<T> typed);

  <T> void lookUp(String key, BiConsumer<T, Throwable> done);

  void stoppable(Stoppable stoppable);

  Right chained(Callback<String> callback);

  CompletionStage<String> staged(Callback<String> callback);

  Future<String> submitted(Callback<String> callback);

  Future<String> shadowing(int future, int e, int cause, int Thread, Callback<String> callback);
}
