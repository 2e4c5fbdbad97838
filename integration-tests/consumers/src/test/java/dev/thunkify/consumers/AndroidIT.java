package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.Test;

/** Keeps what docs/shrinking.md says about Android true, by the signatures of API 34. */
class AndroidIT {
  @Test
  void api34LacksMethodsThatTheRuntimeCalls() throws Exception {
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    try (InputStream api =
        Files.newInputStream(Path.of(System.getProperty("android.signatures")))) {
      SignatureChecker checker =
          new SignatureChecker(
              api, Set.of("dev.thunkify.*"), new PrintWriterLogger(new PrintStream(report, true)));
      checker.setSourcePath(List.of());
      checker.process(Installed.RUNTIME.toFile());
    }

    for (String method : List.of("ServiceLoader.stream()", "Runtime.version()")) {
      assertThat(report.toString()).contains(method);
      assertThat(Repository.page("shrinking.md")).contains(method);
    }
  }
}
