package dev.thunkify.processor.stop;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Listening;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.types.Bindings;
import dev.thunkify.processor.types.Hierarchy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what an events form needs beside its cancellations, and says if nothing unsubscribes. */
public final class Unsubscribing {
  /** For the first word of a method's name, those of its possible twins. */
  private static final Map<String, List<String>> OPPOSITES =
      Map.of(
          "add", List.of("remove"),
          "register", List.of("unregister", "deregister"),
          "subscribe", List.of("unsubscribe"));

  private Unsubscribing() {}

  public static Listening read(Job job, Method method, Match match, List<Cancellation> stops) {
    Listening.Twin twin = twin(job, method, match.callbacks().get(0)).orElse(null);
    // An adapter, and an API that takes the emitter, can call onClose themselves.
    boolean byHand = match.isByHand();
    // Such a future tells of the subscribing, and cancelling it does not reach the library.
    boolean returnsStage = ReturnedValues.isStage(method.returnType(), job.site());
    if (twin == null
        && stops.stream().allMatch(stop -> stop.onHandle() && returnsStage)
        && !byHand
        && match.reactions().stream().allMatch(reaction -> reaction.handle() == null)) {
      job.report().at(method.element(), Message.NOTHING_UNSUBSCRIBES, job.describe(method));
    }
    boolean returnsDemand =
        !byHand
            && stops.stream().anyMatch(Cancellation::onHandle)
            && Handles.hasDemand(method.returnType(), job.site())
            && match.reactions().stream().noneMatch(reaction -> reaction.hasDemand());
    return new Listening(twin, returnsDemand);
  }

  /** Whether another method takes this parameter off again. */
  public static boolean hasTwin(Job job, Candidate listener) {
    return twin(job, listener.method(), listener.index()).isPresent();
  }

  /** The twin that takes the most of the same arguments, unless it is unclear which those are. */
  private static Optional<Listening.Twin> twin(Job job, Method method, int listener) {
    String verb = Words.first(method.name());
    List<Listening.Twin> twins = new ArrayList<>();
    for (String opposite : OPPOSITES.getOrDefault(verb, List.of())) {
      for (Method other : job.subject().overloads(method.name().replaceFirst(verb, opposite))) {
        List<Integer> positions = positions(job, method, other);
        if (!other.name().equals(method.name())
            && positions.size() == other.parameters().size()
            && positions.contains(listener)
            && (other.isStatic() || !method.isStatic())
            && job.site().visibility().canUse(other.element())) {
          twins.add(new Listening.Twin(Handles.cancellation(other, false, job.site()), positions));
        }
      }
    }
    return twins.stream()
        .max(Comparator.comparingInt(twin -> twin.positions().size()))
        .filter(twin -> !leavesAChoice(job, method, twin));
  }

  /** As {@code unsubscribe(topic, listener)} does for {@code subscribe(group, topic, listener)}. */
  private static boolean leavesAChoice(Job job, Method method, Listening.Twin twin) {
    Method removal = twin.removal().method();
    return IntStream.range(0, method.parameters().size())
        .filter(i -> !twin.positions().contains(i))
        .anyMatch(
            i -> removal.parameterTypes().stream().anyMatch(t -> fits(job, method, i, removal, t)));
  }

  /** For each parameter of the twin that has one, the first unused argument of its type. */
  private static List<Integer> positions(Job job, Method method, Method twin) {
    List<Integer> positions = new ArrayList<>();
    for (Type wanted : twin.parameterTypes()) {
      for (int i = 0; i < method.parameters().size(); i++) {
        if (!positions.contains(i) && fits(job, method, i, twin, wanted)) {
          positions.add(i);
          break;
        }
      }
    }
    return positions;
  }

  private static boolean fits(Job job, Method method, int index, Method twin, Type wanted) {
    Type given = method.parameterType(index);
    Hierarchy hierarchy = job.site().hierarchy();
    if (!given.erasure().sameAs(wanted.erasure())) {
      return false;
    }
    List<TypeParameter> scope = new ArrayList<>(method.typeParameters());
    scope.addAll(job.subject().typeParameters());
    if (twin.typeParameters().stream().noneMatch(each -> wanted.mentions(each.name()))) {
      return hierarchy.isSubtype(given, wanted, scope);
    }
    Map<String, Type> values = new HashMap<>();
    Bindings.bind(wanted, given, values);
    Bindings bindings = new Bindings(hierarchy, twin.typeParameters(), scope);
    bindings.bindBounds(values);
    return bindings.allows(values);
  }
}
