package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.AdapterArguments;
import dev.thunkify.processor.shape.AdapterShape;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses the adapter for a parameter, and joins the adapters of one method. */
final class AdapterChoice {
  /** An adapter at the parameter that it fits. */
  record Choice(Adapter adapter, Candidate candidate, Match match) {
    boolean isNamed() {
      return !adapter.methods().isEmpty();
    }

    boolean isExact() {
      return new AdapterShape(adapter).isExact(candidate);
    }

    private boolean isConcrete() {
      return adapter.returnType().flatten().stream().noneMatch(Type.Variable.class::isInstance);
    }
  }

  private static final Comparator<Choice> RANK =
      Comparator.comparing(Choice::isNamed)
          .thenComparing(Choice::isExact)
          .thenComparing(choice -> choice.adapter().method().parameters().size())
          .thenComparing(Choice::isConcrete);

  private final Job job;
  private final List<Adapter> adapters;

  AdapterChoice(Job job, List<Adapter> adapters) {
    this.job = job;
    this.adapters = adapters;
  }

  /** The best of the adapters that fit and are allowed. A tie is an error. */
  Optional<Choice> at(Candidate candidate, Predicate<Choice> allowed) {
    List<Choice> choices = new ArrayList<>();
    for (Adapter adapter : adapters) {
      if (adapter.mayServe(candidate.method())) {
        new AdapterShape(adapter)
            .match(candidate)
            .map(match -> new Choice(adapter, candidate, match))
            .filter(allowed)
            .ifPresent(choices::add);
      }
    }
    choices.sort(RANK.reversed());
    if (choices.size() > 1 && RANK.compare(choices.get(0), choices.get(1)) == 0) {
      if (choices.get(0).match().givesWay()) {
        return Optional.empty();
      }
      Method method = candidate.method();
      job.report()
          .at(
              method.element(),
              Message.TWO_ADAPTERS,
              choices.get(0).adapter().describe(),
              choices.get(1).adapter().describe(),
              job.describe(method),
              job.nameOf(method));
    }
    return choices.stream().findFirst();
  }

  /** Reports an adapter that would serve a parameter, if it were clear what else to give it. */
  void checkAmbiguity(Candidate candidate) {
    for (Adapter adapter : adapters) {
      if (adapter.mayServe(candidate.method())) {
        new AdapterShape(adapter)
            .arguments(candidate)
            .filter(AdapterArguments::isAmbiguous)
            .map(AdapterArguments::unbound)
            .ifPresent(
                type ->
                    report(
                        adapter,
                        Message.ADAPTER_AMBIGUOUS,
                        type.describe(),
                        job.describe(candidate.method())));
      }
    }
  }

  /** The match of a method whose parameters these adapters serve, all with one callback. */
  Match join(List<Choice> choices) {
    Choice leader =
        choices.stream()
            .filter(choice -> !choice.adapter().takesAnyResult())
            .findFirst()
            .orElse(choices.get(0));
    Method method = leader.candidate().method();
    Map<Integer, Argument> arguments = new HashMap<>();
    StringBuilder suffix = new StringBuilder();
    choices.forEach(choice -> arguments.putAll(choice.match().arguments()));
    for (Choice choice : choices) {
      addContext(choice, arguments);
      if (!suffix.toString().equals(choice.adapter().suffix())) {
        suffix.append(choice.adapter().suffix());
      }
      if (!choice.adapter().takesAnyResult() && !resultOf(choice).sameAs(resultOf(leader))) {
        report(
            choice.adapter(),
            Message.ADAPTER_RESULTS,
            job.describe(method),
            leader.adapter().describe(),
            resultOf(leader).describe());
      }
    }
    choices.forEach(choice -> checkSources(choice, arguments));
    return new Match(
        Reason.ADAPTED,
        arguments,
        resultOf(leader),
        Map.of(),
        suffix.toString(),
        choices.stream().anyMatch(choice -> choice.match().givesWay()));
  }

  /** Why a method that these adapters serve gets its form, as a formatted {@link Reason}. */
  static String why(List<Choice> choices) {
    return Reason.ADAPTED.format(
        choices.stream().map(c -> c.adapter().describe()).collect(Collectors.joining(" with ")));
  }

  private static Type resultOf(Choice choice) {
    return Optional.ofNullable(choice.match().result()).orElseThrow();
  }

  private void addContext(Choice choice, Map<Integer, Argument> arguments) {
    Adapter adapter = choice.adapter();
    Method method = choice.candidate().method();
    int index = choice.candidate().index() + adapter.context();
    if (adapter.context() == 0) {
      return;
    }
    if (index < 0
        || index == method.parameters().size()
        || method.parameterType(index) instanceof Type.Primitive
        || arguments.get(index) instanceof Argument.Adapted) {
      String side = adapter.context() < 0 ? "before" : "after";
      report(adapter, Message.ADAPTER_CONTEXT, side, job.describe(method));
    } else {
      arguments.put(index, new Argument.Null(method.parameterType(index)));
    }
  }

  /** What another adapter supplies is no argument of the thunk form. */
  private void checkSources(Choice choice, Map<Integer, Argument> arguments) {
    Method method = choice.candidate().method();
    if (arguments.get(choice.candidate().index()) instanceof Argument.Adapted adapted) {
      for (int source : adapted.sources()) {
        if (arguments.containsKey(source)) {
          String type = method.parameterType(source).describe();
          report(choice.adapter(), Message.ADAPTER_UNBOUND, type, job.describe(method));
        }
      }
    }
  }

  private void report(Adapter adapter, Message message, String... details) {
    List<String> arguments = new ArrayList<>(List.of(adapter.describe()));
    arguments.addAll(List.of(details));
    job.report().at(adapter.method().element(), message, arguments.toArray());
  }
}
