package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.FutureListenerShape;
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
  /** A match, and the adapter or the shape that it is due to. */
  private record Found(
      Candidate candidate,
      Match match,
      AdapterChoice.@Nullable Choice adapted,
      @Nullable ShapeChoice shaped) {
    boolean isNamed() {
      return (adapted != null && adapted.isNamed()) || (shaped != null && shaped.isNamed());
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
    if (!found.isEmpty()) {
      return finding(found);
    }
    return new Search.NotFound(
        all.stream()
            .filter(this::hearsItems)
            .findFirst()
            .map(listener -> Reason.SHAPE_HAS_ITEMS.with(listener.type().erasure().describe()))
            .orElse(Reason.NO_CALLBACK.with()));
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
    // Among the parameters too, a shape ranks below an adapter and above inference.
    if (!choices(found).isEmpty()) {
      found.removeIf(one -> one.shaped() != null);
    } else if (found.stream().anyMatch(one -> one.shaped() != null)) {
      found.removeIf(one -> one.shaped() == null);
    }
    return found;
  }

  private Optional<Found> at(
      Candidate candidate, Priority lowest, Predicate<AdapterChoice.Choice> allowed) {
    Optional<Found> adapted =
        adapters
            .at(candidate, allowed.and(choice -> choice.match().priority().isAtLeast(lowest)))
            .map(choice -> new Found(candidate, choice.match(), choice, null));
    if (adapted.isPresent()) {
      return adapted;
    }
    ShapeChoice shaped = ShapeChoice.at(job, candidate, FormKind.THUNK).orElse(null);
    if (shaped != null) {
      // An adapter of a lower priority still wins, when its turn comes.
      return adapters.at(candidate, allowed).isPresent()
          ? Optional.empty()
          : Optional.of(new Found(candidate, shaped.match(), null, shaped));
    }
    return hearsItems(candidate)
        ? Optional.empty()
        : infer(candidate, lowest).map(match -> new Found(candidate, match, null, null));
  }

  private Optional<Match> infer(Candidate candidate, Priority lowest) {
    return Shapes.recognise(candidate).stream()
        .filter(match -> match.priority().isAtLeast(lowest))
        .findFirst()
        .or(
            () ->
                lowest == Priority.LOW
                        && !candidate.marked()
                        && job.request().only().includes(candidate.method())
                    ? new FutureListenerShape().match(candidate)
                    : Optional.empty());
  }

  /**
   * Whether a shape says that the parameter is called many times, so that no thunk form can be
   * right.
   */
  private boolean hearsItems(Candidate candidate) {
    return !candidate.marked() && ShapeChoice.at(job, candidate, FormKind.EVENTS).isPresent();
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
        join == null ? first.shaped() : join,
        areOne ? null : found.get(1).candidate());
  }

  private static List<AdapterChoice.Choice> choices(List<Found> found) {
    return found.stream().flatMap(one -> Stream.ofNullable(one.adapted())).toList();
  }

  private static List<Adapter> adapters(List<Found> found) {
    return choices(found).stream().map(AdapterChoice.Choice::adapter).toList();
  }
}
