package dev.thunkify.test;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.Thunks.using;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import dev.thunkify.Limiter;
import dev.thunkify.Retry;
import dev.thunkify.Supervisor;
import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The same result every time, beside other clocks. {@code -Drounds=10000} is the long version. */
class ExactnessTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 50);

  @Test
  void everyRoundOfThreeTestsSideBySideGivesTheSameResult() throws Exception {
    await(
        List.of(
            repeating(ExactnessTest::anHourOfBackoff, "ok after 14 attempts at PT1H2M9S"),
            repeating(ExactnessTest::bodiesUnderALimit, "[0@4, 1@8, 2@12, timeout@13] at PT13S"),
            repeating(ExactnessTest::aShutdown, "[tick@2, tick@4, tick@6, closed@8] at PT8S")));
  }

  private static Thunk<Void> repeating(
      ThrowingFunction<VirtualTime, Thunk<?>> scenario, String expected) {
    return co(
        () -> {
          for (int round = 0; round < ROUNDS; round++) {
            VirtualTime time = new VirtualTime(ofMinutes(1));
            Object result = time.await(Thunk.value(time).flatMap(scenario));
            assertWithMessage("round " + round)
                .that(result + " at " + time.elapsed())
                .isEqualTo(expected);
          }
        });
  }

  /** Thirteen timeouts of 2 s, pauses of 1 s to 512 s and 3 of 893 s, and an answer after 1 s. */
  private static Thunk<?> anHourOfBackoff(VirtualTime time) {
    AtomicInteger attempts = new AtomicInteger();
    return co(() -> await(sleep(ofSeconds(attempts.incrementAndGet() < 14 ? 3 : 1))))
        .timeout(ofSeconds(2))
        .retry(Retry.attempts(20).backoff(ofSeconds(1), ofSeconds(893)))
        .map(woken -> "ok after " + attempts + " attempts");
  }

  private static Thunk<?> bodiesUnderALimit(VirtualTime time) {
    Limiter limiter = Limiter.of(1);
    List<Thunk<String>> calls = new ArrayList<>();
    for (String name : List.of("0", "1", "2", "3")) {
      Thunk<String> body =
          co(
              () -> {
                fork(using(Thunk.value(""), r -> sleep(ofDays(1)), r -> sleep(ofSeconds(1))));
                await(fork(co(() -> await(sleep(ofSeconds(3))))));
                return name;
              });
      Thunk<String> call = name.equals("3") ? sleep(ofDays(1)).map(woken -> name) : body;
      calls.add(
          call.limit(limiter)
              .timeout(ofSeconds(13))
              .recover(error -> "timeout")
              .map(text -> text + "@" + time.elapsed().toSeconds()));
    }
    return Thunks.all(calls);
  }

  private static Thunk<?> aShutdown(VirtualTime time) {
    List<String> trail = new ArrayList<>();
    Supervisor supervisor = Supervisor.create();
    supervisor.start(
        co(
            () -> {
              try {
                while (true) {
                  await(sleep(ofSeconds(2)));
                  trail.add("tick@" + time.elapsed().toSeconds());
                }
              } finally {
                await(sleep(ofSeconds(1)).uncancellable());
                trail.add("closed@" + time.elapsed().toSeconds());
              }
            }));
    return supervisor.shutdown(ofSeconds(7)).map(over -> trail);
  }
}
