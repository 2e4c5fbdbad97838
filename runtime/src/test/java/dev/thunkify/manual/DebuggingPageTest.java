package dev.thunkify.manual;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.printed;
import static dev.thunkify.testing.Probes.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the output that docs/debugging.md quotes with the real thing. */
class DebuggingPageTest {
  private static final Path PAGE = Path.of("..", "docs", "debugging.md");

  private final Checkout checkout = new Checkout();

  @Test
  void aTimeoutNamesWhatHungAndShowsTheLines() throws Exception {
    Duration limit = Duration.ofMillis(200);
    TimeoutException timeout =
        new VirtualTime()
            .await(co(() -> assertThrows(TimeoutException.class, () -> checkout.show(limit))));

    assertQuotes("java.util.concurrent.TimeoutException", printed(timeout));
  }

  @Test
  void aThunkPrintsAsWhatItDoes() throws Exception {
    Thunk<String> get = Thunk.create("Store.get", callback -> callback.succeed("secret"));

    Thunk<?> all = Thunks.all(Collections.nCopies(500, get.retry(Retry.attempts(3))));
    String text = all.timeout(Duration.ofSeconds(1)).toString();

    assertQuotes("all(", text);
  }

  @Test
  void aThreadDumpShowsTheAwaitingLine(@TempDir Path folder) throws Exception {
    AtomicReference<Thread> body = new AtomicReference<>();
    Watched<String> run =
        Watched.run(
            co(
                () -> {
                  body.set(Thread.currentThread());
                  return checkout.total();
                }));
    checkout.waiting.await();
    Thread thread = body.get();
    until(() -> thread.getState() == Thread.State.WAITING);

    Object blocker = LockSupport.getBlocker(thread);

    assertQuotes("waiting for", blocker.toString());
    if (Runtime.version().feature() < 21) {
      assertQuotes("\"thunkify-co\"", jcmd("Thread.print"));
    } else {
      Path file = folder.resolve("threads.txt");
      jcmd("Thread.dump_to_file", file.toString());
      assertQuotes("#", Files.readString(file));
    }
    run.cancel();
  }

  private static String jcmd(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "jcmd").toString());
    command.add(Long.toString(ProcessHandle.current().pid()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
    return output;
  }

  /** In a quotation, three dots stand for any text, and line numbers and thread ids may differ. */
  private static void assertQuotes(String beginning, String output) throws IOException {
    Matcher block =
        Pattern.compile("```text\n(" + Pattern.quote(beginning) + ".*?)\n```", Pattern.DOTALL)
            .matcher(Files.readString(PAGE).replace("\r", ""));
    assertWithMessage("A block that begins with %s", beginning).that(block.find()).isTrue();
    String quotation =
        Stream.of(plain(block.group(1)).split(" ?\\.\\.\\. ?", -1))
            .map(Pattern::quote)
            .collect(joining(".*?"));
    assertThat(plain(output)).containsMatch(quotation);
  }

  /** The dump of Java 21 has no "at" before a frame. */
  private static String plain(String text) {
    return text.replaceAll("\\s+(at )?", " ").replaceAll("(#|\\.java:)\\d+", "$1");
  }
}
