package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Vocabulary;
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
    return new RemedyChoice(job, refusal, miss).choose();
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

  /** The method takes a callback back, and so stops what another method has started. */
  record NameInCancel() implements Remedy {
    @Override
    public String text(Job job, List<Method> methods) {
      return Message.PROPOSE_CANCEL.text(methods.get(0).name());
    }
  }

  /** The parameter's type has no methods, so only the user knows which subtype is meant. */
  record DescribeASubtype(String marker) implements Remedy {
    @Override
    public String text(Job job, List<Method> methods) {
      return Message.PROPOSE_SUBTYPE.text(marker);
    }
  }

  /** Neither a {@code Shape} nor an adapter can serve the method. */
  record CallByHand(FormKind kind) implements Remedy {
    @Override
    public String text(Job job, List<Method> methods) {
      return Message.PROPOSE_CREATE.text(kind.type().simpleName());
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
