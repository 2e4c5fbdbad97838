package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Shapes;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which parameter of a method is its callback, if any is. */
final class CallbackFinder {
  /** A match, and the adapter that it is due to. */
  private record Found(Candidate candidate, Match match, AdapterChoice.@Nullable Choice adapted) {
    boolean isNamed() {
      return adapted != null && adapted.isNamed();
    }
  }

  private final Job job;
  private final AdapterChoice adapters;
  private final ListenerFinder listeners;

  CallbackFinder(Job job) {
    this.job = job;
    this.adapters = new AdapterChoice(job, job.adaptersFor(FormKind.THUNK));
    this.listeners = new ListenerFinder(job);
  }

  Decision decide(Method method) {
    Request request = job.request();
    if (request.skip().includes(method)
        || method.declarations().stream().anyMatch(m -> Mirrors.has(m, RuntimeNames.SKIP))) {
      return Decision.no(method, Reason.SKIPPED);
    } else if (method.isStatic() && Mirrors.has(method.element(), RuntimeNames.ADAPTER)) {
      return Decision.no(method, Reason.IS_ADAPTER);
    } else if (!request.only().isEmpty()
        && !request.only().includes(method)
        && !request.events().includes(method)) {
      return Decision.no(method, Reason.NOT_LISTED);
    } else if (!job.site().visibility().canUse(method.element())
        || !ParameterNames.isUsable(method.name())) {
      return Decision.no(method, Reason.INACCESSIBLE);
    }
    try {
      MissingTypeException.check(method.parameterTypes(), method.element());
      Decision decision =
          job.kindOf(method) == FormKind.EVENTS ? listeners.search(method) : search(method);
      if (decision.match() != null) {
        MissingTypeException.check(method.types(), method.element());
        // To resolve a call, the compiler loads the parameter types of every overload that may fit.
        for (Method overload : job.subject().overloads(method.name())) {
          if (overload.parameters().size() == method.parameters().size()) {
            MissingTypeException.check(overload.parameterTypes(), overload.element());
          }
        }
      }
      return decision;
    } catch (MissingTypeException e) {
      // Libraries mention optional dependencies, which no later round will bring.
      if (job.site().sources().contains(e.user())) {
        throw e;
      }
      return Decision.no(method, Reason.MISSING_CLASS, e.typeName());
    }
  }

  private Decision search(Method method) {
    List<Candidate> all = job.candidates(method);
    List<Found> found = find(all, false, choice -> true);
    if (found.isEmpty() && all.stream().noneMatch(Candidate::marked)) {
      found = find(all, true, choice -> true);
    }
    // A type that implements both of two functions is no adapter for either.
    if (adapters(found).size() > 1 && adapters(found).stream().distinct().count() == 1) {
      List<Found> exact = find(all, found.get(0).match().givesWay(), AdapterChoice.Choice::isExact);
      found = exact.size() == 1 ? exact : found;
    }
    if (adapters(found).isEmpty()) {
      all.forEach(adapters::checkAmbiguity);
    }
    return found.isEmpty() ? Decision.no(method, Reason.NO_CALLBACK) : choose(method, found);
  }

  /**
   * The callbacks among the parameters.
   *
   * @param any whether matches that give way count too
   */
  private List<Found> find(
      List<Candidate> all, boolean any, Predicate<AdapterChoice.Choice> allowed) {
    boolean marked = all.stream().anyMatch(Candidate::marked);
    List<Found> found = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    for (Candidate candidate : all) {
      if ((marked && !candidate.marked()) || used.contains(candidate.index())) {
        continue;
      }
      Method method = candidate.method();
      boolean byType = marked && !Job.isAnnotated(method, candidate.index());
      Found one =
          at(candidate, any || byType, allowed)
              .or(() -> marked ? at(candidate, true, allowed) : Optional.empty())
              .orElse(null);
      if (one != null) {
        found.add(one);
        used.addAll(one.match().callbacks());
      } else if (marked) {
        report(
            method, Message.INVALID_COMPLETION, candidate.type().describe(), job.describe(method));
      }
    }
    if (found.stream().anyMatch(Found::isNamed)) {
      found.removeIf(one -> !one.isNamed());
    }
    return found;
  }

  private Optional<Found> at(
      Candidate candidate, boolean any, Predicate<AdapterChoice.Choice> allowed) {
    return adapters
        .at(candidate, allowed.and(choice -> any || !choice.match().givesWay()))
        .map(choice -> new Found(candidate, choice.match(), choice))
        .or(
            () ->
                Shapes.recognise(candidate).stream()
                    .filter(match -> any || !match.givesWay())
                    .findFirst()
                    .map(match -> new Found(candidate, match, null)));
  }

  private Decision choose(Method method, List<Found> found) {
    Found first = found.get(0);
    List<Adapter> used = adapters(found);
    boolean areOne = found.size() == 1 || used.stream().distinct().count() == found.size();
    boolean marked = first.candidate().marked();
    boolean askedFor = marked || first.isNamed() || !job.request().only().isEmpty();
    int callbacks = areOne && found.size() > 1 ? found.size() : first.match().callbacks().size();
    if (!askedFor && onlyRegisters(method, callbacks)) {
      return Decision.no(method, Reason.REGISTERS);
    }
    if (!areOne) {
      if (marked || !first.match().givesWay()) {
        report(
            method,
            Message.TWO_CALLBACKS,
            job.describe(method),
            method.parameters().get(first.candidate().index()).name(),
            method.parameters().get(found.get(1).candidate().index()).name(),
            job.nameOf(method));
      } else {
        report(method, Message.LEFT_OUT, job.describe(method), Reason.TWO_CANDIDATES.format());
      }
      return Decision.no(method, Reason.TWO_CANDIDATES);
    }
    Match match = used.isEmpty() ? first.match() : adapters.join(choices(found));

    return Decision.yes(
        method,
        match.givingWay(match.givesWay() && !marked),
        used.isEmpty() ? match.shape().format() : AdapterChoice.why(choices(found)),
        askedFor);
  }

  private static List<AdapterChoice.Choice> choices(List<Found> found) {
    return found.stream().flatMap(one -> Stream.ofNullable(one.adapted())).toList();
  }

  private static List<Adapter> adapters(List<Found> found) {
    return choices(found).stream().map(AdapterChoice.Choice::adapter).toList();
  }

  private static boolean onlyRegisters(Method method, int callbacks) {
    return callbacks == method.parameters().size()
        ? Vocabulary.saysRegistration(method.name())
        : Vocabulary.saysRemoval(method.name());
  }

  private void report(Method method, Message message, Object... arguments) {
    job.report().at(method.element(), message, arguments);
  }
}
