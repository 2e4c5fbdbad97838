package dev.thunkify.internal.context;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.InterruptGate;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings of a tree of runs: the class loader, the carried context and the clock of the
 * thread that started it, and whether this part of it is uncancellable. Users' code is called
 * inside it.
 */
public final class Scope {
  /** The usual scope: the runtime's own class loader, no carrier, and the real clock. */
  public static final Scope PLAIN = new Scope(Scope.class.getClassLoader(), null, Clock.REAL, null);

  public final @Nullable ClassLoader loader;
  public final Clock clock;
  private final @Nullable Executor carried;

  /** The scope that this one is the uncancellable part of, if it is such a part. */
  private final @Nullable Scope exposed;

  private Scope(
      @Nullable ClassLoader loader,
      @Nullable Executor carried,
      Clock clock,
      @Nullable Scope exposed) {
    this.loader = loader;
    this.carried = carried;
    this.clock = clock;
    this.exposed = exposed;
  }

  /** Takes this thread's surroundings. Throws what a carrier, or the loading of one, throws. */
  public static Scope capture() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return new Scope(loader, CarrierRegistry.of(loader).capture(), Clock.current(), null);
  }

  /** Says whether {@link #capture} is known to give the same surroundings as {@link #PLAIN}. */
  public static boolean isPlainHere() {
    return PLAIN.isCurrent() && CarrierRegistry.noneByDefault;
  }

  /** Gives the same surroundings for an uncancellable part, whose code is not interrupted. */
  public Scope shielded() {
    return isShielded() ? this : new Scope(loader, carried, clock, this);
  }

  public boolean isShielded() {
    return exposed != null;
  }

  /** Says whether the two come from one {@link #capture}. */
  public boolean isPartOf(@Nullable Scope root) {
    return root != null && (this == root || exposed == root);
  }

  /** Says whether {@link #call} would change nothing on this thread. */
  public boolean isCurrent() {
    return carried == null
        && exposed == null
        && Thread.currentThread().getContextClassLoader() == loader
        && Clock.current() == clock;
  }

  /** Calls code on a thread that is working for something else. */
  public <R extends @Nullable Object> R call(UserCode<R> code) throws Throwable {
    if (!isShielded()) {
      return callOnOwnThread(code);
    }
    boolean interrupted = InterruptGate.raiseShield();
    try {
      return callOnOwnThread(code);
    } finally {
      InterruptGate.lowerShield(interrupted);
    }
  }

  /** Calls code on a thread that only this code's own cancellation interrupts. */
  public <R extends @Nullable Object> R callOnOwnThread(UserCode<R> code) throws Throwable {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    boolean switched = before != loader && switchLoader(thread, loader);
    boolean entered = clock.enter();
    try {
      return carried == null ? code.call() : new CarriedCall<R>(code).through(carried);
    } finally {
      if (switched) {
        switchLoader(thread, before);
      }
      Clock.leave(entered);
    }
  }

  /**
   * Runs an action that frees something, as {@link #guard} does. The thread is often interrupted by
   * then, so the interrupt is held back until the action returns.
   */
  public void cleanUp(Runnable action) {
    if (shielded().attempt(action) instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
  }

  /** Does the same for an action that takes a value which nobody will receive. */
  public <T extends @Nullable Object> void discard(ThrowingConsumer<? super T> action, T value) {
    cleanUp(
        () -> {
          try {
            action.accept(value);
          } catch (Exception error) {
            throw Failures.<RuntimeException>rethrow(error);
          }
        });
  }

  /** Runs an action that must run even if a carrier fails, and whose failure has no receiver. */
  public void guard(Runnable action) {
    attempt(action);
  }

  /** Gives the failure, which it has reported. */
  private @Nullable Throwable attempt(Runnable action) {
    boolean[] begun = new boolean[1];
    try {
      var unused =
          call(
              () -> {
                begun[0] = true;
                action.run();
                return this;
              });
      return null;
    } catch (Throwable error) {
      Failures.report(error);
      return begun[0] || carried == null
          ? error
          : new Scope(loader, null, clock, exposed).attempt(action);
    }
  }

  private static boolean switchLoader(Thread thread, @Nullable ClassLoader loader) {
    try {
      thread.setContextClassLoader(loader);
      return true;
    } catch (SecurityException refusedByTheJdksOwnThreads) {
      return false;
    }
  }
}
