package dev.thunkify.libraries.context;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.thunkify.Callback;
import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Events;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

class MdcTest {
  private final Application application = new Application("micrometer");
  private final Logger log = (Logger) LoggerFactory.getLogger(MdcTest.class);
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final ExecutorService library = Executors.newSingleThreadExecutor();

  @BeforeEach
  void start() throws Exception {
    var appender =
        new AppenderBase<ILoggingEvent>() {
          @Override
          protected void append(ILoggingEvent event) {
            lines.add(event.getMDCPropertyMap().get("request") + " " + event.getMessage());
          }
        };
    appender.start();
    log.addAppender(appender);
    log.setLevel(Level.INFO);
    library.submit(() -> MDC.put("request", "library")).get();
  }

  @AfterEach
  void stop() {
    log.detachAndStopAllAppenders();
    library.shutdown();
  }

  @Test
  void bodiesForksAndLimitedMembersLogTheirOwnRequest() throws Exception {
    Thunk<Void> work =
        co(
            () -> {
              log.info("body");
              await(fork(co(() -> log.info("fork"))));
              await(
                  Thunks.all(
                      List.of(call("first"), call("second"), co(() -> log.info("third"))), 1));
            });
    List<CompletableFuture<Void>> runs = new ArrayList<>();

    application.run(
        () -> {
          for (String id : List.of("a", "b", "c")) {
            MDC.put("request", id);
            runs.add(work.start());
          }
          MDC.clear();
        });
    await(runs.stream().map(Thunk::from).toList());

    assertThat(lines)
        .containsExactlyElementsIn(
            Stream.of("a", "b", "c")
                .flatMap(
                    id ->
                        Stream.of("body", "fork", "first", "second", "third")
                            .map(step -> id + " " + step))
                .toList());
  }

  @Test
  void everyAttemptLogsTheRequest() throws Exception {
    Thunk<Object> failing = call("attempt").flatMap(done -> Thunk.error(new IOException()));
    Retry policy = Retry.attempts(3).backoff(Duration.ofMillis(1), Duration.ofMillis(1));

    application.run(
        () -> {
          MDC.put("request", "a");
          assertThrows(IOException.class, failing.retry(policy)::await);
          MDC.clear();
        });

    assertThat(lines).containsExactly("a attempt", "a attempt", "a attempt");
  }

  @Test
  void aLibrarysThreadLendsNothingAndGetsItsOwnContextBack() throws Exception {
    List<Callback<String>> pending = new ArrayList<>();
    Thunk<String> logged =
        Thunk.<String>create(pending::add)
            .map(
                value -> {
                  log.info("map");
                  return value;
                });
    application.run(
        () -> {
          MDC.put("request", "a");
          logged.run((error, value) -> {});
          MDC.clear();
          logged.run((error, value) -> {});
        });

    library
        .submit(
            () -> {
              pending.forEach(callback -> callback.succeed("done"));
              log.info("afterwards");
            })
        .get();

    assertThat(lines).containsExactly("a map", "null map", "library afterwards").inOrder();
  }

  @Test
  void theConsumerOfEventsLogsTheRequest() throws Exception {
    Events<String> events =
        Events.create(
            emitter ->
                library.execute(
                    () -> {
                      emitter.emit("one");
                      emitter.emit("two");
                      emitter.end();
                    }));

    application.run(
        () -> {
          MDC.put("request", "a");
          events.forEach(log::info).await();
          MDC.clear();
        });

    assertThat(lines).containsExactly("a one", "a two").inOrder();
  }

  /** Logs as it starts, and completes on the library's thread. */
  private Thunk<Void> call(String name) {
    return Thunk.create(
        callback -> {
          log.info(name);
          library.execute(() -> callback.succeed(null));
        });
  }
}
