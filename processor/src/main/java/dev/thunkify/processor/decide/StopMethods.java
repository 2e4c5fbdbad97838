package dev.thunkify.processor.decide;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.stop.Cancellations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Withholds the forms of the methods that other forms call to unsubscribe or to cancel. */
final class StopMethods {
  private StopMethods() {}

  static List<Decision> apply(List<Decision> decisions, Cancellations cancellations) {
    Set<ExecutableElement> called = new HashSet<>();
    List<Decision> all = new ArrayList<>();
    for (Decision decision : decisions) {
      if (decision instanceof Decision.Form form) {
        List<Cancellation> stops = cancellations.ofThisCall(form.finding());
        stops.stream()
            .filter(stop -> !stop.onHandle())
            .map(stop -> stop.method().element())
            .filter(stop -> !stop.equals(form.method().element()))
            .forEach(called::add);
        // What the form keeps in order to stop is not dropped.
        all.add(
            stops.stream().anyMatch(Cancellation::usesReturnedValue)
                ? form.without(Reason.DROPS_RETURN)
                : form);
      } else {
        all.add(decision);
      }
    }
    all.replaceAll(
        decision ->
            called.contains(decision.method().element()) && !isReleased(decision, cancellations)
                ? new Decision.Refusal(
                    decision.method(), Obstacle.EXCLUDED, Reason.STOPS_ANOTHER.with(), null)
                : decision);
    return all;
  }

  /** A twin keeps what inference or an adapter has always given it. */
  private static boolean isReleased(Decision decision, Cancellations cancellations) {
    if (decision instanceof Decision.Form form) {
      return form.match().priority() != Priority.LOW
          && !form.finding().is(ShapeKind.DECLARED)
          && !cancellations.isNamed(form.method());
    }
    return decision.hasCallbackForm();
  }
}
