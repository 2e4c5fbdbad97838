package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.DeclaredShape;
import dev.thunkify.processor.shape.FailureSigns;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ShapeDeclaration;
import dev.thunkify.processor.shape.ShapeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The {@code @Thunkify.Shape} that serves one parameter. */
record ShapeChoice(Job job, ShapeDeclaration shape, Candidate candidate, Match match)
    implements Description {
  private static final Comparator<ShapeChoice> RANK =
      Comparator.comparing(ShapeChoice::isNamed)
          .thenComparing(ShapeChoice::isListed)
          .thenComparing(ShapeChoice::isExact)
          .thenComparing(choice -> !choice.shape().error().isEmpty());

  /** The best of the shapes of this kind that fit. A tie is an error. */
  static Optional<ShapeChoice> at(Job job, Candidate candidate, FormKind kind) {
    List<ShapeChoice> choices = new ArrayList<>();
    for (ShapeDeclaration shape : job.shapes().near(candidate)) {
      if (shape.kind() == kind) {
        new DeclaredShape(shape)
            .match(candidate)
            .ifPresent(match -> choices.add(new ShapeChoice(job, shape, candidate, match)));
      }
    }
    choices.sort(RANK.reversed());
    if (choices.size() > 1
        && RANK.compare(choices.get(0), choices.get(1)) == 0
        && kind == job.kindOf(candidate.method())) {
      Method method = candidate.method();
      choices.get(1).report("of", Message.TWO_SHAPES, job.describe(method), job.nameOf(method));
    }
    return choices.stream().findFirst();
  }

  boolean isNamed() {
    return !shape.methods().isEmpty();
  }

  boolean isExact() {
    return new DeclaredShape(shape).isExact(candidate);
  }

  /** What the user writes beside the annotation wins over what the callback type says of itself. */
  private boolean isListed() {
    return job.shapes().listed().contains(shape);
  }

  @Override
  public Why why() {
    return ShapeKind.DECLARED.description().with(shape.type().name());
  }

  @Override
  public void reportFaults(Job reporting) {
    new ShapeChoice(reporting, shape, candidate, match).check();
  }

  private void check() {
    int context = shape.context();
    if (context != 0 && !match.arguments().containsKey(candidate.index() + context)) {
      String side = context < 0 ? "before" : "after";
      report("context", Message.SHAPE_CONTEXT, side, job.describe(candidate.method()));
    }
    for (Reaction reaction : match.reactions()) {
      if (shape.isErrorFirst(reaction.method())
          && (isErrorLast(reaction)
              || FailureSigns.mayMeanSuccess(reaction.method().parameterType(0)))) {
        report("failure", Message.SHAPE_ERROR_NOT_FIRST, describe(reaction.method()));
      }
    }
    if (shape.kind() == FormKind.THUNK && shape.failure().isEmpty() && shape.error().isEmpty()) {
      FailureSigns.in(
              candidate, new DeclaredShape(shape).typeAt(candidate).orElseThrow(), shape::gives)
          .ifPresent(
              sign ->
                  report("success", Message.SHAPE_ONLY_SUCCEEDS, shape.type().name(), sign.text()));
    }
  }

  /** In {@code done(value, error)} the first parameter is the result, and no status. */
  private static boolean isErrorLast(Reaction reaction) {
    return reaction.error() > 0
        && reaction.values().isEmpty()
        && !FailureSigns.isStatus(reaction.method().parameterType(0));
  }

  private String describe(Method method) {
    return shape.type().name() + "." + method.describe();
  }

  private void report(String member, Message message, Object... arguments) {
    job.report().atMember(shape.holder(), shape.mirror(), member, message, arguments);
  }
}
