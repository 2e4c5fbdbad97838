package dev.thunkify;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.FailureLedger.onFailure;
import static dev.thunkify.RandomOperations.receive;

import dev.thunkify.FailureLedger.Excuse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A random thunk of combinators and coroutines, over {@link RandomOperations}. */
final class RandomTree {
  final AtomicInteger runningBodies = new AtomicInteger();
  final FailureLedger failures = new FailureLedger();

  /** Threads that made a start which was not theirs to make. A run might drop an exception. */
  final Queue<Thread> trespassers = new ConcurrentLinkedQueue<>();

  private final List<Limiter> limiters = new ArrayList<>();
  private final Random random;
  private final RandomOperations operations;

  RandomTree(Random random, RandomOperations operations) {
    this.random = random;
    this.operations = operations;
  }

  List<String> heldLimiters() {
    return limiters.stream()
        .map(Limiter::toString)
        .filter(state -> !state.matches("Limiter\\(0 of . permits in use, 0 waiting\\)"))
        .toList();
  }

  Thunk<Object> thunk(int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return operation(true);
    }
    Supplier<Thunk<Object>> part = () -> thunk(depth - 1);
    int limit = 1 + random.nextInt(2);
    return switch (random.nextInt(23)) {
      case 0 -> part.get().map(value -> value);
      case 1 -> then(part.get(), part.get());
      case 2 -> onFailure(part.get(), failures::receive).recover(error -> "recovered");
      case 3 -> retrying(part);
      case 4 ->
          part.get()
              .timeout(Duration.ofNanos(List.of(0L, 100_000L, 1L << 50).get(random.nextInt(3))));
      case 5 -> operation(false).uncancellable();
      case 6 -> insideALambda(part.get());
      case 7 -> whole(Thunks.all(members(part)));
      case 8 -> scheduling(members(part), all -> whole(Thunks.all(all, limit)));
      case 9 -> settling(part, limit);
      case 10 -> Thunks.race(members(part));
      case 11 -> anyOf(part);
      case 12 -> sharing(part.get(), part.get());
      case 13 -> forking(part.get(), part.get(), random.nextBoolean());
      case 14 -> cleaningUp(part.get(), operation(false));
      case 15 -> zipping(part.get(), part.get());
      case 16 -> holding(acquiring(), part.get(), operation(false));
      case 17 -> fallingBack(part.get(), part.get());
      case 18 -> limiting(members(part), limit);
      case 19 -> observing(operations.draw(random, false));
      case 20 -> supervising(part.get());
      default -> body(part.get()::await);
    };
  }

  private List<Thunk<Object>> members(Supplier<Thunk<Object>> part) {
    return Stream.generate(part).limit(2 + random.nextInt(3)).toList();
  }

  private static Thunk<Object> insideALambda(Thunk<Object> thunk) {
    return callback -> thunk.run(callback);
  }

  private Thunk<Object> retrying(Supplier<Thunk<Object>> part) {
    Excuse excuse = new Excuse();
    Thunk<Object> attempt = excuse.bySuccessOf(failures.under(excuse, part));
    Optional<Duration> asked = Optional.of(Duration.ofNanos(1)).filter(any -> random.nextBoolean());
    Retry policy = Retry.attempts(2).delay(error -> asked).onRetry((n, error, pause) -> {});
    return scheduling(List.of(attempt), one -> one.get(0).retry(policy));
  }

  private Thunk<Object> settling(Supplier<Thunk<Object>> part, int limit) {
    Excuse excuse = new Excuse();
    List<Thunk<Object>> members = excuse.byEndOfAll(failures.under(excuse, () -> members(part)));
    return scheduling(members, all -> whole(Thunks.settle(all, limit)));
  }

  private Thunk<Object> anyOf(Supplier<Thunk<Object>> part) {
    Excuse excuse = new Excuse();
    List<Thunk<Object>> members = failures.under(excuse, () -> members(part));
    return Thunks.any(members.stream().map(excuse::bySuccessOf).toList());
  }

  private static Thunk<Object> whole(Thunk<?> group) {
    return group.map(list -> list);
  }

  private static Thunk<Object> then(Thunk<Object> first, Thunk<Object> second) {
    return first.flatMap(
        value -> {
          receive(value);
          return second;
        });
  }

  private Thunk<Object> sharing(Thunk<Object> shared, Thunk<Object> rival) {
    // A remembered outcome counts as received, since a later waiter can still have it.
    Thunk<Object> source = onFailure(then(shared, Thunk.value("shared")), failures::receive);
    Thunk<Object> memoized =
        random.nextBoolean()
            ? source.memoize()
            : source.memoizeFor(Duration.ofDays(random.nextInt(2)));
    return whole(Thunks.all(List.of(Thunks.race(List.of(memoized, rival)), memoized)));
  }

  private Thunk<Object> forking(Thunk<Object> forked, Thunk<Object> other, boolean awaited) {
    return body(
        () -> {
          Thunk<Object> handle = fork(forked);
          return await(awaited ? Thunks.race(List.of(handle, other)) : other);
        });
  }

  private Thunk<Object> cleaningUp(Thunk<Object> work, Thunk<Object> cleanUp) {
    return body(
        () -> {
          // As a resource, so that a failure of the clean-up does not hide that of the work.
          AutoCloseable resource = () -> receive(await(cleanUp.uncancellable()));
          try (resource) {
            receive(await(work));
            return "worked";
          }
        });
  }

  private static Thunk<Object> zipping(Thunk<Object> passedOn, Thunk<Object> taken) {
    return Thunks.zip(
        passedOn,
        taken,
        (first, second) -> {
          receive(second);
          return first;
        });
  }

  /** The release must take each resource once, whether or not the operation would discard it. */
  private Thunk<Object> acquiring() {
    boolean timed = random.nextBoolean();
    Thunk<Object> acquire =
        random.nextBoolean()
            ? operation(timed)
            : failures.watch(operations.drawWithoutDiscard(random, timed));
    return timed ? acquire.timeout(Duration.ofNanos(100_000)) : acquire;
  }

  private static Thunk<Object> holding(
      Thunk<Object> acquire, Thunk<Object> use, Thunk<Object> release) {
    return Thunks.using(
        acquire,
        resource -> use,
        resource -> {
          receive(resource);
          return release;
        });
  }

  private Thunk<Object> fallingBack(Thunk<Object> primary, Thunk<Object> fallback) {
    return primary.recoverWith(
        error -> {
          failures.receive(error);
          return fallback;
        });
  }

  /** Several runs of this part of the tree share the limiter. */
  private Thunk<Object> limiting(List<Thunk<Object>> members, int permits) {
    Limiter limiter = Limiter.of(permits);
    limiters.add(limiter);
    return scheduling(
        members, all -> whole(Thunks.all(all.stream().map(one -> one.limit(limiter)).toList())));
  }

  private Thunk<Object> observing(Thunk<Object> operation) {
    return failures.watch(
        Thunk.defer(() -> Thunk.observe(operation.start())).onDiscard(RandomOperations::receive));
  }

  private static Thunk<Object> supervising(Thunk<Object> thunk) {
    return Thunks.using(
        Thunk.defer(() -> Thunk.value(Supervisor.create())),
        supervisor -> Thunk.observe(supervisor.start(thunk)).onDiscard(RandomOperations::receive),
        supervisor -> supervisor.shutdown(Duration.ZERO));
  }

  private Thunk<Object> body(Callable<Object> body) {
    Callable<Object> counted =
        () -> {
          runningBodies.incrementAndGet();
          try {
            return body.call();
          } finally {
            runningBodies.decrementAndGet();
          }
        };
    return co(counted);
  }

  /** Has a combinator run members that check on which thread it starts them. */
  private Thunk<Object> scheduling(
      List<Thunk<Object>> members, Function<List<Thunk<Object>>, Thunk<Object>> combinator) {
    return Thunk.defer(
        () -> {
          Thread home = Thread.currentThread();
          return combinator.apply(members.stream().map(member -> checked(member, home)).toList());
        });
  }

  private Thunk<Object> checked(Thunk<Object> member, Thread home) {
    return Thunk.defer(
        () -> {
          Thread thread = Thread.currentThread();
          if (thread != home && !thread.getName().equals("thunkify-start")) {
            trespassers.add(thread);
          }
          return member;
        });
  }

  private Thunk<Object> operation(boolean mayHang) {
    return failures.watch(operations.draw(random, mayHang));
  }
}
