package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.decide.Obstacle;
import dev.thunkify.processor.message.Message;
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
import dev.thunkify.processor.shape.Shapes;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.stop.Twins;
import dev.thunkify.processor.types.Site;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/** What the user can write to give a form to a method whose callback was not understood. */
sealed interface Remedy {
  /** The advice for the methods that share this remedy. */
  String text(Job job, List<Method> methods);

  /** Chooses the shortest remedy that can work. Empty if none can. */
  static Optional<Remedy> of(Job job, Decision.Refusal refusal, NearMiss miss) {
    Candidate candidate = miss.candidate();
    Method method = candidate.method();
    List<Type> needed = method.types();
    if (!needed.stream().allMatch(Type::isComplete)
        || job.site().visibility().firstHidden(needed).isPresent()) {
      return Optional.empty();
    }
    boolean isInEvents = job.kindOf(method) == FormKind.EVENTS;
    boolean isFixed = isInEvents || job.request().only().includes(method);
    if (refusal.why().is(Reason.SHAPE_HAS_ITEMS)) {
      return Optional.of(new NameInEvents());
    } else if (!isInEvents && new FutureListenerShape().match(candidate).isPresent()) {
      return Optional.of(new NameInOnly());
    } else if (!isFixed && ReturnedValues.isAStep(candidate)) {
      return Optional.empty();
    }
    boolean hasTwin = Twins.has(job, candidate);
    if (refusal.obstacle() == Obstacle.REGISTRATION && !hasTwin) {
      return Optional.of(new NameInOnly());
    }
    boolean repeats =
        isInEvents
            || (!isFixed
                && (hasTwin
                    || Words.last(miss.type().erasure().describe()).equals("watcher")
                    || subscribes(method, job.site())));
    List<Candidate> functions = miss.functions(job);
    if (!isFixed && functions.size() == 1 && miss.hearsOnlyFailures()) {
      return Optional.empty();
    }
    Optional<ShapeProposal> shape =
        functions.size() > 1
            ? Optional.empty()
            : ShapeProposal.of(job, miss, repeats ? FormKind.EVENTS : FormKind.THUNK, isFixed);
    if (!isFixed
        && (repeats
            || functions.size() > 2
            || shape.filter(each -> each.roles().kind() == FormKind.EVENTS).isPresent())
        && Shapes.recogniseListener(functions.get(0)).isPresent()) {
      return Optional.of(new NameInEvents());
    } else if (method.parameterTypes().stream().filter(candidate.type()::sameAs).count() > 1) {
      return Optional.empty();
    }
    return shape
        .<Remedy>map(WriteShape::of)
        .or(() -> AdapterOutline.of(job, functions).map(WriteAdapter::new));
  }

  private static boolean subscribes(Method method, Site site) {
    Type returned = method.returnType();
    return (Handles.cancelOf(returned, site).isEmpty()
            && Handles.stopOf(returned, site).isPresent()
            && !ReturnedValues.isStage(returned, site)
            && !site.hierarchy().inherits(returned, "java.lang.AutoCloseable"))
        || Vocabulary.saysSubscribing(method.name())
        || (method.parameters().size() == 1 && Vocabulary.saysRegistration(method.name()));
  }

  private static String names(Job job, List<Method> methods) {
    return SourceNames.strings(SourceNames.ofMethods(methods, job, other -> false));
  }

  /** The processor understands the listener, once it knows that the listener hears many items. */
  record NameInEvents() implements Remedy {
    @Override
    public String text(Job job, List<Method> methods) {
      return Message.PROPOSE_EVENTS.text(names(job, methods));
    }
  }

  /** The processor understands the callback, once it knows that the callback is called once. */
  record NameInOnly() implements Remedy {
    @Override
    public String text(Job job, List<Method> methods) {
      return Message.PROPOSE_ONLY.text(names(job, methods));
    }
  }

  /** One line describes the callback. Two of these are the same remedy if their lines are equal. */
  final class WriteShape implements Remedy {
    private final ShapeProposal proposal;
    private final String line;

    private WriteShape(ShapeProposal proposal) {
      this.proposal = proposal;
      this.line = proposal.line(List.of());
    }

    static WriteShape of(ShapeProposal proposal) {
      return new WriteShape(proposal);
    }

    boolean hearsAnEnd() {
      return !proposal.roles().end().isEmpty();
    }

    @Override
    public String text(Job job, List<Method> methods) {
      Predicate<Method> takesIt = method -> method.signature().erasures().contains(proposal.type());
      // The line names its methods where it would otherwise reach others, or miss these.
      boolean needsNames =
          job.subject().methods().stream().filter(takesIt).count() > methods.size()
              || (proposal.roles().kind() == FormKind.THUNK
                  && methods.stream()
                      .anyMatch(
                          m ->
                              Vocabulary.saysRegistration(m.name())
                                  || Vocabulary.saysRemoval(m.name())));
      boolean isForEvents = proposal.roles().kind() == FormKind.EVENTS;
      boolean isEventsOnly = isForEvents && !proposal.type().isFromTheJdk();
      String written =
          proposal.line(
              needsNames && !isEventsOnly
                  ? SourceNames.ofMethods(methods, job, takesIt.negate())
                  : List.of());
      return isForEvents && methods.stream().anyMatch(m -> job.kindOf(m) == FormKind.THUNK)
          ? Message.PROPOSE_EVENTS_AND_SHAPE.text(
              names(job, methods), written, proposal.assumptions())
          : Message.PROPOSE_SHAPE.text(written, proposal.assumptions());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof WriteShape shape && line.equals(shape.line);
    }

    @Override
    public int hashCode() {
      return line.hashCode();
    }
  }

  /** No {@code Shape} can describe the callback. */
  record WriteAdapter(String outline) implements Remedy {
    @Override
    public String text(Job job, List<Method> methods) {
      return (job.request().annotated() instanceof PackageElement
              ? Message.PROPOSE_ADAPTER_CLASS
              : Message.PROPOSE_ADAPTER)
          .text(outline);
    }
  }
}
