package dev.thunkify.internal.generator;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Outcome;
import dev.thunkify.Thunk;
import dev.thunkify.generator.Generator;
import dev.thunkify.generator.Step;
import dev.thunkify.generator.Yielder;
import org.jspecify.annotations.Nullable;

/** The state of one generator: the protocol as its caller sees it, and as its body does. */
final class Routine<
        Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
    implements Yielder<Y, S> {
  /** Awaiting it throws if the thread is interrupted or its coroutine cancelled. */
  private static final Thunk<Boolean> CHECKPOINT = Thunk.value(true);

  private final boolean hearsSent;
  private final Controls.Key key;

  /** A {@link Generator.Body} if it hears what is sent, else a {@link Generator.Producer}. */
  private @Nullable Object body;

  /** Its own at first, and the outer generator's if that one starts it. */
  private volatile Strand strand;

  private volatile boolean finished;

  Routine(Generator.Body<Y, S, R> body, Controls.Key key) {
    this.body = body;
    this.key = key;
    this.hearsSent = true;
    this.strand = new Strand();
  }

  Routine(Generator.Producer<Y> body, Controls.Key key, Strand strand) {
    this.body = body;
    this.key = key;
    this.hearsSent = false;
    this.strand = strand;
  }

  /** Serves one call. When {@code handle} becomes unreachable, a paused body is closed. */
  Step<Y, R> call(Message message, @Nullable Object payload, Object handle) throws Exception {
    Strand entered = strand;
    if (finished) {
      return answerWhenFinished(message, payload);
    }
    entered.enter();
    try {
      if (message == Message.NEXT && !finished) {
        try {
          CHECKPOINT.await();
        } catch (Exception stop) {
          message = Message.RAISE;
          payload = stop;
        }
      }
      if (!entered.hasStarted() && message != Message.NEXT) {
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

  private Step<Y, R> answerWhenFinished(Message message, @Nullable Object payload)
      throws Exception {
    return message == Message.RAISE
        ? stepOf(Message.THREW, payload)
        : stepOf(Message.RETURNED, null);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The payload is what this body yielded or returned.
  private Step<Y, R> stepOf(Message reply, @Nullable Object payload) throws Exception {
    if (reply == Message.THREW) {
      return new Outcome.Failure<Step<Y, R>>((Throwable) payload).get();
    }
    return reply == Message.YIELDED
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
    Controls<?, ?, T> controls = key.unlock(requireNonNull(inner, "inner"));
    Strand own = ownStrand();
    return controls.routine.moveTo(own) ? own.runNested(controls.routine) : forward(controls, own);
  }

  @Override
  public void yieldAll(Iterable<? extends Y> values) throws Exception {
    requireNonNull(values, "values");
    Strand own = ownStrand();
    if (values instanceof Produced<? extends Y> produced) {
      own.runNested(produced.routine(own));
      return;
    }
    for (Y value : values) {
      own.yieldValue(value);
    }
  }

  /** Delegates to a generator that has a strand of its own, one call at a time. */
  private static <T extends @Nullable Object> @Nullable T forward(
      Controls<?, ?, T> inner, Strand own) throws Exception {
    Step<?, T> step = inner.call(Message.NEXT, null);
    while (step instanceof Step.Yielded<?, T> yielded) {
      Message message = Message.NEXT;
      Object payload;
      try {
        payload = own.yieldValue(yielded.value());
      } catch (CloseSignal signal) {
        inner.close();
        throw signal;
      } catch (Throwable raised) {
        message = Message.RAISE;
        payload = raised;
      }
      step = inner.call(message, payload);
    }
    return ((Step.Returned<?, T>) step).value();
  }

  /** Gives up this generator's own strand, if it has not started, for another's. */
  private boolean moveTo(Strand outer) {
    if (finished) {
      return false;
    }
    Strand own = strand;
    own.enter();
    if (own.hasStarted() || finished) {
      own.leave();
      return false;
    }
    strand = outer; // The old one stays entered, which turns away a call that has just read it.
    return true;
  }

  private Strand ownStrand() {
    Strand own = strand;
    if (!own.isRunning(this)) {
      throw new IllegalStateException(
          "A Yielder works only in the body that it was given to, on that body's thread."
              + " Await the work of other threads, and yield its result from the body");
    }
    return own;
  }
}
