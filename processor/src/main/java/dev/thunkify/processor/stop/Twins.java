package dev.thunkify.processor.stop;

import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.types.Ambiguity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the twin of a subscribing method: the method that takes its listener off again. */
public final class Twins {
  /** For the first word of a method's name, those of its plain twins. */
  private static final Map<String, List<String>> OPPOSITES =
      Map.of(
          "add", List.of("remove"),
          "register", List.of("unregister", "deregister"),
          "subscribe", List.of("unsubscribe"));

  /** The opposites that are not made by putting "un" or "de" before the word. */
  private static final Map<String, String> IRREGULAR =
      Map.of("add", "remove", "attach", "detach", "on", "off");

  private final StartedCall call;
  private final Job job;
  private final Method method;

  private Twins(StartedCall call) {
    this.call = call;
    this.job = call.job();
    this.method = call.method();
  }

  /**
   * A twin that repeats the listener is the surest. But where the call returned a handle and the
   * API has a method that takes it back, the API wants to be asked in that way.
   */
  static Optional<Cancellation> of(StartedCall call) {
    Twins twins = new Twins(call);
    Optional<Cancellation> plain = twins.plain();
    boolean returnsHandle =
        call.returned().flatMap(type -> Handles.stopOf(type, call.job().site())).isPresent();
    if (plain.isPresent() && !returnsHandle) {
      return plain;
    }
    Optional<Cancellation> loose = twins.loose();
    return loose
        .filter(twin -> twin.takes(Cancellation.Input.RETURNED))
        .or(() -> plain)
        .or(() -> loose);
  }

  /** Whether another method takes this parameter off again. */
  public static boolean has(Job job, Candidate listener) {
    return of(StartedCall.of(job, listener)).isPresent();
  }

  /** Whether a method is named for undoing another one that takes the same kind of callback. */
  public static boolean mayUndo(Candidate callback) {
    return callback.type().erasure() instanceof Type.Declared type
        && callback.subject().methods().stream()
            .filter(other -> areOpposite(other.name(), callback.method().name()))
            .flatMap(other -> other.parameterTypes().stream())
            .anyMatch(
                each ->
                    each.erasure() instanceof Type.Declared given
                        && callback.site().hierarchy().inherits(given.element(), type.element()));
  }

  /** The twin that takes the most of the same arguments, unless it is unclear which those are. */
  private Optional<Cancellation> plain() {
    String verb = Words.first(method.name());
    List<Cancellation> twins = new ArrayList<>();
    for (String opposite : OPPOSITES.getOrDefault(verb, List.of())) {
      for (Method other : job.subject().overloads(method.name().replaceFirst(verb, opposite))) {
        List<Integer> positions = positions(other);
        if (!other.name().equals(method.name())
            && positions.size() == other.parameters().size()
            && positions.contains(call.callbacks().get(0))
            && call.canCall(other)) {
          twins.add(
              Handles.cancellation(other, false, job.site())
                  .with(positions.stream().map(i -> new Cancellation.Input(i, null)).toList()));
        }
      }
    }
    return twins.stream()
        .max(Comparator.comparingInt(twin -> twin.inputs().size()))
        .filter(twin -> !leavesAChoice(twin));
  }

  /** As {@code unsubscribe(topic, listener)} does for {@code subscribe(group, topic, listener)}. */
  private boolean leavesAChoice(Cancellation twin) {
    Method removal = twin.method();
    return IntStream.range(0, method.parameters().size())
        .filter(i -> !twin.takes(i))
        .anyMatch(i -> removal.parameterTypes().stream().anyMatch(t -> isSame(i, removal, t)));
  }

  /** For each parameter of the twin that has one, the first unused argument of its type. */
  private List<Integer> positions(Method twin) {
    List<Integer> positions = new ArrayList<>();
    for (Type wanted : twin.parameterTypes()) {
      IntStream.range(0, method.parameters().size())
          .filter(i -> !positions.contains(i) && isSame(i, twin, wanted))
          .findFirst()
          .ifPresent(positions::add);
    }
    return positions;
  }

  private boolean isSame(int index, Method twin, Type wanted) {
    return method.parameterType(index).erasure().sameAs(wanted.erasure())
        && call.fits(index, twin, wanted);
  }

  /** A twin that takes what the call returned, or a supertype of the listener, or is named so. */
  private Optional<Cancellation> loose() {
    Comparator<StopArguments> rank =
        Comparator.comparingInt((StopArguments twin) -> Words.of(twin.method().name()).size())
            .thenComparingInt(twin -> twin.method().parameters().size())
            .thenComparing(twin -> twin.takes(Cancellation.Input.RETURNED))
            .thenComparing(twin -> twin.inputs().stream().allMatch(input -> input.cast() == null));
    List<StopArguments> twins =
        job.subject().methods().stream()
            .filter(other -> areOpposite(method.name(), other.name()) && call.canCall(other))
            .filter(other -> other.types().stream().allMatch(Type::isComplete))
            .filter(other -> job.site().visibility().firstHidden(other.parameterTypes()).isEmpty())
            .map(
                other ->
                    StopArguments.bind(call, other, job.subject().overloads(other.name()), false))
            .filter(
                twin -> twin.isAmbiguous() || (twin.isBound() && identifiesTheSubscription(twin)))
            .filter(
                twin ->
                    !new Ambiguity(job.site()).isUncallable(job.subject().type(), twin.method()))
            .sorted(rank.reversed())
            .toList();
    // A shorter overload is no substitute for one that is unclear: it may look in another list.
    return twins.size() > 1 && rank.compare(twins.get(0), twins.get(1)) == 0
        ? Optional.empty()
        : twins.stream()
            .findFirst()
            .filter(StopArguments::isBound)
            .map(twin -> twin.toCancellation(false, job.site()));
  }

  /**
   * A twin must be given the listener or the returned value, or it might remove the listeners of
   * others. Where an argument has the returned value's type, nobody knows which of them is meant.
   */
  private boolean identifiesTheSubscription(StopArguments twin) {
    Method removal = twin.method();
    for (int i = 0; i < twin.inputs().size(); i++) {
      Type wanted = removal.parameterType(i);
      int source = twin.inputs().get(i).source();
      boolean isRivalled =
          call.passed().stream()
              .anyMatch(other -> !twin.takes(other) && call.fits(other, removal, wanted));
      if (!call.passed().contains(source) && isRivalled) {
        return false;
      }
    }
    return twin.takes(Cancellation.Input.RETURNED) || twin.takes(call.callbacks().get(0));
  }

  /** {@code removeListener} is opposite to {@code addListener} and to {@code addValueListener}. */
  private static boolean areOpposite(String adding, String removing) {
    List<String> add = Words.of(adding);
    List<String> remove = Words.of(removing);
    String verb = add.get(0);
    List<String> rest = remove.subList(1, remove.size());
    return List.of("un" + verb, "de" + verb, IRREGULAR.getOrDefault(verb, "un" + verb))
            .contains(remove.get(0))
        && rest.size() < add.size()
        && add.subList(add.size() - rest.size(), add.size()).equals(rest)
        // A bare remove may be that of a collection.
        && (!rest.isEmpty() || add.size() == 1 || !verb.equals("add"));
  }
}
