package dev.thunkify.internal.generator;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Outcome;
import dev.thunkify.Thunk;
import dev.thunkify.generator.Generator;
import dev.thunkify.generator.Step;
import dev.thunkify.generator.Yielder;
import org.jspecify.annotations.Nullable;

/** The state of one generator: the protocol as its caller sees it, and as its body does. */
final class GeneratorState<
        Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
    implements Yielder<Y, S> {
  /** Awaiting it throws if the thread is interrupted or its coroutine cancelled. */
  private static final Thunk<Boolean> CHECKPOINT = Thunk.value(true);

  private final boolean hearsSent;
  private final GeneratorHandle.Key key;

  /** A {@link Generator.Body} if it hears what is sent, else a {@link Generator.Producer}. */
  private @Nullable Object body;

  /** Its own at first, and the outer generator's if that one starts it. */
  private volatile GeneratorThread generatorThread;

  private volatile boolean finished;

  GeneratorState(Generator.Body<Y, S, R> body, GeneratorHandle.Key key) {
    this.body = body;
    this.key = key;
    this.hearsSent = true;
    this.generatorThread = new GeneratorThread();
  }

  GeneratorState(
      Generator.Producer<Y> body, GeneratorHandle.Key key, GeneratorThread generatorThread) {
    this.body = body;
    this.key = key;
    this.hearsSent = false;
    this.generatorThread = generatorThread;
  }

  /** Serves one call. When {@code handle} becomes unreachable, a paused body is closed. */
  Step<Y, R> call(MessageKind message, @Nullable Object payload, Object handle) throws Exception {
    GeneratorThread entered = generatorThread;
    if (finished) {
      return answerWhenFinished(message, payload);
    }
    entered.enter();
    try {
      if (message == MessageKind.NEXT && !finished) {
        try {
          CHECKPOINT.await();
        } catch (Exception stop) {
          message = MessageKind.RAISE;
          payload = stop;
        }
      }
      if (!entered.hasStarted() && message != MessageKind.NEXT) {
        finish();
      }
      if (finished) {
        return answerWhenFinished(message, payload);
      }
      return stepOf(entered.call(this, message, payload, handle), entered.payload());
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

  /** Calls either kind of body directly, since every frame here limits how deep generators nest. */
  @SuppressWarnings("unchecked") // A producer is only ever sent null.
  @Nullable R runBody() throws Exception {
    if (hearsSent) {
      return ((Generator.Body<Y, S, R>) requireNonNull(body)).run(this);
    }
    ((Generator.Producer<Y>) requireNonNull(body)).run((Yielder<Y, @Nullable Void>) this);
    return null;
  }

  void finish() {
    body = null;
    finished = true;
  }

  @Override
  @SuppressWarnings("unchecked") // The payload is what a caller sent to this generator.
  public @Nullable S yield(Y value) throws Exception {
    Object sent = ownStrand().yieldValue(value);
    return hearsSent ? (S) sent : null;
  }

  @Override
  public <T extends @Nullable Object> @Nullable T yieldAll(
      Generator<? extends Y, ? super S, T> inner) throws Exception {
    GeneratorHandle<?, ?, T> controls = key.unlock(requireNonNull(inner, "inner"));
    GeneratorThread own = ownStrand();
    return controls.routine.moveTo(own) ? own.runNested(controls.routine) : forward(controls, own);
  }

  @Override
  public void yieldAll(Iterable<? extends Y> values) throws Exception {
    requireNonNull(values, "values");
    GeneratorThread own = ownStrand();
    if (values instanceof GeneratorIterable<? extends Y> produced) {
      own.runNested(produced.routine(own));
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

  /** Gives up this generator's own generator thread, if it has not started, for another's. */
  private boolean moveTo(GeneratorThread outer) {
    if (finished) {
      return false;
    }
    GeneratorThread own = generatorThread;
    own.enter();
    if (own.hasStarted() || finished) {
      own.leave();
      return false;
    }
    generatorThread =
        outer; // The old one stays entered, which turns away a call that has just read it.
    return true;
  }

  private GeneratorThread ownStrand() {
    GeneratorThread own = generatorThread;
    if (!own.isRunning(this)) {
      throw new IllegalStateException(
          "A Yielder works only in the body that it was given to, on that body's thread."
              + " Await the work of other threads, and yield its result from the body");
    }
    return own;
  }
}
