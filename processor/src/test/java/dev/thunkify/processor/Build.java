package dev.thunkify.processor;

import dev.thunkify.processor.round.WrapperAnnotationClaimer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/** A compilation to be run. By default it has the runtime and Thunkify's processors. */
final class Build {
  final List<Path> sources;
  final List<Path> classPath = new ArrayList<>(List.of(Fixtures.RUNTIME));
  final List<String> options = new ArrayList<>();
  int release;
  List<Processor> processors = List.of(new ThunkifyProcessor(), new WrapperAnnotationClaimer());

  private Build(List<Path> sources) {
    this.sources = sources;
  }

  static Build of(List<Path> sources) {
    return new Build(sources);
  }

  static Build of(String... sources) {
    return new Build(Stream.of(sources).map(Fixtures::source).toList());
  }

  Build classPath(Path... entries) {
    classPath.addAll(List.of(entries));
    return this;
  }

  Build options(String... added) {
    options.addAll(List.of(added));
    return this;
  }

  /** Compiles for a release of Java, instead of the compiler's own. */
  Build release(int number) {
    release = number;
    return this;
  }

  Build processors(Processor... all) {
    processors = List.of(all);
    return this;
  }

  Built run(Compiler compiler) {
    return compiler.run(this, Fixtures.newFolder(), Fixtures.newFolder());
  }
}
