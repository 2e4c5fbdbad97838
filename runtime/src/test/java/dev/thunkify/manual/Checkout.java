package dev.thunkify.manual;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.Thunk;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** The program that hangs in docs/debugging.md. */
final class Checkout {
  /** Opens once both operations have started. */
  final CountDownLatch waiting = new CountDownLatch(2);

  private final Thunk<String> price = Thunk.create("Store.get", callback -> waiting.countDown());
  private final Thunk<Void> audit = Thunk.create("Audit.write", callback -> waiting.countDown());

  String total() throws Exception {
    fork(audit);
    return await(price);
  }

  String show(Duration limit) throws Exception {
    return co(this::total).timeout(limit).await();
  }
}
