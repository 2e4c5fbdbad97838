package dev.thunkify.processor.stop;

import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the parameters of a stop method can be given after one form's call.
 *
 * @param inputs complete only if nothing is unbound
 * @param unbound the type of the first parameter that nothing fits, or that two values fit
 * @param isAmbiguous whether two values do
 */
record StopArguments(
    Method method, List<Cancellation.Input> inputs, @Nullable Type unbound, boolean isAmbiguous) {

  /**
   * Gives each parameter the callback, or else what the call returned, or else the one argument
   * that fits. No value is used twice.
   *
   * @param overloads the methods of the same name, which the arguments must not select instead
   */
  static StopArguments bind(
      StartedCall call, Method method, List<Method> overloads, boolean onHandle) {
    List<Integer> returned =
        call.returned().isPresent() && !onHandle ? List.of(Cancellation.Input.RETURNED) : List.of();
    List<Cancellation.Input> inputs = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    for (Type wanted : method.parameterTypes()) {
      List<Integer> fitting =
          Stream.of(call.callbacks(), returned, call.passed())
              .map(
                  sources ->
                      sources.stream()
                          .filter(i -> !used.contains(i) && call.fits(i, method, wanted))
                          .toList())
              .filter(sources -> !sources.isEmpty())
              .findFirst()
              .orElse(List.of());
      if (fitting.size() != 1) {
        return new StopArguments(method, inputs, wanted, !fitting.isEmpty());
      }
      int source = fitting.get(0);
      used.add(source);
      boolean needsCast =
          !call.typeOf(source).erasure().equals(wanted.erasure())
              && !StartedCall.isGeneric(wanted, method)
              && overloads.stream()
                      .filter(other -> other.parameters().size() == method.parameters().size())
                      .count()
                  > 1;
      inputs.add(new Cancellation.Input(source, needsCast ? wanted.bare() : null));
    }
    return new StopArguments(method, inputs, null, false);
  }

  boolean isBound() {
    return unbound == null;
  }

  boolean takes(int source) {
    return inputs.stream().anyMatch(input -> input.source() == source);
  }

  Cancellation toCancellation(boolean onHandle, Site site) {
    return Handles.cancellation(method, onHandle, site).with(inputs);
  }
}
