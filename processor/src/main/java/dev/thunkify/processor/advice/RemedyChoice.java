package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.decide.Obstacle;
import dev.thunkify.processor.find.Search;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.FutureListenerShape;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.stop.Twins;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses the remedy for one method whose callback was not understood. */
final class RemedyChoice {
  private static final Set<String> STOPPING =
      Vocabulary.words("cancel stop delete drop clear release");

  private final Job job;
  private final Decision.Refusal refusal;
  private final NearMiss miss;
  private final Candidate candidate;
  private final Method method;
  private final boolean isInEvents;

  /** Whether the user has said which kind of form the method is to get. */
  private final boolean isAskedFor;

  RemedyChoice(Job job, Decision.Refusal refusal, NearMiss miss) {
    this.job = job;
    this.refusal = refusal;
    this.miss = miss;
    this.candidate = miss.candidate();
    this.method = candidate.method();
    this.isInEvents = job.kindOf(method) == FormKind.EVENTS;
    this.isAskedFor = isInEvents || job.request().only().includes(method);
  }

  Optional<Remedy> choose() {
    List<Type> needed = method.types();
    if (!needed.stream().allMatch(Type::isComplete)
        || job.site().visibility().firstHidden(needed).isPresent()) {
      return Optional.empty();
    } else if (refusal.why().is(Reason.SHAPE_HAS_ITEMS)) {
      return Optional.of(new Remedy.NameInEvents());
    } else if (!isInEvents && new FutureListenerShape().match(candidate).isPresent()) {
      return Optional.of(new Remedy.NameInOnly());
    } else if (!isAskedFor && ReturnedValues.isAStep(candidate)) {
      return Optional.empty();
    } else if (!isAskedFor && stopsAnother()) {
      return Optional.of(new Remedy.NameInCancel());
    } else if (refusal.obstacle() == Obstacle.REGISTRATION && !repeats()) {
      return Optional.of(new Remedy.NameInOnly());
    } else if (job.site().members().of(miss.type()).isEmpty()) {
      return Optional.of(new Remedy.DescribeASubtype(miss.type().erasure().describe()));
    }
    return describe();
  }

  /** A {@code Shape} if one can do, unless naming the method in {@code events} is enough. */
  private Optional<Remedy> describe() {
    List<Candidate> functions = miss.functions(job);
    if (!isAskedFor && functions.size() == 1 && miss.hearsOnlyFailures()) {
      return Optional.empty();
    }
    boolean repeats = isInEvents || (!isAskedFor && repeats());
    Optional<ShapeProposal> shape =
        functions.size() > 1
            ? Optional.empty()
            : ShapeProposal.of(job, miss, repeats ? FormKind.EVENTS : FormKind.THUNK, isAskedFor);
    boolean isAStream =
        repeats
            || functions.size() > 2
            || shape.filter(each -> each.roles().kind() == FormKind.EVENTS).isPresent();
    if (!isAskedFor && isAStream && Search.hasAListener(job, method)) {
      return Optional.of(new Remedy.NameInEvents());
    } else if (method.parameterTypes().stream().filter(candidate.type()::sameAs).count() > 1) {
      return Optional.of(new Remedy.CallByHand(isInEvents ? FormKind.EVENTS : FormKind.THUNK));
    }
    return shape
        .<Remedy>map(Remedy.WriteShape::of)
        .or(() -> AdapterOutline.of(job, functions).map(Remedy.WriteAdapter::new));
  }

  /**
   * Whether the method takes back the callback of another. Only {@code cancel} does so for a thunk
   * form, since a method such as {@code stop(done)} is as often an operation of its own.
   */
  private boolean stopsAnother() {
    Type callback = candidate.type().erasure();
    return STOPPING.contains(Words.first(method.name()))
        && job.request().cancel().isEmpty()
        && job.subject().methods().stream()
            .filter(other -> !other.name().equals(method.name()))
            .filter(other -> other.signature().erasures().contains(callback))
            .anyMatch(
                other -> method.name().equals("cancel") || job.kindOf(other) == FormKind.EVENTS);
  }

  /** Whether the declarations suggest that the callback is called many times. */
  private boolean repeats() {
    if (FutureListenerShape.canBeDone(job.subject().type(), job.site())) {
      return false;
    } else if (Twins.has(job, candidate)) {
      return true;
    }
    return refusal.obstacle() != Obstacle.REGISTRATION
        && (returnsASubscription()
            || Words.last(miss.type().erasure().describe()).equals("watcher")
            || Vocabulary.saysSubscribing(method.name())
            || (method.parameters().size() == 1
                && Vocabulary.saysRegistration(method.name())
                && !Vocabulary.saysUnregistering(method.name())));
  }

  /** One operation may return something to cancel or to close too, but nothing to unregister. */
  private boolean returnsASubscription() {
    return Handles.stopOf(method.returnType(), job.site())
        .filter(stop -> !Set.of("cancel", "close").contains(stop.method().name()))
        .isPresent();
  }
}
