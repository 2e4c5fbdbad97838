package dev.thunkify.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The three times at which a {@link Source} can answer. */
final class Sources {
  private static final int LOW_BITS = 63;

  private record Request(int key, Callback<Integer> callback) {}

  private Sources() {}

  static int answerTo(int key) {
    return key & LOW_BITS;
  }

  /** Answers before the call returns. */
  static final class Immediate implements Source {
    @Override
    public void get(int key, Callback<Integer> callback) {
      callback.done(null, answerTo(key));
    }
  }

  /** Answers when it is told to, on that thread. */
  static final class Held implements Source {
    private @Nullable Callback<Integer> held;
    private int key;

    @Override
    public void get(int key, Callback<Integer> callback) {
      this.key = key;
      this.held = callback;
    }

    void release() {
      requireNonNull(held).done(null, answerTo(key));
    }
  }

  /** Answers from one thread of its own, as an event loop does. */
  static final class Threaded implements Source {
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::serve, "source");
    private volatile boolean idle;

    Threaded() {
      thread.setDaemon(true);
      thread.start();
    }

    @Override
    public void get(int key, Callback<Integer> callback) {
      requests.add(new Request(key, callback));
      if (idle) {
        idle = false;
        LockSupport.unpark(thread);
      }
    }

    private void serve() {
      while (true) {
        Request request = requests.poll();
        if (request != null) {
          request.callback.done(null, answerTo(request.key));
        } else if (idle) {
          LockSupport.park();
        } else {
          idle = true; // One more poll follows, which sees any request that missed this write.
        }
      }
    }
  }
}
