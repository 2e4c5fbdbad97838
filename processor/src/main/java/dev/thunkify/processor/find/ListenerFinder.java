package dev.thunkify.processor.find;

import dev.thunkify.processor.find.AdapterChoice.Choice;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.shape.Shapes;
import dev.thunkify.processor.shape.StartFunctionShape;
import dev.thunkify.processor.shape.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides which parameter is the listener of a method that is to get an events form. */
final class ListenerFinder {
  private final Job job;
  private final AdapterChoice adapters;

  ListenerFinder(Job job) {
    this.job = job;
    this.adapters = new AdapterChoice(job, job.adaptersFor(FormKind.EVENTS));
  }

  private List<Candidate> candidates(Method method) {
    return IntStream.range(0, method.parameters().size())
        .mapToObj(
            i -> new Candidate(job.site(), job.subject(), method, i, Job.isListener(method, i)))
        .toList();
  }

  Search search(Method method) {
    List<Candidate> all = prefer(candidates(method), Candidate::marked);
    List<Choice> choices = new ArrayList<>();
    all.forEach(candidate -> adapters.at(candidate, choice -> true).ifPresent(choices::add));
    if (!choices.isEmpty()) {
      return adapted(prefer(prefer(choices, Choice::isNamed), Choice::isExact));
    }
    all.forEach(adapters::checkAmbiguity);
    List<ShapeChoice> shapes =
        all.stream().flatMap(each -> ShapeChoice.at(job, each, FormKind.EVENTS).stream()).toList();
    if (!shapes.isEmpty()) {
      return shaped(prefer(prefer(shapes, ShapeChoice::isNamed), ShapeChoice::isExact));
    }
    List<Match> found = new ArrayList<>();
    for (Candidate candidate : all) {
      if (found.stream().noneMatch(match -> match.callbacks().contains(candidate.index()))) {
        Shapes.recogniseListener(candidate).ifPresent(found::add);
      }
    }
    return repeatedCallback(method, all).orElseGet(() -> choose(method, all, found));
  }

  /**
   * A {@code Callback} is the listener only if no overload has another. Beside a listener, it
   * usually confirms the subscription.
   */
  private Optional<Search> repeatedCallback(Method method, List<Candidate> all) {
    List<Match> matches =
        all.stream().flatMap(each -> Shapes.recogniseRepeatedCallback(each).stream()).toList();
    if (matches.size() != 1) {
      return Optional.empty();
    }
    boolean hasAnother =
        job.subject().overloads(method.name()).stream()
            .filter(overload -> job.kindOf(overload) == FormKind.EVENTS)
            .flatMap(overload -> prefer(candidates(overload), Candidate::marked).stream())
            .filter(each -> Shapes.recogniseRepeatedCallback(each).isEmpty())
            .anyMatch(
                each ->
                    each.callbackType().isPresent() || isNamedForIt(each.method(), each.index()));
    return hasAnother ? Optional.empty() : Optional.of(inferred(method, matches.get(0)));
  }

  private Search adapted(List<Choice> choices) {
    if (choices.stream().map(Choice::adapter).distinct().count() < choices.size()) {
      return notFound(Reason.TWO_LISTENERS);
    }
    AdapterJoin join = new AdapterJoin(job, choices);
    return new Finding(
        job,
        choices.get(0).candidate(),
        join.match().with(Priority.HIGH),
        basis(choices.get(0).candidate()),
        join,
        null);
  }

  private Search shaped(List<ShapeChoice> choices) {
    ShapeChoice first = choices.get(0);
    return choices.size() > 1
        ? notFound(Reason.TWO_LISTENERS)
        : new Finding(job, first.candidate(), first.match(), basis(first.candidate()), first, null);
  }

  private Search inferred(Method method, Match match) {
    Candidate first = candidates(method).get(match.callbacks().get(0));
    return new Finding(job, first, match, basis(first), null, null);
  }

  private Basis basis(Candidate listener) {
    return listener.marked() || job.request().only().includes(listener.method())
        ? Basis.VOUCHED
        : Basis.DESCRIBED;
  }

  private Search choose(Method method, List<Candidate> all, List<Match> found) {
    Predicate<Match> isPlain =
        match ->
            match.shape() == ShapeKind.OBSERVER || isNamedForIt(method, match.callbacks().get(0));
    List<Match> likely = prefer(found, isPlain);
    // A mere function that a shape fits must not stand in for a listener that none does.
    boolean onlyFunctions = found.stream().noneMatch(isPlain);
    List<Candidate> unknown =
        all.stream()
            .filter(each -> each.marked() || (onlyFunctions && isNamedForIt(method, each.index())))
            .filter(each -> found.stream().noneMatch(m -> m.callbacks().contains(each.index())))
            .toList();
    if (!unknown.isEmpty()) {
      return notFound(Reason.UNKNOWN_LISTENER, unknown.get(0).type().describe());
    } else if (likely.size() == 1) {
      return inferred(method, likely.get(0));
    } else if (!likely.isEmpty()) {
      // The first of the two may only be told of the start.
      return new StartFunctionShape()
          .match(candidates(method).get(likely.get(0).callbacks().get(0)))
          .filter(match -> likely.size() == 2)
          .map(match -> inferred(method, match))
          .orElse(notFound(Reason.TWO_LISTENERS));
    }
    return all.stream()
        .filter(each -> each.callbackType().isPresent() || isNamedForIt(method, each.index()))
        .reduce((first, second) -> second)
        .map(last -> notFound(Reason.UNKNOWN_LISTENER, last.type().describe()))
        .orElseGet(() -> notFound(Reason.NO_LISTENER));
  }

  private static Search notFound(Reason reason, Object... details) {
    return new Search.NotFound(reason.with(details));
  }

  private static boolean isNamedForIt(Method method, int index) {
    return Vocabulary.saysListener(method.parameterType(index).erasure().describe());
  }

  /** Those that pass the test, or all if none does. */
  private static <T> List<T> prefer(List<T> all, Predicate<T> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }
}
