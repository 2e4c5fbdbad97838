package dropped;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dropped.Tests.assertThrows;
import static dropped.Tests.fail;
import static dropped.Tests.verify;

import dev.thunkify.Co;
import dev.thunkify.Thunk;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

class Intended {
  StoreThunks store;
  Thunk<Void> kept;

  @SuppressWarnings("thunkify")
  Runnable field = () -> store.flush();

  Thunk<Void> used(List<String> keys, ExecutorService pool, int n) throws Exception {
    store.put("a", (error, value) -> {});
    store.put("a").await();
    store.put("a").startDetached();
    co(() -> await(store.put("a"))).await();
    kept = store.flush();
    Runnable assigns = () -> kept = store.flush();
    Function<String, Thunk<Void>> gives = store::put;
    Gives overrides = key -> store.put(key);
    Future<Thunk<Void>> future = pool.submit(() -> store.flush());
    await(keys.stream().map(store::put).toList());
    return switch (n) {
      case 0 -> store.flush();
      default -> store.put("a");
    };
  }

  void running(List<Thunk<Void>> thunks) {
    fork(store.flush());
    thunks.forEach(Co::fork);
    thunks.forEach(thunk -> fork(thunk));
    inBackground();
  }

  @Tests.CanIgnoreReturnValue
  Thunk<Void> inBackground() {
    return fork(store.flush());
  }

  void handedOn(Map<String, Thunk<Void>> map, List<Thunk<Void>> list, ExecutorService pool) {
    map.put("a", store.flush());
    map.computeIfAbsent("a", store::put);
    map.keySet().forEach(map::remove);
    list.remove(0);
    list.iterator().next();
    list.forEach(Objects::requireNonNull);
    Objects.requireNonNull(kept);
    Stream.<Thunk<Void>>builder().add(store.flush());
    pool.submit(() -> map.put("a", kept));
    new Forgotten.Job().named("a");
  }

  void expectedToThrow() {
    assertThrows(Exception.class, () -> store.put(null));
    assertThrows(Exception.class, store::flush);
    assertThrows(
        Exception.class,
        () -> {
          String key = null;
          store.put(key);
        });
    Tests.assertThatThrownBy(() -> store.put(null));
    try {
      store.put(null);
      fail();
    } catch (NullPointerException expected) {
    }
    try {
      store.put(null);
      throw new AssertionError();
    } catch (NullPointerException expected) {
    }
  }

  @Tests.Test(expected = NullPointerException.class)
  void byAnnotation() {
    store.put(null);
  }

  void byRule() {
    Tests.expect(NullPointerException.class);
    store.put(null);
  }

  void mocks(List<String> keys) {
    verify(store).put("a");
    Tests.when(store).flush();
    keys.forEach(verify(store)::put);
    keys.forEach(key -> verify(store).put(key));
    store.flush();
    Tests.expectLastCall();
  }

  @SuppressWarnings({"unchecked", "thunkify"})
  void suppressed() {
    store.flush();
  }

  void suppressedLocally() {
    @SuppressWarnings("thunkify")
    Runnable local = store::flush;
  }

  @SuppressWarnings("thunkify")
  class Suppressed {
    class Inner {
      void method() {
        store.flush();
      }
    }
  }

  interface Gives extends Consumer<String> {
    Thunk<Void> give(String key);

    @Override
    default void accept(String key) {}
  }
}
