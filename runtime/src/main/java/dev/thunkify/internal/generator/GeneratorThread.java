package dev.thunkify.internal.generator;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Co;
import dev.thunkify.Outcome;
import dev.thunkify.Thunk;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.thread.Clock;
import java.lang.ref.Cleaner;
import org.jspecify.annotations.Nullable;

/**
 * The coroutine that runs a generator's body.
 *
 * <p>The caller and the body take turns through a {@link Handoff}. When the body delegates to a
 * generator that has not started, the inner body runs here too, as a plain method call. Its yields
 * then go straight to the caller, however deep the nesting is. Closing throws a {@link CloseSignal}
 * from the paused yield, which unwinds all these bodies.
 */
final class GeneratorThread {
  /** Java, unlike ECMAScript, lets a body catch the signal and yield again, for ever. */
  private static final int MAX_CLOSE_SIGNALS = 100_000;

  /**
   * A virtual thread overflows if it parks with some 3,000 frames that are not in the heap yet.
   * Yielding on the way down moves them there in portions, so only the maximum stops a runaway.
   */
  private static final int LEVELS_PER_PORTION = 64;

  private static final int MAX_LEVELS = 100_000;

  /** A holder, so that the cleaner's thread starts with the first body. */
  private static final class Abandoned {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private final Mailbox mailbox = new Mailbox();

  /** Held while a call is under way. */
  private final CallerLock callerLock = new CallerLock();

  private final Handoff handoff = new Handoff(mailbox);

  /** Whether the caller's handle has been collected. */
  private volatile boolean abandoned;

  // The other fields belong to the side whose turn it is. Passing the turn publishes them.

  /** Closes the body when the caller's handle is collected. Null until the body starts. */
  private Cleaner.@Nullable Cleanable cleanable;

  /** The generator that started this thread. */
  private @Nullable GeneratorState<?, ?, ?> outermost;

  /**
   * The generator that the current call was made on: the outermost, or one that it delegates to.
   */
  private @Nullable GeneratorState<?, ?, ?> called;

  /** The generator whose body is on top of the stack. Only its yielder may be used. */
  private @Nullable GeneratorState<?, ?, ?> innermost;

  /** The latest signal of a close that is under way. */
  private @Nullable CloseSignal signal;

  /** How many signals that close has thrown. */
  private int signals;

  /** How deep {@code yieldAll} is nested. */
  private int levels;

  /** Whether the body is being closed with no caller waiting for its failure. */
  private boolean detached;

  private boolean ended;

  /** Admits one caller, until it calls {@link #leave}. */
  void enter() {
    if (!callerLock.tryLock()) {
      throw new IllegalStateException(
          "The generator is already running. It takes one call at a time, and none from its own"
              + " body");
    }
  }

  void leave() {
    callerLock.unlock();
    if (abandoned) {
      abandon();
    }
  }

  boolean hasStarted() {
    return cleanable != null;
  }

  /** Lets the body run until it replies. The reply's object is then in {@link #payload}. */
  MessageKind call(
      GeneratorState<?, ?, ?> generator,
      MessageKind message,
      @Nullable Object payload,
      GeneratorHandle<?, ?, ?> handle) {
    // A needless write would take this cache line from the body at each step.
    if (called != generator) {
      called = generator;
    }
    if (cleanable != null) {
      return handoff.callBody(message, payload);
    }
    cleanable = Abandoned.CLEANER.register(handle, this::abandon);
    outermost = generator;
    innermost = generator;
    // The caller holds a virtual clock while it waits for a turn, so the body cannot be on one.
    Thunk<@Nullable Object> body = Co.<@Nullable Object>co(() -> runOutermost(generator));
    return handoff.startBody(() -> Clock.REAL.run(() -> body.run(this::end)));
  }

  @Nullable Object payload() {
    return mailbox.payload();
  }

  private @Nullable Object runOutermost(GeneratorState<?, ?, ?> generator) throws Exception {
    handoff.bodyBegins();
    try {
      return generator.runBody();
    } finally {
      // The Yielder is invalid from here on, though the body's forks may still be ending.
      innermost = null;
      handoff.bodyEnds();
    }
  }

  private void end(@Nullable Throwable thrown, @Nullable Object result) {
    requireNonNull(outermost).finish();
    ended = true;
    requireNonNull(cleanable).clean();
    Throwable failure = CloseSignal.failureIn(thrown);
    if (detached) {
      Failures.report(failure);
    }
    handoff.replyLast(
        failure == null ? MessageKind.RETURNED : MessageKind.THREW,
        failure == null ? result : failure);
  }

  /** Closes the body without waiting, since the cleaner's thread serves every generator. */
  private void abandon() {
    abandoned = true;
    // This fails while someone calls a generator that this one delegates to. Then leave() retries.
    if (callerLock.tryLock()) {
      if (ended) {
        callerLock.unlock();
      } else {
        detached = true;
        called = outermost;
        handoff.resumeBody(MessageKind.CLOSE, null);
      }
    }
  }

  boolean isRunning(GeneratorState<?, ?, ?> generator) {
    return handoff.isBodyThread() && innermost == generator;
  }

  @Nullable Object yieldValue(@Nullable Object value) throws Exception {
    if (signal == null) {
      return pause(MessageKind.YIELDED, value);
    }
    if (signals < MAX_CLOSE_SIGNALS) {
      throw nextSignal();
    }
    return pause(
        MessageKind.THREW,
        new IllegalStateException(
            "The generator cannot be closed, because its body keeps catching the Error that closes"
                + " it. Catch Exception, or rethrow"));
  }

  private @Nullable Object pause(MessageKind reply, @Nullable Object value) throws Exception {
    if (signal != null) {
      signal = null;
      signals = 0;
    }
    MessageKind message = handoff.reply(reply, value);
    Object payload = mailbox.payload();
    if (message == MessageKind.CLOSE) {
      throw nextSignal();
    }
    return message == MessageKind.NEXT
        ? payload
        : new Outcome.Failure<Object>((Throwable) requireNonNull(payload)).get();
  }

  private CloseSignal nextSignal() {
    signals++;
    signal = new CloseSignal(signal);
    return signal;
  }

  /** Runs a generator that has not started as a plain call, so that its yields go straight out. */
  <R extends @Nullable Object> @Nullable R runNested(GeneratorState<?, ?, R> inner)
      throws Exception {
    GeneratorState<?, ?, ?> outer = innermost;
    CloseSignal before = signal;
    innermost = inner;
    R result;
    try {
      try {
        descend();
        result = inner.runBody();
      } finally {
        levels--;
        innermost = outer;
        inner.finish();
      }
    } catch (Throwable thrown) {
      if (called != inner) {
        throw thrown;
      }
      Throwable failure = CloseSignal.failureIn(thrown);
      pause(failure == null ? MessageKind.RETURNED : MessageKind.THREW, failure);
      return null;
    }
    if (called == inner) {
      // It was called directly, so that caller gets the result and the outer body finds it done.
      pause(MessageKind.RETURNED, result);
      return null;
    }
    if (signal != before) {
      throw nextSignal(); // A return in an inner finally block does not keep the outer body open.
    }
    return result;
  }

  @SuppressWarnings("ThreadPriorityCheck") // This yield is not meant to steer the scheduler.
  private void descend() {
    if (++levels > MAX_LEVELS) {
      throw new StackOverflowError("yieldAll is nested more than " + MAX_LEVELS + " deep");
    }
    if (levels % LEVELS_PER_PORTION == 0) {
      Thread.yield();
    }
  }
}
