package dropped;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

class Forgotten {
  static StoreThunks store;

  static {
    store.flush(); // DROPPED_THUNK
  }

  Runnable field = () -> store.flush(); // DROPPED_BY_FUNCTION

  void statements(Thunk<String> thunk, int n) {
    store.put("a"); // DROPPED_THUNK
    thunk.timeout(Duration.ZERO); // DROPPED_THUNK
    Thunks.sleep(Duration.ZERO); // DROPPED_THUNK
    co(() -> n); // DROPPED_THUNK
    fork(thunk).map(String::length); // DROPPED_THUNK
    for (store.flush(); n > 0; ) {} // DROPPED_THUNK
    for (; n > 0; store.flush()) {} // DROPPED_THUNK
    if (n > 0) store.flush(); // DROPPED_THUNK
    switch (n) {
      case 0 -> store.flush(); // DROPPED_THUNK
      default -> {}
    }
    new Object() {
      void inner() {
        store.flush(); // DROPPED_THUNK
      }
    };
  }

  void functions(List<String> keys, List<StoreThunks> stores, Supplier<Thunk<Void>> supplier) {
    keys.forEach(key -> store.put(key)); // DROPPED_BY_FUNCTION
    keys.forEach(store::put); // DROPPED_BY_FUNCTION
    keys.forEach(Thunk::value); // DROPPED_BY_FUNCTION
    stores.forEach(StoreThunks::flush); // DROPPED_BY_FUNCTION
    keys.forEach(
        key -> {
          store.put(key); // DROPPED_THUNK
        });
    Object cast = (Runnable & Serializable) () -> store.flush(); // DROPPED_BY_FUNCTION
    Inherits inherited = store::put; // DROPPED_BY_FUNCTION
    Runnable made = Job::new; // DROPPED_BY_FUNCTION
    Runnable supplied = supplier::get; // DROPPED_BY_FUNCTION
    Thunk<Void> lambdaThunk = callback -> store.put("a"); // DROPPED_BY_FUNCTION
    Thunk<Void> created = Thunk.create(callback -> store.put("a")); // DROPPED_BY_FUNCTION
  }

  void functionsWhoseResultIsLost(ExecutorService pool, CompletableFuture<String> future)
      throws Exception {
    pool.submit(() -> store.put("a")); // DROPPED_BY_FUNCTION
    pool.submit(() -> store.put("a")).get(); // DROPPED_BY_FUNCTION
    future.thenApply(store::put); // DROPPED_BY_FUNCTION
    Optional.of("a").map(key -> store.put(key)); // DROPPED_BY_FUNCTION
    future.thenApply(key -> key.isEmpty() ? null : (store.put(key))); // DROPPED_BY_FUNCTION
    pool.submit(
        () -> {
          Supplier<Thunk<Void>> kept =
              () -> {
                return store.flush();
              };
          kept.get().await();
          return store.put("a"); // DROPPED_BY_FUNCTION
        });
  }

  void thunksOfThunks(Thunk<String> key) throws Exception {
    co(() -> store.put("a")).await(); // DROPPED_RESULT
    co(() -> store.put("a")).start(); // DROPPED_RESULT
    fork(co(() -> store.put("a"))); // DROPPED_RESULT
    await(key.map(store::put)); // DROPPED_RESULT
    key.map(store::put).join(); // DROPPED_RESULT
  }

  <T extends Thunk<Void> & Serializable> void otherTypes(
      Supplier<T> bounded, Function<String, ? extends Thunk<?>> wild, Supplier<Urgent> deep) {
    bounded.get(); // DROPPED_THUNK
    wild.apply("a"); // DROPPED_THUNK
    deep.get(); // DROPPED_THUNK
    new Job(); // DROPPED_THUNK
    new Job() {}; // DROPPED_THUNK
    Job.of(); // DROPPED_THUNK
  }

  @SuppressWarnings("unchecked")
  void onlyLikeATest(Callback<Void> callback) {
    store.verify("a").timeout(Duration.ZERO); // DROPPED_THUNK
    Tests.assertDoesNotThrow(() -> store.flush()); // DROPPED_BY_FUNCTION
    Tests.onException(error -> store.flush()); // DROPPED_BY_FUNCTION
    Tests.assertThrows(
        Exception.class,
        () -> {
          store.put("a"); // DROPPED_THUNK
          store.flush().await();
        });
    store.flush(); // DROPPED_THUNK
    Tests.fail();
    try {
      store.flush(); // DROPPED_THUNK
      callback.fail(new Exception());
    } catch (RuntimeException e) {
      store.flush(); // DROPPED_THUNK
      Tests.fail();
    }
  }

  interface Inherits extends Consumer<String> {
    @Override
    boolean equals(Object other);
  }

  static class Job implements Thunk<Void> {
    static Job of() {
      return new Job();
    }

    Job named(String name) {
      return this;
    }

    @Override
    public void run(Callback<Void> callback) {}
  }

  static class Urgent extends Job {}
}

class SecondInItsFile extends Forgotten {
  void later(Integer count) {
    count++;
    store.flush(); // DROPPED_THUNK
  }
}
