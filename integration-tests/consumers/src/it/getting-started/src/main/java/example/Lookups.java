package example;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

final class Lookups {
  public static void main(String[] args) throws Exception {
    ExecutorService executor = Executors.newCachedThreadPool();
    try {
      System.out.println(lookUp(StoreThunks.wrap(new SlowStore(executor))));
    } finally {
      executor.shutdown();
    }
  }

  private static String lookUp(StoreThunks store) throws Exception {
    Thunk<String> summary =
        co(
            () -> {
              String key = await(store.get("a")); // one call
              List<String> both = await(List.of(store.get(key), store.get("b"))); // two at once
              return String.join(", ", both);
            });
    return summary.timeout(Duration.ofSeconds(30)).await();
  }

  private record SlowStore(ExecutorService executor) implements Store {
    @Override
    public void get(String key, Callback<String> callback) {
      Future<?> task =
          executor.submit(() -> callback.failIfThrows(() -> callback.succeed(load(key))));
      callback.onCancel(() -> task.cancel(true));
    }

    private static String load(String key) {
      return "value of " + key;
    }
  }
}
