package dev.thunkify.internal.thread;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;

/** Gives each coroutine a new thread: a virtual one if the JDK has them, else a daemon. */
public final class Threads implements Executor {
  public static final Executor INSTANCE = new Threads();

  private static final String NAME = "thunkify-co";

  private final ThreadFactory threads = bestFactory();

  private Threads() {}

  @Override
  public void execute(Runnable body) {
    threads.newThread(body).start();
  }

  /** The jar is compiled for Java 17, so it reaches the public API of 21 by reflection. */
  private static ThreadFactory bestFactory() {
    try {
      Class<?> type = Class.forName("java.lang.Thread$Builder");
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      type.getMethod("name", String.class).invoke(builder, NAME);
      return (ThreadFactory) type.getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException absentOrPreview) {
      return body -> {
        Thread thread = new Thread(body, NAME);
        thread.setDaemon(true);
        return thread;
      };
    }
  }
}
