package dev.thunkify.internal.generator;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Outcome;
import dev.thunkify.generator.Generator;
import dev.thunkify.generator.Step;
import dev.thunkify.generator.Yielder;
import dev.thunkify.internal.iteration.CancellationCheck;
import org.jspecify.annotations.Nullable;

/**
 * One generator: the protocol as its caller sees it, in {@link #call}, and as its body sees it, as
 * the {@link Yielder}. The body runs on a {@link GeneratorThread}.
 *
 * <pre>
 * State        How it shows                     Who moves it on, and to what
 * not started  the thread has not started       next: running. raise, close: finished.
 *                                               An outer body's yieldAll: running, on that thread.
 * running      a caller has entered the thread  The body yields: paused. It ends: finished.
 * paused       started, and nobody has entered  Any call, or the garbage collector: running.
 * finished     the field finished is set        Nobody. Calls are answered without the thread.
 * </pre>
 */
final class GeneratorState<
        Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
    implements Yielder<Y, S> {
  private final GeneratorHandle.Accessor accessor;

  // One of these two is set until the generator has finished. Wrapping a producer in a body would
  // add a stack frame to each level of yieldAll, and so lower the depth that it can reach.
  private Generator.@Nullable Body<Y, S, R> body;
  private Generator.@Nullable Producer<Y> producer;

  /** The generator's own thread, or the outer generator's if {@code yieldAll} starts this one. */
  private volatile GeneratorThread thread;

  private volatile boolean finished;

  GeneratorState(Generator.Body<Y, S, R> body, GeneratorHandle.Accessor accessor) {
    this.body = body;
    this.accessor = accessor;
    this.thread = new GeneratorThread();
  }

  GeneratorState(
      Generator.Producer<Y> producer, GeneratorHandle.Accessor accessor, GeneratorThread thread) {
    this.producer = producer;
    this.accessor = accessor;
    this.thread = thread;
  }

  /**
   * Serves one call. If it throws an {@link InterruptedException}, the thread's interrupt status
   * says whether the caller was in fact interrupted.
   *
   * @param handle when this becomes unreachable, a paused body is closed
   */
  Step<Y, R> call(MessageKind message, @Nullable Object payload, GeneratorHandle<?, ?, ?> handle)
      throws Exception {
    GeneratorThread entered = thread;
    if (finished) {
      return answerWhenFinished(message, payload);
    }
    entered.enter();
    boolean tookInterrupt = false;
    try {
      if (message == MessageKind.NEXT && !finished) {
        try {
          CancellationCheck.check();
        } catch (Exception stop) {
          message = MessageKind.RAISE;
          payload = stop;
          tookInterrupt = stop instanceof InterruptedException;
        }
      }
      if (!entered.hasStarted() && message != MessageKind.NEXT) {
        finish();
      }
      if (finished) {
        return answerWhenFinished(message, payload);
      }
      return stepOf(entered.call(this, message, payload, handle), entered.payload());
    } catch (InterruptedException thrown) {
      if (tookInterrupt) {
        Thread.currentThread().interrupt();
      }
      throw thrown;
    } finally {
      entered.leave();
    }
  }

  private Step<Y, R> answerWhenFinished(MessageKind message, @Nullable Object payload)
      throws Exception {
    return message == MessageKind.RAISE
        ? stepOf(MessageKind.THREW, payload)
        : stepOf(MessageKind.RETURNED, null);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The payload is what this body yielded or returned.
  private Step<Y, R> stepOf(MessageKind reply, @Nullable Object payload) throws Exception {
    if (reply == MessageKind.THREW) {
      return new Outcome.Failure<Step<Y, R>>((Throwable) payload).get();
    }
    return reply == MessageKind.YIELDED
        ? new Step.Yielded<>((Y) payload)
        : new Step.Returned<>((R) payload);
  }

  @SuppressWarnings("unchecked") // A producer's yields return only null.
  @Nullable R runBody() throws Exception {
    if (body != null) {
      return body.run(this);
    }
    requireNonNull(producer).run((Yielder<Y, @Nullable Void>) this);
    return null;
  }

  void finish() {
    body = null;
    producer = null;
    finished = true;
  }

  @Override
  @SuppressWarnings("unchecked") // The payload is what a caller sent to this generator.
  public @Nullable S yield(Y value) throws Exception {
    Object sent = ownThread().yieldValue(value);
    return producer == null ? (S) sent : null;
  }

  @Override
  public <T extends @Nullable Object> @Nullable T yieldAll(
      Generator<? extends Y, ? super S, T> inner) throws Exception {
    GeneratorHandle<?, ?, T> handle = accessor.handleOf(requireNonNull(inner, "inner"));
    GeneratorThread own = ownThread();
    return handle.state.moveTo(own) ? own.runNested(handle.state) : forward(handle, own);
  }

  @Override
  public void yieldAll(Iterable<? extends Y> values) throws Exception {
    requireNonNull(values, "values");
    GeneratorThread own = ownThread();
    if (values instanceof GeneratorIterable<? extends Y> iterable) {
      own.runNested(iterable.newState(own));
      return;
    }
    for (Y value : values) {
      own.yieldValue(value);
    }
  }

  /** Delegates to a generator that has a generator thread of its own, one call at a time. */
  private static <T extends @Nullable Object> @Nullable T forward(
      GeneratorHandle<?, ?, T> inner, GeneratorThread own) throws Exception {
    Step<?, T> step = inner.call(MessageKind.NEXT, null);
    while (step instanceof Step.Yielded<?, T> yielded) {
      MessageKind message = MessageKind.NEXT;
      Object payload;
      try {
        payload = own.yieldValue(yielded.value());
      } catch (CloseSignal signal) {
        inner.close();
        throw signal;
      } catch (Throwable raised) {
        message = MessageKind.RAISE;
        payload = raised;
      }
      step = inner.call(message, payload);
    }
    return ((Step.Returned<?, T>) step).value();
  }

  /** Makes this generator use the outer one's thread. Returns false if it has started already. */
  private boolean moveTo(GeneratorThread outer) {
    if (finished) {
      return false;
    }
    GeneratorThread own = thread;
    own.enter();
    if (own.hasStarted() || finished) {
      own.leave();
      return false;
    }
    thread = outer; // The old thread stays entered, to refuse a call that has just read the field.
    return true;
  }

  private GeneratorThread ownThread() {
    GeneratorThread own = thread;
    if (!own.isRunning(this)) {
      throw new IllegalStateException(
          "A Yielder works only in the body that it was given to, on that body's thread."
              + " Await the work of other threads, and yield its result from the body");
    }
    return own;
  }
}
