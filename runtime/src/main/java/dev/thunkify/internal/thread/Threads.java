package dev.thunkify.internal.thread;

import java.security.PrivilegedAction;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** Makes threads. None of them keeps the JVM alive. */
public final class Threads {
  private static final String BODY = "thunkify-co";

  // Null on a JDK without virtual threads.
  private static final @Nullable ThreadFactory INHERITING_BODIES = virtual(BODY, true);
  private static final @Nullable ThreadFactory BODIES = virtual(BODY, false);

  /** A thread that serves all callers, and so takes nothing from the one that needed it. */
  private static final class RuntimeThread extends Thread {
    RuntimeThread(Runnable work, String name) {
      super(rootGroup(), work, name, 0, false);
    }
  }

  private Threads() {}

  /**
   * Makes a thread for a coroutine: a virtual one if the JDK has them.
   *
   * @param inherit whether it takes this thread's inheritable thread-locals
   */
  public static Thread forBody(Runnable body, boolean inherit) {
    ThreadFactory factory = inherit ? INHERITING_BODIES : BODIES;
    if (factory != null) {
      return factory.newThread(body);
    }
    Thread thread = new Thread(null, body, BODY, 0, inherit);
    thread.setDaemon(true);
    return thread;
  }

  static boolean areBodiesVirtual() {
    return BODIES != null;
  }

  /** Makes a platform thread that will run the bodies of many callers, one after another. */
  static Thread forManyBodies(Runnable work) {
    return forAllCallers(() -> new Thread(rootGroup(), work, BODY, 0, false));
  }

  /** Says whether a thread is one of the platform threads that the runtime keeps for all. */
  public static boolean isRuntimeThread(Thread thread) {
    return thread instanceof RuntimeThread;
  }

  static Thread startRuntimeThread(Runnable work, String name) {
    Thread thread = forAllCallers(() -> new RuntimeThread(work, name));
    thread.start();
    return thread;
  }

  /**
   * Makes a daemon thread that keeps no class loader of its maker's. Up to Java 23, a new thread
   * keeps the class loaders on its maker's stack, unless it is made in a privileged action.
   */
  @SuppressWarnings("removal")
  private static Thread forAllCallers(PrivilegedAction<Thread> constructor) {
    Thread thread =
        Runtime.version().feature() > 23
            ? constructor.run()
            : java.security.AccessController.doPrivileged(constructor);
    thread.setContextClassLoader(Threads.class.getClassLoader());
    thread.setDaemon(true);
    return thread;
  }

  private static ThreadGroup rootGroup() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return group;
  }

  /** The jar is compiled for Java 17, so it reaches the public API of 21 by reflection. */
  static @Nullable ThreadFactory virtual(String name, boolean inherit) {
    try {
      Class<?> type = Class.forName("java.lang.Thread$Builder");
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      type.getMethod("name", String.class).invoke(builder, name);
      type.getMethod("inheritInheritableThreadLocals", boolean.class).invoke(builder, inherit);
      return (ThreadFactory) type.getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException absentOrPreview) {
      return null;
    }
  }
}
