package dev.thunkify.testing;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A library like Kafka's producer: one thread completes every call, and a call needs that thread in
 * order to start. Where the real one would stall, a start on that thread fails.
 */
public final class Library implements Executor, AutoCloseable {
  public static final String THREAD = "library";

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, THREAD));

  public static boolean isCurrent() {
    return Thread.currentThread().getName().equals(THREAD);
  }

  @Override
  public void execute(Runnable task) {
    thread.execute(task);
  }

  /** Waits for the library's thread, and then has it run the completion. */
  public void call(Runnable completion) throws Exception {
    if (isCurrent()) {
      throw new AssertionError("A call was started on the library's own thread");
    }
    perform(() -> {});
    execute(completion);
  }

  /** Runs a task on the library's thread, and waits until that is free again. */
  public void perform(Runnable task) throws Exception {
    thread.submit(task).get();
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
