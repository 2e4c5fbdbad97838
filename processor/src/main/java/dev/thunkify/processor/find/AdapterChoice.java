package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.AdapterArguments;
import dev.thunkify.processor.shape.AdapterShape;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Chooses the adapter for a parameter. */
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
      if (choices.get(0).match().priority() != Priority.HIGH) {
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
                    job.report()
                        .at(
                            adapter.method().element(),
                            Message.ADAPTER_AMBIGUOUS,
                            adapter.describe(),
                            type.describe(),
                            job.describe(candidate.method())));
      }
    }
  }
}
