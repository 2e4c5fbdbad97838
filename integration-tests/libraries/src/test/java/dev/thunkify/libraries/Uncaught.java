package dev.thunkify.libraries;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Collects what reaches the default uncaught-exception handler while it is open. */
public final class Uncaught implements AutoCloseable {
  private final BlockingQueue<Throwable> reported = new LinkedBlockingQueue<>();
  private final Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();

  public Uncaught() {
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> reported.add(error));
  }

  /** Waits for the next report. */
  public Throwable next() throws InterruptedException {
    return reported.take();
  }

  public List<Throwable> soFar() {
    return List.copyOf(reported);
  }

  @Override
  public void close() {
    Thread.setDefaultUncaughtExceptionHandler(usual);
  }
}
