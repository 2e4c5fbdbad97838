package dev.thunkify.generator;

import static java.util.Objects.requireNonNull;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.internal.generator.GeneratorHandle;
import dev.thunkify.internal.generator.GeneratorIterable;
import dev.thunkify.internal.generator.MessageKind;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Code that pauses at each yield, and goes on when its caller asks for the next value. The protocol
 * is that of JavaScript's (ECMAScript's) generators.
 *
 * <pre>{@code
 * Iterable<Integer> squares =
 *     Generator.iterable(y -> {
 *       for (int i = 1; i <= 10; i++) {
 *         y.yield(i * i);
 *       }
 *     });
 * }</pre>
 *
 * <p>Nothing runs before the first {@link #next}, and the body runs only while a call waits for it.
 * Any thread may make the next call, and each side sees what the other wrote. A call made while the
 * generator is running, by its own body or by a second thread, is an {@link IllegalStateException}.
 * Which thread runs the body is not promised. The body may block, await and fork.
 *
 * <p>If the caller is interrupted or cancelled during a call, the body is interrupted. If that has
 * happened before a call of {@link #next}, the paused yield throws {@link InterruptedException} or
 * {@link CancellationException}.
 *
 * <p>A paused generator holds a thread until it is closed. A generator that is collected as garbage
 * is closed then. Its thread does not keep the JVM alive.
 *
 * @param <Y> the type of the yielded values
 * @param <S> the type of the values sent back
 * @param <R> the type of the result
 */
public final class Generator<
        Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
    implements AutoCloseable {

  /**
   * The code of a generator.
   *
   * @param <Y> the type of the yielded values
   * @param <S> the type of the values sent back
   * @param <R> the type of the result
   */
  @FunctionalInterface
  public interface Body<
      Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object> {
    /**
     * Runs the generator from start to finish.
     *
     * @param yielder yields the values
     * @return the result
     * @throws Exception if the generator fails; the call that resumed the body throws it
     */
    R run(Yielder<Y, S> yielder) throws Exception;
  }

  /**
   * The code of a generator that is sent nothing and has no result.
   *
   * @param <Y> the type of the yielded values
   */
  @FunctionalInterface
  public interface Producer<Y extends @Nullable Object> {
    /**
     * Yields the elements.
     *
     * @param yielder takes the elements
     * @throws Exception is thrown to the consumer, a checked one as the cause of a {@link
     *     CompletionException}
     */
    void run(Yielder<Y, @Nullable Void> yielder) throws Exception;
  }

  private final GeneratorHandle<Y, S, R> handle;

  private Generator(Body<Y, S, R> body) {
    this.handle = new GeneratorHandle<>(body, Generator::handle);
  }

  /**
   * Makes a generator that has not started.
   *
   * @param body runs at most once
   * @param <Y> the type of the yielded values
   * @param <S> the type of the values sent back
   * @param <R> the type of the result
   * @return the generator
   */
  @CheckReturnValue
  public static <Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
      Generator<Y, S, R> of(Body<Y, S, R> body) {
    return new Generator<>(requireNonNull(body, "body"));
  }

  /**
   * Makes an iterable of what a body yields. An iterator that is dropped early, as by {@code
   * break}, is closed when it is collected; use {@link #stream} to close at a known time.
   *
   * @param body runs anew for each iterator
   * @param <Y> the type of the elements
   * @return the iterable
   */
  @CheckReturnValue
  public static <Y extends @Nullable Object> Iterable<Y> iterable(Producer<Y> body) {
    return new GeneratorIterable<>(requireNonNull(body, "body"), Generator::handle);
  }

  /**
   * Makes a lazy, ordered stream of what a body yields. Closing the stream closes the generator.
   *
   * @param body runs at most once
   * @param <Y> the type of the elements
   * @return the stream
   */
  @CheckReturnValue
  public static <Y extends @Nullable Object> Stream<Y> stream(Producer<Y> body) {
    return new GeneratorIterable<>(requireNonNull(body, "body"), Generator::handle).stream();
  }

  /**
   * Runs the body to its next yield, or to its end.
   *
   * @return the step; a finished generator gives {@code Returned(null)}
   * @throws Exception the same exception that the body throws, which finishes the generator
   */
  public Step<Y, R> next() throws Exception {
    return handle.call(MessageKind.NEXT, null);
  }

  /**
   * Does what {@link #next()} does, and sends a value.
   *
   * @param sent what the paused yield returns; the first call ignores it, since no yield is paused
   * @return the step
   * @throws Exception the same exception that the body throws
   */
  public Step<Y, R> next(@Nullable S sent) throws Exception {
    return handle.call(MessageKind.NEXT, sent);
  }

  /**
   * Throws an error at the paused yield. A generator that has not started finishes without running.
   *
   * @param error the error
   * @return the step, if the body catches the error
   * @throws Exception {@code error} if the body does not catch it or is not paused, or whatever
   *     else the body throws
   */
  public Step<Y, R> raise(Throwable error) throws Exception {
    return handle.call(MessageKind.RAISE, requireNonNull(error, "error"));
  }

  /**
   * Finishes the generator, and waits while the body's {@code finally} blocks run, innermost first.
   * A yield in such a block does not pause, but leaves the block at once. Closing again does
   * nothing.
   *
   * @throws CompletionException around a checked failure of those blocks; an unchecked one is
   *     thrown as itself
   */
  @Override
  public void close() {
    handle.close();
  }

  private GeneratorHandle<Y, S, R> handle() {
    return handle;
  }
}
