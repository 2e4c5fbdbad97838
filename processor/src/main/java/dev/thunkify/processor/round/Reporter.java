package dev.thunkify.processor.round;

import dev.thunkify.processor.message.Report;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Hands messages to the compiler, each once. */
final class Reporter {
  private final Messager messager;
  private final Set<List<Object>> said = new HashSet<>();

  Reporter(Messager messager) {
    this.messager = messager;
  }

  void print(Report report) {
    // javac shows one error per position, so those that share a place are joined.
    Map<List<Object>, Report.Entry> byPlace = new LinkedHashMap<>();
    for (Report.Entry entry : report.entries()) {
      if (said.add(List.of(entry.element(), entry.text()))) {
        List<Object> place =
            entry.kind() == Diagnostic.Kind.ERROR
                ? Arrays.asList(entry.element(), entry.annotation(), entry.value())
                : List.of(entry);
        byPlace.merge(place, entry, Reporter::join);
      }
    }
    for (Report.Entry entry : byPlace.values()) {
      messager.printMessage(
          entry.kind(), entry.text(), entry.element(), entry.annotation(), entry.value());
    }
  }

  private static Report.Entry join(Report.Entry first, Report.Entry next) {
    return new Report.Entry(
        first.kind(),
        first.text() + "\n" + next.text(),
        first.element(),
        first.annotation(),
        first.value());
  }
}
