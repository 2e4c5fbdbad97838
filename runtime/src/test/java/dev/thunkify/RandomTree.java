package dev.thunkify;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.RandomOperations.receive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A random thunk of combinators and coroutines, over {@link RandomOperations}. */
final class RandomTree {
  final AtomicInteger runningBodies = new AtomicInteger();

  /** Threads that made a start which was not theirs to make. A run might drop an exception. */
  final Queue<Thread> trespassers = new ConcurrentLinkedQueue<>();

  private final Random random;
  private final RandomOperations operations;

  RandomTree(Random random, RandomOperations operations) {
    this.random = random;
    this.operations = operations;
  }

  Thunk<Object> thunk(int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return operation(true);
    }
    Thunk<Object> first = thunk(depth - 1);
    int limit = 1 + random.nextInt(2);
    return switch (random.nextInt(17)) {
      case 0 -> first.map(value -> value);
      case 1 -> then(first, thunk(depth - 1));
      case 2 -> first.recover(error -> "recovered");
      case 3 -> scheduling(List.of(first), one -> one.get(0).retry(Retry.attempts(2)));
      case 4 ->
          first.timeout(Duration.ofNanos(List.of(0L, 100_000L, 1L << 50).get(random.nextInt(3))));
      case 5 -> operation(false).uncancellable();
      case 6 -> callback -> first.run(callback);
      case 7 -> whole(Thunks.all(members(first, depth)));
      case 8 -> scheduling(members(first, depth), all -> whole(Thunks.all(all, limit)));
      case 9 -> scheduling(members(first, depth), all -> whole(Thunks.settle(all, limit)));
      case 10 -> Thunks.race(members(first, depth));
      case 11 -> Thunks.any(members(first, depth));
      case 12 -> sharing(first, thunk(depth - 1));
      case 13 -> forking(first, thunk(depth - 1), random.nextBoolean());
      case 14 -> cleaningUp(first, operation(false));
      default -> body(() -> await(first));
    };
  }

  private List<Thunk<Object>> members(Thunk<Object> first, int depth) {
    List<Thunk<Object>> members = new ArrayList<>(List.of(first));
    for (int n = random.nextInt(3); n >= 0; n--) {
      members.add(thunk(depth - 1));
    }
    return members;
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

  private static Thunk<Object> sharing(Thunk<Object> shared, Thunk<Object> rival) {
    Thunk<Object> memoized = then(shared, Thunk.value("shared")).memoize();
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
          try {
            receive(await(work));
            return "worked";
          } finally {
            receive(await(cleanUp.uncancellable()));
          }
        });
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
    return co(counted).onDiscard(RandomOperations::receive);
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
    return operations.draw(random, mayHang);
  }
}
