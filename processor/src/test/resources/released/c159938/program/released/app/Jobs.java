package released.app;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** Operations that never end, and can each be cancelled in another way. */
@Thunkify
public class Jobs {
  public interface Handle {
    void cancel();
  }

  final CompletableFuture<String> future = new CompletableFuture<>();
  int cancellations;

  public Future<String> submit(Callback<String> callback) {
    return future;
  }

  public Handle schedule(Callback<String> callback) {
    return () -> cancellations++;
  }

  public void poll(Callback<String> callback) {
    callback.onCancel(() -> cancellations++);
  }
}
