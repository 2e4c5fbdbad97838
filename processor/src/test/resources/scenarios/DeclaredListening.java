package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.CallbackException;
import good.declared.Folder;
import good.declared.FolderThunks;
import good.declared.FolderThunks.ChangesEvent;
import good.declared.FolderThunks.TalkEvent;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Flow;
import java.util.function.Consumer;

public final class DeclaredListening {
  private final Recorder api = new Recorder();
  private final Folder plain = api.as(Folder.class);
  private final FolderThunks folder = FolderThunks.wrap(plain);
  private final List<String> trail = new ArrayList<>();

  private static Throwable failureOf(CompletableFuture<?> future) {
    return assertThrows(CompletionException.class, future::join).getCause();
  }

  public void eachItemMethodHasItsRecordAndTheTwinUnsubscribes() throws Exception {
    Folder.Changes<String> changes;
    try (var cursor = folder.watch().open()) {
      changes = api.argument(0);
      changes.onAdded("a");
      changes.onMoved("a", "b");
      changes.onCleared();
      assertThat(List.of(cursor.take(), cursor.take(), cursor.take()))
          .containsExactly(
              new ChangesEvent.Added<>("a"), new ChangesEvent.Moved<>("a", "b"), new ChangesEvent.Cleared<>())
          .inOrder();
    }
    assertThat(api.method).isEqualTo("unwatch");
    assertThat(api.arguments[0]).isSameInstanceAs(changes);
  }

  public void demandIsFoundAndTheEndIgnoresItsParameters() {
    var all = folder.scan("a").toList().start();
    Folder.Rows rows = api.argument(1);
    rows.onSubscribe(
        new Flow.Subscription() {
          @Override
          public void request(long count) {
            trail.add("request");
          }

          @Override
          public void cancel() {
            trail.add("cancel");
          }
        });
    rows.onRow("a", 1);
    rows.onSuccess(1);
    assertThat(all.join()).containsExactly(new FolderThunks.RowsResult("a", 1));
    assertThat(trail).contains("request");
    assertThat(trail).doesNotContain("cancel");
  }

  public void overloadsAreNamedForTheirTypesAndAnEndCanBeErrorFirst() {
    var all = folder.talk().toList().start();
    Folder.Talk talk = api.argument(0);
    byte[] bytes = {1};
    talk.onMessage(plain, "a");
    talk.onMessage(plain, bytes);
    talk.onString(plain, "b");
    talk.onClosed(0, "bye");
    assertThat(all.join())
        .containsExactly(
            new TalkEvent.MessageString("a"), new TalkEvent.MessageByteArray(bytes), new TalkEvent.String("b"))
        .inOrder();

    var broken = folder.talk().toList().start();
    api.<Folder.Talk>argument(0).onClosed(1006, "lost");
    assertThat(((CallbackException) failureOf(broken)).values()).containsExactly(1006, "lost");
  }

  public void itemMethodCanBeErrorFirst() {
    IOException error = new IOException();
    List<String> lines = new ArrayList<>();
    var done = folder.tail().forEach(lines::add).start();
    Folder.Lines listener = api.argument(0);
    listener.line(null, "a");
    listener.line(error, null);
    assertThat(failureOf(done)).isSameInstanceAs(error);
    assertThat(lines).containsExactly("a");
  }

  public void parameterIsReadAsItsBound() throws Exception {
    try (var cursor = folder.logs().open()) {
      Folder.Frames<String> frames = api.argument(0);
      frames.onStart(() -> trail.add("closed"));
      frames.onNext("a");
      assertThat(cursor.take()).isEqualTo("a");
    }
    assertThat(trail).containsExactly("closed");
  }

  public void functionForTheStartGivesTheHandle() throws Exception {
    try (var cursor = folder.observe().open()) {
      api.<Consumer<Closeable>>argument(0).accept(() -> trail.add("closed"));
      api.<Consumer<String>>argument(1).accept("a");
      assertThat(cursor.take()).isEqualTo("a");
    }
    assertThat(trail).containsExactly("closed");
  }
}
