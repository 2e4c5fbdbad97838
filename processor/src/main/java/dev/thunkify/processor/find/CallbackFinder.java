package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.Shapes;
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

  CallbackFinder(Job job) {
    this.job = job;
    this.adapters = new AdapterChoice(job, job.adaptersFor(FormKind.THUNK));
  }

  Search search(Method method) {
    List<Candidate> all = job.candidates(method);
    boolean isMarked = all.stream().anyMatch(Candidate::marked);
    List<Found> found = List.of();
    for (Priority lowest : isMarked ? List.of(Priority.HIGH) : Priority.HIGH.andBelow()) {
      found = found.isEmpty() ? find(all, lowest, choice -> true) : found;
    }
    // A type that implements both of two functions is no adapter for either.
    if (adapters(found).size() > 1 && adapters(found).stream().distinct().count() == 1) {
      List<Found> exact = find(all, found.get(0).match().priority(), AdapterChoice.Choice::isExact);
      found = exact.size() == 1 ? exact : found;
    }
    if (adapters(found).isEmpty()) {
      all.forEach(adapters::checkAmbiguity);
    }
    return found.isEmpty() ? new Search.NotFound(Reason.NO_CALLBACK.with()) : finding(found);
  }

  /**
   * The callbacks among the parameters.
   *
   * @param lowest the lowest priority that counts, unless a parameter is marked
   */
  private List<Found> find(
      List<Candidate> all, Priority lowest, Predicate<AdapterChoice.Choice> allowed) {
    boolean marked = all.stream().anyMatch(Candidate::marked);
    List<Found> found = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    for (Candidate candidate : all) {
      if ((marked && !candidate.marked()) || used.contains(candidate.index())) {
        continue;
      }
      Method method = candidate.method();
      Priority first = Job.isAnnotated(method, candidate.index()) ? lowest : Priority.MEDIUM;
      Found one =
          (marked ? first.andBelow() : List.of(lowest))
              .stream()
                  .flatMap(priority -> at(candidate, priority, allowed).stream())
                  .findFirst()
                  .orElse(null);
      if (one != null) {
        found.add(one);
        used.addAll(one.match().callbacks());
      } else if (marked) {
        job.report()
            .at(
                method.element(),
                Message.INVALID_COMPLETION,
                candidate.type().describe(),
                job.describe(method));
      }
    }
    if (found.stream().anyMatch(Found::isNamed)) {
      found.removeIf(one -> !one.isNamed());
    }
    return found;
  }

  private Optional<Found> at(
      Candidate candidate, Priority lowest, Predicate<AdapterChoice.Choice> allowed) {
    return adapters
        .at(candidate, allowed.and(choice -> choice.match().priority().isAtLeast(lowest)))
        .map(choice -> new Found(candidate, choice.match(), choice))
        .or(
            () ->
                Shapes.recognise(candidate).stream()
                    .filter(match -> match.priority().isAtLeast(lowest))
                    .findFirst()
                    .map(match -> new Found(candidate, match, null)));
  }

  private Finding finding(List<Found> found) {
    Found first = found.get(0);
    boolean areOne =
        found.size() == 1 || adapters(found).stream().distinct().count() == found.size();
    AdapterJoin join =
        areOne && first.adapted() != null ? new AdapterJoin(job, choices(found)) : null;
    Match match = join == null ? first.match() : join.match();
    boolean isMarked = first.candidate().marked();
    Basis basis = Basis.VOUCHED;
    if (!isMarked && job.request().only().isEmpty()) {
      basis = first.isNamed() ? Basis.DESCRIBED : Basis.INFERRED;
    }
    return new Finding(
        job,
        first.candidate(),
        isMarked ? match.with(Priority.HIGH) : match,
        basis,
        join,
        areOne ? null : found.get(1).candidate());
  }

  private static List<AdapterChoice.Choice> choices(List<Found> found) {
    return found.stream().flatMap(one -> Stream.ofNullable(one.adapted())).toList();
  }

  private static List<Adapter> adapters(List<Found> found) {
    return choices(found).stream().map(AdapterChoice.Choice::adapter).toList();
  }
}
