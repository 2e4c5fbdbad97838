package dev.thunkify.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.thunkify.Thunk;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the machinery out of users' sight, and its dependencies pointing one way. */
class LayoutTest {
  private static final String INTERNAL = "dev.thunkify.internal.";

  /** A package may use the public API, and those of the layers before its own. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("failure"),
          Set.of("thread"),
          Set.of("context"),
          Set.of("run"),
          Set.of("step", "time", "group", "share", "limit", "supervisor"),
          Set.of("coroutine", "iteration"),
          Set.of("generator", "middleware", "events"));

  private final Path classes;

  LayoutTest() throws Exception {
    classes = Path.of(Thunk.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void anInternalPackageUsesOnlyLowerLayers() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "-verbose:package", classes.resolve("dev").toString());
    assertWithMessage(report.toString()).that(status).isEqualTo(0);

    String name = Pattern.quote(INTERNAL) + "(\\w+)";
    List<MatchResult> uses =
        Pattern.compile(name + " +-> " + name).matcher(report.toString()).results().toList();
    assertThat(uses).isNotEmpty();
    for (MatchResult use : uses) {
      assertWithMessage(use.group()).that(layerOf(use.group(2))).isLessThan(layerOf(use.group(1)));
    }
  }

  private static int layerOf(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Give the package " + name + " a layer"));
  }

  @Test
  void theExportedPackagesHoldOnlyPublicTypesAndNoneIsInternal() throws Exception {
    List<String> hidden = new ArrayList<>();
    for (var exported :
        ModuleFinder.of(classes).findAll().iterator().next().descriptor().exports()) {
      assertThat(exported.source()).doesNotContain("internal");
      try (Stream<Path> files = Files.list(classes.resolve(exported.source().replace('.', '/')))) {
        for (String file : files.map(path -> path.getFileName().toString()).toList()) {
          String type = exported.source() + "." + file.replace(".class", "");
          if (file.matches("\\w+\\.class")
              && !Modifier.isPublic(Class.forName(type).getModifiers())) {
            hidden.add(type);
          }
        }
      }
    }
    assertWithMessage("These belong in an internal package").that(hidden).isEmpty();
  }
}
