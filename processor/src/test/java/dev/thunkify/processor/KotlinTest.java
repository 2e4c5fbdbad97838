package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thunkify.processor.message.Message;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import kotlin.Unit;
import org.jetbrains.annotations.NotNull;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Wraps the classes that kotlinc makes of kotlin/Shop.kt. */
class KotlinTest {
  private static final Path STDLIB = Fixtures.locate(Unit.class);
  private static final Path SHOP = Fixtures.newFolder();

  @BeforeAll
  static void compileTheLibrary() {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ExitCode status =
        new K2JVMCompiler()
            .exec(
                new PrintStream(output, true, UTF_8),
                "-no-stdlib",
                "-no-reflect",
                "-Xdisable-default-scripting-plugin",
                "-cp",
                STDLIB.toString(),
                "-d",
                SHOP.toString(),
                Fixtures.RESOURCES.resolve("kotlin").toString());
    assertWithMessage("%s", output.toString(UTF_8)).that(status).isEqualTo(ExitCode.OK);
  }

  private static Built build(String source, Compiler compiler) {
    return Build.of(source).classPath(SHOP, STDLIB, Fixtures.locate(NotNull.class)).run(compiler);
  }

  @ParameterizedTest
  @EnumSource
  void lambdasThatReturnUnitNeedNoAdapter(Compiler compiler) throws Exception {
    String source =
        """
        import dev.thunkify.*;
        import java.util.*;
        import shop.*;
        @Thunkify(of = Shop.class)
        @Thunkify(of = ShopKt.class)
        public class Buyer implements java.util.concurrent.Callable<Object> {
          @Thunkify interface Shelf extends Stock {}

          public Object call() {
            ShopThunks shop = ShopThunks.wrap(new Shop());
            List<Thunk<?>> calls = List.of(
                shop.count("tea"), shop.count("rum"), shop.reserve("tea"), shop.reserve("rum"),
                shop.printAll(), shop.first(List.of("a", "b"), 1), ShopKtThunks.priced("tea"));
            return calls.stream()
                .map(call -> call.start().handle((value, error) -> "" + (error == null ? value : error)))
                .map(outcome -> outcome.getNow("pending"))
                .toList();
          }
        }
        """;

    Built built = build(source, compiler).succeeded();

    assertThat(built.diagnostics()).hasSize(1);
    assertThat(built.texts(Message.DOUBTS).get(0))
        .containsMatch("outcome:\\s+\"first\": it is given a collection.*\\s+Check each");
    assertThat(built.generated().get("Buyer_ShelfThunks.java")).contains("Thunk<Integer> count(");
    assertThat(built.call("Buyer", SHOP))
        .isEqualTo(
            List.of(
                "3",
                "java.io.IOException: no rum",
                "ticket",
                "java.io.IOException: sold out",
                "null",
                "b",
                "1.5"));
  }

  @ParameterizedTest
  @EnumSource
  void interfaceThatInheritsAMangledNameIsSentToAView(Compiler compiler) {
    String extended = "@dev.thunkify.Thunkify interface Printer extends shop.Labels {}";

    Built refused = build(extended, compiler);
    Built viewed =
        build(extended.replace("Thunkify ", "Thunkify(of = Printer.class) "), compiler).succeeded();

    assertThat(refused.errors()).hasSize(1);
    assertThat(refused.texts(Message.CANNOT_EXTEND).get(0))
        .containsMatch("Printer\\.label-.*@Thunkify\\(of = Printer\\.class\\)");
    assertThat(viewed.generated().get("PrinterThunks.java")).contains("Thunk<Void> printAll()");
  }
}
