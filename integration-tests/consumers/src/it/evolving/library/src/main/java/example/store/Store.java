package example.store;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.List;
import java.util.function.Consumer;

/** The first release of an API. Its methods have bodies, so that an edit needs no second file. */
@Thunkify
public interface Store {
  /** Hears of one page of keys. */
  interface Page {
    void done(List<String> keys, int total, Throwable error);
  }

  /** Hears of a number. */
  interface Counted {
    void done(int count, Throwable error);
  }

  /** Hears how a write went. */
  @Thunkify.Shape(success = "onStored", failure = "onRefused")
  interface Written {
    void onStored(long version);

    void onRefused(String reason);
  }

  default void get(String key, Callback<String> callback) {
    callback.succeed("value of " + key);
  }

  default void list(Page callback) {
    callback.done(List.of("a"), 1, null);
  }

  default void count(Counted callback) {
    callback.done(2, null);
  }

  default void put(String key, Written listener) {
    listener.onStored(3);
  }

  default void query(Consumer<String> row, Consumer<Throwable> failed) {
    row.accept("row");
  }

  default void lock(Callback<Lock> callback) {
    callback.succeed(new Lock());
  }

  default void close(Callback<Void> callback) {
    callback.succeed(null);
  }
}
