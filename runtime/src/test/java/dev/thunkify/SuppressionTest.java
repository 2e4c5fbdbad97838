package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.printed;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Expired;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the runtime adds to a failure is bounded, has no cycle, and needs only the JDK. */
class SuppressionTest {
  private static Throwable failureOf(Thunk<?> thunk) {
    return assertThrows(Exception.class, thunk::await);
  }

  /** Sends the failure to a peer that has no class path. */
  private static Throwable sent(Throwable error) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, ClassLoader.getPlatformClassLoader());
          }
        }) {
      return (Throwable) in.readObject();
    }
  }

  private static List<Thunk<String>> failing(int count) {
    return Stream.generate(() -> Thunk.<String>error(new IOException())).limit(count).toList();
  }

  @Test
  void aFailureThatWrapsTheMainOneIsShownButNotAttached() throws Exception {
    Thunk<String> login = Thunk.error(new IOException("login"));
    Thunk<String> orders =
        login.recover(
            error -> {
              throw new IllegalStateException("orders", error);
            });
    String trace = printed(sent(failureOf(Thunks.all(List.of(login, orders)))));
    assertThat(trace).contains("Also failed: java.lang.IllegalStateException: orders");
    assertThat(trace).doesNotContain("CIRCULAR");
  }

  @Test
  void thousandsOfFailuresAreCountedAndNotKept() throws Exception {
    List<Throwable> kept = suppressed(sent(failureOf(Thunks.any(failing(20_000)))));
    assertThat(kept).hasSize(64);
    assertThat(kept.get(63)).hasMessageThat().isEqualTo("And 19936 more failures");
  }

  @Test
  void groupsOfGroupsDoNotMultiplyTheBound() throws Exception {
    Thunk<String> wide =
        Thunks.any(Stream.generate(() -> Thunks.any(failing(60))).limit(60).toList());
    assertThat(
            printed(sent(failureOf(wide)))
                .lines()
                .filter(line -> line.contains("Suppressed: "))
                .count())
        .isLessThan(600);
  }

  @Test
  void aDeepNestOfFailuresCanBePrintedAndSent() throws Exception {
    Thunk<String> deep = Thunk.error(new IOException());
    for (int i = 0; i < 10_000; i++) {
      deep = Thunks.any(List.of(Thunk.error(new IOException()), deep));
    }
    assertThat(printed(sent(failureOf(deep)))).doesNotContain("\t".repeat(40));
  }

  @Test
  void aTimeoutWithItsNotesPrintsTheSameAtThePeer() throws Exception {
    Throwable timeout = Expired.around(pending -> co(() -> await(pending)));
    Throwable awaited = failureOf(Thunk.error(timeout));
    assertThat(awaited.getSuppressed()).hasLength(2);
    assertThat(printed(sent(awaited))).isEqualTo(printed(awaited));
  }
}
