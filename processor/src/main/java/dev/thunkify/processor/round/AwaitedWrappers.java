package dev.thunkify.processor.round;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.deep.WrapperIndex;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;

/** Checks a round's deep wrappers against the wrappers that they hand out and took on trust. */
record AwaitedWrappers(List<Reading> readings, WrapperIndex index) {
  /** The views that were trusted to wrap a result, but have only static methods. */
  Set<ClassName> withoutInstances() {
    Set<ClassName> awaited =
        readings.stream()
            .flatMap(reading -> index.awaitedBy(reading.annotated()).stream())
            .map(Request::name)
            .collect(Collectors.toSet());
    return readings.stream()
        .flatMap(reading -> reading.wrappers().stream())
        .filter(wrapper -> !wrapper.hasInstances())
        .map(Wrapper::name)
        .filter(awaited::contains)
        .collect(Collectors.toSet());
  }

  /**
   * The readings, without the wrappers that hand out one which has an error. They would only add
   * errors in generated files. A wrapper that is merely put off can be mentioned before it exists.
   */
  List<Reading> holdBack() {
    List<Reading> kept = new ArrayList<>(readings);
    // An awaited element that this round does not read had its error in an earlier round.
    Set<Element> broken = new HashSet<>();
    readings.forEach(
        reading -> index.awaitedBy(reading.annotated()).forEach(r -> broken.add(r.annotated())));
    readings.forEach(reading -> broken.remove(reading.annotated()));
    readings.stream()
        .filter(reading -> reading.missing() == null && reading.report().errors() > 0)
        .forEach(reading -> broken.add(reading.annotated()));
    for (int known = 0; known < broken.size(); ) {
      known = broken.size();
      kept.replaceAll(reading -> heldBack(reading, broken));
    }
    return kept;
  }

  private Reading heldBack(Reading reading, Set<Element> broken) {
    Element annotated = reading.annotated();
    Request lacking =
        index.awaitedBy(annotated).stream()
            .filter(other -> broken.contains(other.annotated()))
            .findFirst()
            .orElse(null);
    if (lacking == null || reading.missing() != null) {
      return reading;
    }
    // An element with errors of its own reports them now. Another waits, in case the error heals.
    MissingTypeException missing =
        broken.add(annotated)
            ? new MissingTypeException(lacking.name().simpleName(), annotated)
            : null;
    return new Reading(annotated, List.of(), reading.report(), missing);
  }
}
