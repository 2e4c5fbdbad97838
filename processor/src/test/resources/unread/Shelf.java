package unread;

import dev.thunkify.Thunk;
import dev.thunkify.events.Events;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** An API, and declarations such as other libraries have. */
interface Shelf {
  Thunk<String> put(String key);

  Events<String> watch();

  <T> Future<T> inBackground(Callable<T> task);

  <T> T cached(String key, Supplier<T> loader);

  static <T> T assertDoesNotThrow(Callable<T> code) {
    return null;
  }

  static <T extends Thunk<?>> T runLater(Supplier<T> thunk) {
    return null;
  }

  static void assertThrows(Class<?> type, Callable<?> code) {}

  static void assertFails(Runnable code) {}

  static <T> T verify(T mock) {
    return mock;
  }
}
