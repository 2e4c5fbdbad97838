package dev.thunkify.testing;

import dev.thunkify.internal.thread.ThreadPerJobClock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jetbrains.lincheck.Lincheck;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;

/**
 * The threads of one scenario, which Lincheck runs under many schedules. The runtime's workers and
 * timers are among them. The property {@code schedules} replaces the number that a test asks for.
 */
public final class Interleavings implements Executor {
  static {
    // Lincheck would otherwise rewrite some hundred classes before each scenario and restore them
    // after it, which takes longer than most scenarios. No other tests run in this JVM.
    LincheckInstrumentation.INSTANCE.attachJavaAgentStatically(ByteBuddyAgent.install());
    LincheckInstrumentation.INSTANCE.install(InstrumentationMode.MODEL_CHECKING);
  }

  // Guarded by this.
  private final List<Thread> threads = new ArrayList<>();
  private int finished;

  private Interleavings() {}

  public static void explore(int schedules, Consumer<Interleavings> scenario) {
    Runnable once =
        () -> {
          Interleavings threads = new Interleavings();
          new ThreadPerJobClock(threads).run(() -> scenario.accept(threads));
          threads.joinAll();
        };
    once.run(); // Classes are initialized outside the schedules, which must all start alike.
    Lincheck.runConcurrentTest(Integer.getInteger("schedules", schedules), once);
  }

  /** Lincheck prints the failing schedule, and would trace a whole assertion library too. */
  public static void expect(boolean condition) {
    if (!condition) {
      throw new AssertionError();
    }
  }

  /** Starts a thread. The scenario fails if the task throws. */
  @Override
  public void execute(Runnable task) {
    Thread thread =
        new Thread(
            () -> {
              task.run();
              countFinished();
            });
    synchronized (this) {
      threads.add(thread);
    }
    thread.start();
  }

  private synchronized void countFinished() {
    finished++;
  }

  /** Runs each action on a new thread, and then waits for all threads. */
  public void together(Runnable... actions) {
    for (Runnable action : actions) {
      execute(action);
    }
    joinAll();
  }

  /** Waits for all threads, also those that the others start meanwhile. */
  public void joinAll() {
    try {
      for (int joined = 0; joined < started(); joined++) {
        threadAt(joined).join();
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    synchronized (this) {
      expect(finished == threads.size());
    }
  }

  private synchronized int started() {
    return threads.size();
  }

  private synchronized Thread threadAt(int index) {
    return threads.get(index);
  }
}
