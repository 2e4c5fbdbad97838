package dev.thunkify.libraries.context;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Scope;
import io.opentelemetry.sdk.testing.exporter.InMemorySpanExporter;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.data.SpanData;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenTelemetryTest {
  private final Application application = new Application("opentelemetry");
  private final InMemorySpanExporter exporter = InMemorySpanExporter.create();
  private final SdkTracerProvider provider =
      SdkTracerProvider.builder().addSpanProcessor(SimpleSpanProcessor.create(exporter)).build();
  private final Tracer tracer = provider.get("tests");
  private final ExecutorService library = Executors.newSingleThreadExecutor();

  @AfterEach
  void stop() {
    library.shutdown();
    provider.close();
  }

  @Test
  void aCoroutineContinuesTheSpanOfTheCodeThatAwaitsIt() throws Exception {
    application.run(() -> await(traced("request", traced("load", call("get")))));

    assertThat(paths()).containsExactly("request", "request/load", "request/load/get");
  }

  @Test
  void aForkKeepsTheSpanThatWasCurrentWhenItWasMade() throws Exception {
    CompletableFuture<Void> later = new CompletableFuture<>();
    Thunk<Void> body =
        co(
            () -> {
              Thunk<Void> forked = fork(Thunk.from(later).flatMap(go -> call("forked")));
              await(traced("other", co(() -> later.complete(null))));
              await(forked);
            });

    application.run(() -> await(traced("request", body)));

    assertThat(paths()).containsExactly("request", "request/other", "request/forked");
  }

  @Test
  void membersUnderALimitAreSiblings() throws Exception {
    var members = List.of(traced("a", call("get")), call("b"), call("c"), traced("d", call("get")));

    application.run(() -> await(traced("request", Thunks.all(members, 1))));

    assertThat(paths())
        .containsExactly(
            "request",
            "request/a",
            "request/a/get",
            "request/b",
            "request/c",
            "request/d",
            "request/d/get");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void attemptsAreSiblings(int pause) throws Exception {
    Thunk<Object> failing = call("attempt").flatMap(done -> Thunk.error(new IOException()));
    Retry policy =
        pause == 0
            ? Retry.attempts(3)
            : Retry.attempts(3).backoff(Duration.ofMillis(pause), Duration.ofMillis(pause));

    application.run(
        () -> assertThrows(IOException.class, traced("request", failing.retry(policy))::await));

    assertThat(paths())
        .containsExactly("request", "request/attempt", "request/attempt", "request/attempt");
  }

  @Test
  void requestsThatShareALibrarysThreadKeepTheirOwnSpans() throws Exception {
    List<Thunk<List<Void>>> requests = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      requests.add(traced("r" + i, Thunks.all(List.of(call("a" + i), call("b" + i)), 1)));
      expected.addAll(List.of("r" + i, "r" + i + "/a" + i, "r" + i + "/b" + i));
    }

    application.run(() -> await(requests));

    assertThat(paths()).containsExactlyElementsIn(expected);
    assertThat(library.submit(() -> Span.current().getSpanContext().isValid()).get()).isFalse();
  }

  private <T> Thunk<T> traced(String name, Thunk<T> work) {
    return co(
        () -> {
          Span span = tracer.spanBuilder(name).startSpan();
          Scope scope = span.makeCurrent();
          try (scope) {
            return await(work);
          } finally {
            span.end();
          }
        });
  }

  /** As an instrumented client does: a span begins with the call, and ends on another thread. */
  private Thunk<Void> call(String name) {
    return Thunk.create(
        callback -> {
          Span span = tracer.spanBuilder(name).startSpan();
          library.execute(
              () -> {
                span.end();
                callback.succeed(null);
              });
        });
  }

  /** Each exported span's name, after those of its ancestors. */
  private List<String> paths() {
    Map<String, SpanData> spans =
        exporter.getFinishedSpanItems().stream()
            .collect(Collectors.toMap(SpanData::getSpanId, span -> span));
    return spans.values().stream().map(span -> path(span, spans)).toList();
  }

  private static String path(SpanData span, Map<String, SpanData> spans) {
    SpanData parent = spans.get(span.getParentSpanId());
    return parent == null ? span.getName() : path(parent, spans) + "/" + span.getName();
  }
}
