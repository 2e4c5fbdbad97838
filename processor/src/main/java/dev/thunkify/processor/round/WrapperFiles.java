package dev.thunkify.processor.round;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.write.WrapperWriter;
import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Hands wrappers to the compiler, if it can take them, and knows which there are. */
final class WrapperFiles {
  private final ProcessingEnvironment environment;
  private final Map<ClassName, String> written = new HashMap<>();

  /** The types of the packages that have wrappers, by their file names without case. */
  private final Map<String, Set<String>> types = new HashMap<>();

  private final Set<String> listed = new HashSet<>();

  WrapperFiles(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** For each wrapper so far, the type that it wraps. */
  Map<ClassName, String> written() {
    return written;
  }

  /** Whether an earlier compilation left this class where the present one writes its own. */
  boolean isInOutput(ClassName name) {
    try {
      environment
          .getFiler()
          .getResource(
              StandardLocation.CLASS_OUTPUT, name.packageName(), name.simpleName() + ".class")
          .openInputStream()
          .close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  void write(Wrapper wrapper, Report report) {
    written.put(wrapper.name(), wrapper.type().element().getQualifiedName().toString());
    SourceVersion level = environment.getSourceVersion();
    String number = level.name().substring("RELEASE_".length());
    if (!wrapper.records().isEmpty() && level.compareTo(SourceVersion.RELEASE_16) < 0) {
      report.at(wrapper.origin(), Message.OLD_RELEASE, wrapper.name().simpleName(), number);
      return;
    }
    // A note, because such a program does run on Java 17. One is enough for a compilation.
    if (level.compareTo(SourceVersion.RELEASE_17) < 0 && written.size() == 1) {
      report.at(wrapper.origin(), Message.NEEDS_JAVA_17, number);
    }
    noteFileNames(wrapper, report);
    try {
      String source = WrapperWriter.write(wrapper);
      JavaFileObject file =
          environment.getFiler().createSourceFile(wrapper.name().canonicalName(), wrapper.origin());
      try (Writer writer = file.openWriter()) {
        writer.write(source);
      }
    } catch (IOException e) {
      report.at(
          wrapper.origin(), Message.CANNOT_WRITE, wrapper.name(), String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      report.at(wrapper.origin(), Message.INTERNAL_ERROR, wrapper.origin(), Message.failure(e));
    }
  }

  /** These are notes, because the same source builds where case counts. */
  private void noteFileNames(Wrapper wrapper, Report report) {
    ClassName name = wrapper.name();
    if (listed.add(name.packageName())) {
      wrapper.scope().neighbours().forEach(type -> claim(name.peerClass(type), types));
    }
    String own = name.simpleName();
    claim(name, types)
        .ifPresent(other -> report.at(wrapper.origin(), Message.WRAPPER_FILE_CLASH, own, other));
    Map<String, Set<String>> records = new HashMap<>();
    for (ResultRecord record : wrapper.records()) {
      String one = record.name().simpleName();
      claim(record.name(), records)
          .ifPresent(other -> report.at(wrapper.origin(), Message.RECORD_FILE_CLASH, one, other));
    }
  }

  /** Enters a name in a table, and gives another that would have the same file. */
  private static Optional<String> claim(ClassName name, Map<String, Set<String>> table) {
    String file = Normalizer.normalize(name.reflectionName(), Normalizer.Form.NFD);
    Set<String> alike =
        table.computeIfAbsent(file.toUpperCase(Locale.ROOT), unused -> new TreeSet<>());
    alike.add(name.simpleName());
    return alike.stream().filter(other -> !other.equals(name.simpleName())).findFirst();
  }
}
