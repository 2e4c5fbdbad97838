package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.FailureGetters;
import dev.thunkify.processor.shape.FailureSigns;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.MissingTypeException;

/** The signs that an events form may end too early, or take a failure for something else. */
final class ListenerSigns {
  private ListenerSigns() {}

  /** A subscribing method that returns false may not have subscribed. */
  static Evidence returnsAFlag(Finding finding) {
    String returned = finding.method().returnType().describe();
    return Evidence.when(finding.kind() == FormKind.EVENTS && returned.equals("boolean"), returned);
  }

  /** The last function takes nothing, but its type is named for something other than an end. */
  static Evidence oddEndFunction(Finding finding) {
    return Evidence.first(
        finding.methodsThat(Reaction.Kind.END).stream()
            .filter(end -> !Type.Declared.of(end.declarer()).isFromTheJdk())
            .filter(end -> Vocabulary.saysListener(end.declarer().getSimpleName().toString()))
            .filter(
                end -> !Vocabulary.mentionsAnEnd(end.declarer().getSimpleName() + "_" + end.name()))
            .map(end -> end.declarer().getSimpleName().toString()));
  }

  /** The end method is given a code or a {@code Throwable}, which the form ignores. */
  static Evidence endWithAStatus(Finding finding) {
    return Evidence.first(
        finding.match().reactions().stream()
            .filter(reaction -> reaction.kind() == Reaction.Kind.END && !reaction.branches())
            .map(Reaction::method)
            .filter(
                end ->
                    end.parameterTypes().stream().anyMatch(FailureSigns::isStatus)
                        || !finding.candidate().errorsOf(end).isEmpty())
            .map(Method::name));
  }

  /** The item has a method such as {@code getError()}, which the form does not call. */
  static Evidence itemWithAFailure(Finding finding) {
    try {
      return Evidence.first(
          finding.match().reactions().stream()
              .filter(reaction -> reaction.kind() == Reaction.Kind.ITEM && !reaction.branches())
              .flatMap(
                  item ->
                      FailureGetters.guess(item.method(), finding.job().site()).stream()
                          .filter(found -> item.values().contains(found.position())))
              .map(found -> found.getter().name()));
    } catch (MissingTypeException e) {
      return Evidence.NONE; // A doubt must not keep a wrapper from being generated.
    }
  }
}
