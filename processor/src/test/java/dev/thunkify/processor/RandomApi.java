package dev.thunkify.processor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random API with an implementation, and a method {@code results()} that awaits each thunk form,
 * and loops over each events form. Each method answers with its own number and its arguments, or
 * fails with them.
 */
final class RandomApi {
  /** A parameter's type, an argument for it, and that argument as text. */
  private record Value(String type, String argument, String text) {}

  /** The parameters of a callback, and how to call it with the expression {@code %s}. */
  private record Shape(List<String> types, String succeed, String fail, boolean isListener) {
    Shape(List<String> types, String succeed, String fail) {
      this(types, succeed, fail, false);
    }

    /** It is given an item, then the expression or a failure with it, and then the end. */
    static Shape listener(String item, String end, String fail, String... types) {
      String first = item.formatted("\"item\"") + "; ";
      return new Shape(List.of(types), first + item + "; " + end, first + fail, true);
    }
  }

  private static final List<Value> VALUES =
      List.of(
          new Value("int", "7", "7"),
          new Value("char", "'c'", "c"),
          new Value("String", "\"s\"", "s"),
          new Value("Object", "(Object) 1L", "1"),
          new Value("T", "(Integer) 5", "5"),
          new Value("U", "2.5", "2.5"),
          new Value("int[][]", "new int[][] {{1}}", "[[1]]"),
          new Value("List<? extends T>", "List.of(3)", "[3]"),
          new Value("Map.Entry<String, ?>", "Map.entry(\"k\", 4)", "k=4"),
          new Value("@Mark List<@Mark U>", "List.of(0.5)", "[0.5]"));

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(List.of("Callback<String>"), "$0.succeed(%s)", "$0.fail(%s)"),
          new Shape(List.of("Callback<? super String>"), "$0.done(null, %s)", "$0.fail(%s)"),
          new Shape(
              List.of("BiConsumer<String, Throwable>"),
              "$0.accept(%s, null)",
              "$0.accept(\"\", %s)"),
          new Shape(
              List.of("BiConsumer<? super Exception, ? super String>"),
              "$0.accept(null, %s)",
              "$0.accept(%s, null)"),
          new Shape(List.of("Pair<? super String>"), "$0.onSuccess(%s)", "$0.onFailure(%s)"),
          new Shape(List.of("Base"), "$0.finished(%s)", "$0.failed(%s)"),
          new Shape(
              List.of("Consumer<String>", "Consumer<Throwable>"), "$0.accept(%s)", "$1.accept(%s)"),
          new Shape(List.of("@Thunkify.Completion Consumer<String>"), "$0.accept(%s)", "throw %s"),
          new Shape(List.of("Coded"), "$0.process(0, %s)", "$0.process(1, %s.getMessage())"),
          Shape.listener("$0.emit(%s)", "$0.end()", "$0.fail(%s)", "Emitter<? super String>"),
          Shape.listener(
              "$0.onNext(%s)",
              "$0.onComplete()",
              "$0.onError(%s)",
              "@Thunkify.Listener Flow.Subscriber<? super String>"),
          Shape.listener(
              "$0.onToken(%s, null)",
              "$0.onClose(null)", "$0.onClose(%s)", "@Thunkify.Listener Tokens"),
          Shape.listener(
              "$0.accept(%s)",
              "$2.run()",
              "$1.accept(%s)",
              "@Thunkify.Listener Consumer<String>",
              "Failed",
              "Runnable"),
          Shape.listener("$0.line(%s)", "$0.line(null)", "throw %s", "@Thunkify.Listener Lines"));

  private static final List<String> METHOD_NAMES =
      List.of("get", "yield", "wait", "wrap", "unwrap", "create", "größe", "a$b", "toString");

  private static final List<String> PARAMETER_NAMES =
      List.of(
          "callback",
          "callback2",
          "delegate",
          "handle",
          "result",
          "error",
          "Thunk",
          "dev",
          "e",
          "record",
          "$L",
          "ü",
          "Adapters",
          "emitter",
          "Events",
          "item",
          "ended",
          "hasHandle");

  private static final String FRAME =
      """
      package %s;
      import dev.thunkify.*;
      import dev.thunkify.events.*;
      import java.lang.annotation.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.function.*;
      public class Api {
        @Target(ElementType.TYPE_USE) @interface Mark {}
        interface Pair<V> { void onSuccess(V value); void onFailure(Throwable error); }
        abstract static class Base { abstract void finished(String s); abstract void failed(Exception e); }
        interface Coded { void process(int code, String text); }
        interface Tokens { void onToken(String e, AutoCloseable emitter); void onClose(Exception hasHandle); }
        interface Failed { void accept(Throwable error); }
        interface Lines { boolean line(String line); }
        static String outcome(Events<String> events) {
          List<String> items = new ArrayList<>();
          String last = outcome(events.forEach(items::add).map(end -> items.remove(1)));
          return items.equals(List.of("item")) ? last : "wrong items " + items;
        }
        static String text(Object... values) { return Arrays.deepToString(values); }
        static String outcome(Thunk<String> thunk) {
          return thunk.recover(error -> "failed " + error.getMessage()).join();
        }
        interface Parent<T extends Number> { %s }
        @Thunkify(adapters = Adapters.class) %s Subject<N extends Number> %s Parent<N> {
          default void code(Coded done) {}
          default void lines(@Thunkify.Listener Lines lines) {}
          %s
        }
        public static List<String> results() {
          var thunks = Api_SubjectThunks.wrap(new Subject<Integer>() {});
          return List.of(%s);
        }
      }
      """;

  private static final String ADAPTERS =
      """
      package %s;
      import dev.thunkify.*;
      class Adapters {
        @Thunkify.Adapter static Api.Lines lines(dev.thunkify.events.Emitter<String> emitter) {
          return line -> { if (line == null) { emitter.end(); } return line != null && emitter.emit(line); };
        }
        @Thunkify.Adapter static Api.Coded coded(Callback<String> callback) {
          return (code, text) -> callback.done(code == 0 ? null : new Exception(text), text);
        }
      }
      """;

  private final Random random;
  private final String name;
  private final boolean isClass;
  private final StringBuilder inherited = new StringBuilder();
  private final StringBuilder declared = new StringBuilder();
  private final List<String> calls = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();
  private final Set<String> arities = new HashSet<>();

  RandomApi(long seed) {
    this.random = new Random(seed);
    this.name = "seed" + seed;
    this.isClass = random.nextBoolean();
    while (calls.size() < 8) {
      addMethod();
    }
  }

  String className() {
    return name + ".Api";
  }

  List<String> expected() {
    return expected;
  }

  List<Path> sources() {
    String frame = isClass ? FRAME.replace("default void ", "void ") : FRAME;
    String api =
        frame.formatted(
            name,
            inherited,
            isClass ? "static class" : "interface",
            isClass ? "implements" : "extends",
            declared,
            String.join(",\n", calls));
    return List.of(Fixtures.source(api), Fixtures.source(ADAPTERS.formatted(name)));
  }

  private void addMethod() {
    String method = pick(METHOD_NAMES);
    List<Value> values =
        Stream.generate(() -> pick(VALUES)).limit(random.nextInt(4)).collect(Collectors.toList());
    Shape shape = pick(SHAPES);
    int position = random.nextInt(values.size() + 1);
    if (random.nextInt(4) == 0) {
      values.add(new Value("String...", "new String[] {\"v\"}", "[v]"));
    }
    // Overloads are wanted, but not those that may be the same after erasure.
    int arity = values.size();
    Set<String> needed = Set.of(method + arity, method + (arity + shape.types().size()));
    if (!Collections.disjoint(arities, needed)) {
      return;
    }
    arities.addAll(needed);
    boolean fails = random.nextInt(3) == 0;
    declare(method, values, shape, position, fails);
    boolean taken =
        arity == 0
            && (method.equals("wait")
                || method.equals("toString")
                || (method.equals("unwrap") && isClass));
    String arguments = values.stream().map(Value::argument).collect(Collectors.joining(", "));
    String text = values.stream().map(value -> ", " + value.text()).collect(Collectors.joining());
    expected.add((fails ? "failed [" : "[") + calls.size() + text + "]");
    String suffix = shape.isListener() ? "Events" : "Thunk";
    calls.add("outcome(thunks." + method + (taken ? suffix : "") + "(" + arguments + "))");
  }

  private void declare(
      String method, List<Value> values, Shape shape, int position, boolean fails) {
    List<String> names = new ArrayList<>(PARAMETER_NAMES);
    Collections.shuffle(names, random);
    List<String> types = new ArrayList<>(values.stream().map(Value::type).toList());
    types.addAll(position, shape.types());
    String parameters =
        IntStream.range(0, types.size())
            .mapToObj(i -> types.get(i) + " " + names.get(i))
            .collect(Collectors.joining(", "));
    String call =
        (fails ? shape.fail() : shape.succeed())
            .replace("$0", names.get(position))
            .replace("$1", names.get(position + 1))
            .replace("$2", names.get(position + 2));
    List<String> shown = new ArrayList<>(names.subList(0, types.size()));
    shown.subList(position, position + shape.types().size()).clear();
    shown.add(0, String.valueOf(calls.size()));
    String text = "text(" + String.join(", ", shown) + ")";
    String source =
        "%s <U extends Comparable<U>> void %s(%s) throws Exception { %s; }%n"
            .formatted(
                random.nextInt(5) == 0 ? "@Deprecated" : "",
                method,
                parameters,
                call.formatted(fails ? "new Exception(" + text + ")" : text));
    if (random.nextBoolean()) {
      // The parent's U hides the subject's N once it is called that.
      inherited.append("default ").append(source.replaceAll("\\bU\\b", "N"));
    } else {
      declared.append(isClass ? "" : "default ").append(source.replaceAll("\\bT\\b", "N"));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
