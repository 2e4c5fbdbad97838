package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Interfaces that extend and hand out one another, of which some are deep. Whatever their wrappers
 * can share, they must compile. {@code -Drandom.families=300} tries more, and {@code -Drandom.seed}
 * others.
 */
class RandomFamiliesTest {
  private static final int SIZE = 4;
  private static final List<String> ANNOTATIONS =
      List.of(
          "",
          "@Thunkify",
          "@Thunkify(deep = true)",
          "@Thunkify(deep = true)",
          "@Thunkify(deep = true, cancel = \"close\")",
          "@Thunkify(deep = true, discard = \"close\")");

  /**
   * Two lines of interfaces, A and B, with the same shape, so that each can narrow to the other.
   */
  private static String family(long seed) {
    Random random = new Random(seed * 7919);
    StringBuilder source = new StringBuilder("package f" + seed + "; import dev.thunkify.*;\n");
    source.append("class Family {\n");
    source.append("interface Page { void done(String text, int total, Exception error); }\n");
    for (int i = 0; i < SIZE; i++) {
      List<Integer> parents =
          IntStream.range(0, i).filter(p -> random.nextBoolean()).boxed().toList();
      source.append(member("A", "B", i, parents, random));
      source.append(member("B", "A", i, parents, random));
    }
    return source.append('}').toString();
  }

  private static String member(
      String line, String other, int i, List<Integer> parents, Random random) {
    String any = (random.nextBoolean() ? line : other) + random.nextInt(SIZE) + "<T>";
    List<String> methods = new ArrayList<>();
    methods.add("void close();");
    methods.add("void get%d(Callback<%s> done);".formatted(i, any));
    methods.add("%s%d<T> self();".formatted(line, i));
    methods.add("%s%d<T> peer();".formatted(other, i));
    methods.add("default %s find%d(%1$s like) { return like; }".formatted(any, i));
    if (random.nextInt(3) == 0) {
      methods.add("void page(Page done);");
    }
    if (random.nextInt(6) == 0) {
      methods.add("int get%d();".formatted(random.nextInt(SIZE)));
    }
    String extended = parents.stream().map(p -> line + p + "<T>").collect(Collectors.joining(", "));
    return "%s interface %s%d<T> %s { %s }%n"
        .formatted(
            ANNOTATIONS.get(random.nextInt(ANNOTATIONS.size())),
            line,
            i,
            parents.isEmpty() ? "" : "extends " + extended,
            String.join(" ", methods));
  }

  @ParameterizedTest
  @EnumSource
  void everyWrapperCompilesWithoutAWarning(Compiler compiler) {
    long first = Long.getLong("random.seed", 1);
    String[] sources =
        IntStream.range(0, Integer.getInteger("random.families", 12))
            .mapToObj(i -> family(first + i))
            .toArray(String[]::new);

    Built built = Build.of(sources).run(compiler).succeeded();

    assertThat(built.texts(Message.UNRESOLVED)).isEmpty();
    assertThat(built.warnings().stream().filter(s -> s.file().endsWith("Thunks.java")).toList())
        .isEmpty();
    assertThat(built.generated().size())
        .isEqualTo(String.join("", sources).split("@Thunkify", -1).length - 1);
  }
}
