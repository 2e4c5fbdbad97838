package dev.thunkify.processor.round;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.deep.Assumption;
import dev.thunkify.processor.deep.WrapperIndex;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks what a round's deep wrappers have assumed about wrappers that are still to be written. */
record AwaitedWrappers(List<Reading> readings, WrapperIndex index) {
  /** The assumptions that have proved wrong. The round must be read again without them. */
  Set<Assumption> disproved() {
    Map<ClassName, Wrapper> models = modelsOf(readings);
    Set<Assumption> disproved = new HashSet<>();
    for (Reading reading : readings) {
      for (Assumption assumption : index.assumptionsOf(reading.annotated())) {
        Wrapper model = models.get(assumption.wrapper());
        if (model != null && !assumption.holdsFor(model)) {
          disproved.add(assumption);
        }
      }
    }
    return disproved;
  }

  /**
   * The readings, without the wrappers that need one which has an error or is put off. Written now,
   * they would only add errors in generated files.
   */
  List<Reading> withoutWaiting() {
    Set<ClassName> present = modelsOf(readings).keySet();
    List<Reading> next = readings.stream().map(reading -> putOff(reading, present)).toList();
    return modelsOf(next).size() == present.size()
        ? next
        : new AwaitedWrappers(next, index).withoutWaiting();
  }

  private Reading putOff(Reading reading, Set<ClassName> present) {
    ClassName lacking =
        index.assumptionsOf(reading.annotated()).stream()
            .map(Assumption::wrapper)
            .filter(other -> !present.contains(other))
            .findFirst()
            .orElse(null);
    if (lacking == null || reading.wrappers().isEmpty()) {
      return reading;
    }
    // An element with errors of its own reports them now. Any other waits for a later round.
    MissingTypeException missing =
        reading.report().errors() > 0
            ? null
            : new MissingTypeException(lacking.simpleName(), reading.annotated());
    return new Reading(reading.annotated(), List.of(), reading.report(), missing);
  }

  private static Map<ClassName, Wrapper> modelsOf(List<Reading> readings) {
    Map<ClassName, Wrapper> models = new HashMap<>();
    readings.forEach(reading -> reading.wrappers().forEach(each -> models.put(each.name(), each)));
    return models;
  }
}
