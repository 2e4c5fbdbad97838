package dev.thunkify.service;

import static dev.thunkify.Thunks.sleep;
import static java.time.Duration.ofSeconds;

import dev.thunkify.Thunk;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Takes a second for each call. */
final class FakePayments implements Payments {
  final AtomicInteger logIns = new AtomicInteger();
  volatile int fee = 30;

  /** What the next charges do. When it is empty, they succeed. */
  final Queue<Thunk<String>> script = new ConcurrentLinkedQueue<>();

  @Override
  public Thunk<String> logIn() {
    return sleep(ofSeconds(1)).map(woken -> "token-" + logIns.incrementAndGet());
  }

  @Override
  public Thunk<Integer> fee() {
    return sleep(ofSeconds(1)).map(woken -> fee);
  }

  @Override
  public Thunk<String> charge(String token, String key, int cents) {
    return sleep(ofSeconds(1))
        .flatMap(
            woken -> {
              Thunk<String> scripted = script.poll();
              return scripted != null ? scripted : Thunk.value(cents + " with " + token);
            });
  }
}
