package dev.thunkify;

import dev.thunkify.testing.Library;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** The leaves of a {@link RandomTree}, and the books on what becomes of them. */
final class RandomOperations {
  private enum Kind {
    AT_ONCE,
    LATER,
    TWICE,
    THROWING,
    ON_THE_SHARED_THREAD,
    BLOCKING,
    BLOCKING_AND_DEAF,
    INTERRUPTED,
    NEVER
  }

  /** A value that must end up with exactly one owner. */
  final class Resource {
    final AtomicInteger owners = new AtomicInteger();

    Resource() {
      resources.add(this);
    }
  }

  /** One start of an operation. */
  static final class Started {
    final AtomicInteger cancels = new AtomicInteger();
    volatile boolean answered;
  }

  final Queue<Resource> resources = new ConcurrentLinkedQueue<>();
  final Queue<Started> starts = new ConcurrentLinkedQueue<>();

  /** What the test's thread has yet to do. */
  private final List<Runnable> pending = Collections.synchronizedList(new ArrayList<>());

  /** Starts and answers that are under way. A run does not wait for those it has cancelled. */
  private final AtomicInteger busy = new AtomicInteger();

  private final Thread test = Thread.currentThread();
  private final Library library;

  RandomOperations(Library library) {
    this.library = library;
  }

  /** Takes ownership of every resource in a value. */
  static void receive(Object value) {
    if (value instanceof Resource resource) {
      resource.owners.incrementAndGet();
    } else if (value instanceof List<?> list) {
      list.forEach(RandomOperations::receive);
    } else if (value instanceof Outcome.Success<?> success) {
      receive(success.value());
    }
  }

  boolean isQuiet() {
    return busy.get() == 0 && pending.isEmpty();
  }

  void performOne(Random random) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (pending.isEmpty()) {
      Thread.yield();
    } else {
      pending.remove(random.nextInt(pending.size())).run();
    }
  }

  Thunk<Object> draw(Random random, boolean mayHang) {
    return drawWithoutDiscard(random, mayHang).onDiscard(RandomOperations::receive);
  }

  Thunk<Object> drawWithoutDiscard(Random random, boolean mayHang) {
    Kind kind = Kind.values()[random.nextInt(Kind.NEVER.ordinal() + (mayHang ? 1 : 0))];
    boolean failing = random.nextInt(5) == 0;
    Operation<Object> plain = callback -> start(kind, failing, callback);
    Operation<Object> chosen =
        random.nextBoolean() ? plain : Operation.cancellableOnceStarted(plain);
    Operation<Object> counted =
        callback -> {
          busy.incrementAndGet();
          try {
            chosen.start(callback);
          } finally {
            busy.decrementAndGet();
          }
        };
    return Thunk.create(counted);
  }

  private void start(Kind kind, boolean failing, Callback<Object> callback) throws Exception {
    Started started = new Started();
    starts.add(started);
    callback.onCancel(started.cancels::incrementAndGet);
    Runnable answer =
        () -> {
          started.answered = true;
          callback.done(failing ? new IOException() : null, failing ? null : new Resource());
        };
    // What flatMap returns starts in place, even on the threads that end all waits.
    boolean mayBlock = Thread.currentThread() != test && !Library.isCurrent();
    try {
      switch (kind) {
        case AT_ONCE -> answer.run();
        case LATER -> pending.add(answer);
        case TWICE -> pending.addAll(List.of(answer, answer));
        case THROWING -> throw new IOException();
        case ON_THE_SHARED_THREAD -> {
          if (!Library.isCurrent()) {
            library.perform(() -> {});
          }
          pending.add(() -> onLibrary(answer));
        }
        case BLOCKING, BLOCKING_AND_DEAF -> {
          if (mayBlock) {
            block(kind == Kind.BLOCKING_AND_DEAF);
          }
          answer.run();
        }
        case INTERRUPTED -> throw mayBlock ? new InterruptedException() : new IOException();
        case NEVER -> {}
      }
    } catch (Exception thrown) {
      started.answered = true;
      throw thrown;
    }
  }

  private void block(boolean deaf) throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    pending.add(gate::release);
    if (deaf) {
      gate.acquireUninterruptibly();
    } else {
      gate.acquire();
    }
  }

  private void onLibrary(Runnable answer) {
    busy.incrementAndGet();
    library.execute(
        () -> {
          answer.run();
          busy.decrementAndGet();
        });
  }
}
