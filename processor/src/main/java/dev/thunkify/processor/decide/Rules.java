package dev.thunkify.processor.decide;

import static dev.thunkify.processor.decide.Obstacle.HIDDEN_TYPE;
import static dev.thunkify.processor.decide.Obstacle.REGISTRATION;
import static dev.thunkify.processor.decide.Obstacle.STREAM;
import static dev.thunkify.processor.decide.Obstacle.TWO_CALLBACKS;
import static dev.thunkify.processor.decide.Obstacle.UNCALLABLE;
import static dev.thunkify.processor.decide.Obstacle.WRONG_FORM;
import static dev.thunkify.processor.decide.Rule.doubt;
import static dev.thunkify.processor.decide.Rule.refuse;
import static dev.thunkify.processor.find.Basis.DESCRIBED;
import static dev.thunkify.processor.find.Basis.VOUCHED;
import static dev.thunkify.processor.shape.ShapeKind.ADAPTED;
import static dev.thunkify.processor.shape.ShapeKind.DECLARED;
import static dev.thunkify.processor.shape.ShapeKind.ERROR_AND_VALUE;
import static dev.thunkify.processor.shape.ShapeKind.LISTENING_FUNCTIONS;
import static dev.thunkify.processor.shape.ShapeKind.OWN_CALLBACK;
import static dev.thunkify.processor.shape.ShapeKind.SUCCESS_AND_FAILURE;
import static dev.thunkify.processor.shape.ShapeKind.TWO_FUNCTIONS;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import java.util.List;

/**
 * Every rule that refuses or doubts the form of a method whose callback has been found.
 *
 * <p>The table is read from top to bottom, and the first rule that applies decides. A row says
 * whether it refuses or only doubts, gives the reason for the message, and names the method that
 * looks for its evidence. A rule holds only for methods that the user has not asked for, unless the
 * row says {@code evenIf}.
 *
 * <p>A form that was released must stay. So a new row may doubt any form, but may refuse only one
 * that no release has generated.
 */
final class Rules {
  private static final List<Rule> TABLE =
      List.of(
          // The method starts nothing, or it is unclear which parameter to leave out.
          refuse(REGISTRATION, Reason.REGISTERS, PurposeSigns::registers).notOn(OWN_CALLBACK),
          refuse(REGISTRATION, Reason.REGISTERS, PurposeSigns::takesItBack).on(OWN_CALLBACK),
          refuse(TWO_CALLBACKS, Reason.TWO_CANDIDATES, CompileSigns::hasRival).evenIf(VOUCHED),

          // The form would not compile.
          refuse(UNCALLABLE, Reason.INACCESSIBLE, CompileSigns::isUncallable).evenIf(VOUCHED),
          refuse(HIDDEN_TYPE, Reason.HIDDEN_TYPE, CompileSigns::hiddenType).evenIf(VOUCHED),

          // The callback hears a stream.
          refuse(STREAM, Reason.HEARS_PARTS, RepetitionSigns::hearsParts).on(TWO_FUNCTIONS),
          refuse(STREAM, Reason.OVERLOAD_HAS_END, RepetitionSigns::overloadWithEnd)
              .on(TWO_FUNCTIONS),

          // The parameter has the structure of a callback, and another purpose.
          refuse(WRONG_FORM, Reason.MAKES_CALLBACK, PurposeSigns::makesACallback),
          refuse(WRONG_FORM, Reason.IS_TASK, PurposeSigns::reportsToTheSecond).on(TWO_FUNCTIONS),
          refuse(WRONG_FORM, Reason.IS_RESOURCE, PurposeSigns::isAResource).on(TWO_FUNCTIONS),
          refuse(WRONG_FORM, Reason.RUNS_TASKS, PurposeSigns::runsTasks).on(SUCCESS_AND_FAILURE),
          refuse(WRONG_FORM, Reason.HANDLES_FAILURES, PurposeSigns::handlesFailures)
              .on(ERROR_AND_VALUE),
          refuse(WRONG_FORM, Reason.LOGS, PurposeSigns::isALog).on(ERROR_AND_VALUE),
          refuse(WRONG_FORM, Reason.HEARS_SHUTDOWN, PurposeSigns::hearsAShutdownBesideAnother)
              .on(ERROR_AND_VALUE),

          // An adapter or a shape serves just one of two functions.
          refuse(WRONG_FORM, Reason.SUCCESS_UNHEARD, OutcomeSigns::unservedSuccess)
              .on(ADAPTED, DECLARED),
          doubt(Reason.FAILURE_UNHEARD, OutcomeSigns::unservedFailure).on(ADAPTED, DECLARED),

          // The callback may be called never, or many times.
          doubt(Reason.MAY_ONLY_TELL, PurposeSigns::onlyTells).notOn(OWN_CALLBACK, DECLARED),
          doubt(Reason.MAY_REPEAT, RepetitionSigns::suggestiveName).notOn(OWN_CALLBACK, DECLARED),
          doubt(Reason.MAY_HEAR_EACH, RepetitionSigns::mayHearEach).notOn(OWN_CALLBACK, DECLARED),
          doubt(Reason.MAY_HEAR_SHUTDOWN, PurposeSigns::hearsAShutdown).on(ERROR_AND_VALUE),
          doubt(Reason.MAY_HEAR_FAILURES, PurposeSigns::mayHearFailures).on(ERROR_AND_VALUE),
          doubt(Reason.MAY_BE_TASK, PurposeSigns::mayBeATask).on(ERROR_AND_VALUE, TWO_FUNCTIONS),

          // The outcome may go elsewhere.
          doubt(Reason.UNNAMED_FAILURE, ShapeSigns::unnamedFailure).on(DECLARED).evenIf(DESCRIBED),
          doubt(Reason.UNNAMED_END, ShapeSigns::unnamedEnd).on(DECLARED).evenIf(DESCRIBED),
          doubt(Reason.NEEDS_BOTH, OutcomeSigns::needsTwoCalls),
          doubt(Reason.UNHEARD_METHOD, OutcomeSigns::unheardEnd),
          doubt(Reason.DROPS_RETURN, OutcomeSigns::droppedReturn),
          doubt(Reason.DROPS_RETURN, OutcomeSigns::droppedStep).evenIf(DESCRIBED),
          doubt(Reason.MAY_DECLINE, OutcomeSigns::mayDecline)
              .notOn(OWN_CALLBACK, ADAPTED, DECLARED),
          doubt(Reason.OTHER_HEARER, OutcomeSigns::otherHearer)
              .notOn(OWN_CALLBACK, ADAPTED, DECLARED),

          // Events may end too early, or miss a failure.
          doubt(Reason.DROPS_RETURN, ListenerSigns::returnsAFlag).evenIf(DESCRIBED),
          doubt(Reason.MAY_BE_NO_END, ListenerSigns::oddEndFunction)
              .on(LISTENING_FUNCTIONS)
              .evenIf(DESCRIBED),
          doubt(Reason.END_MAY_FAIL, ListenerSigns::endWithAStatus).evenIf(DESCRIBED),
          doubt(Reason.ITEM_MAY_FAIL, ListenerSigns::itemWithAFailure).evenIf(DESCRIBED),

          // The result may be of no use to whoever awaits it.
          doubt(Reason.MAY_BE_LENT, OutcomeSigns::lentValue),
          doubt(Reason.MAY_READ_TYPE, OutcomeSigns::erasedResult),

          // Nothing speaks for a callback but its structure.
          doubt(Reason.MAY_BE_NO_CALLBACK, PurposeSigns::isNamedLikeNoCallback)
              .notOn(OWN_CALLBACK, ADAPTED, DECLARED));

  private Rules() {}

  static Decision apply(Finding finding) {
    for (Rule rule : TABLE) {
      Why why = rule.test(finding).orElse(null);
      if (why != null) {
        Obstacle obstacle = rule.obstacle();
        return obstacle == null
            ? form(finding, List.of(why))
            : new Decision.Refusal(finding.method(), obstacle, why, finding);
      }
    }
    return form(finding, List.of());
  }

  private static Decision form(Finding finding, List<Why> doubts) {
    return new Decision.Form(finding, LaterForms.priorityOf(finding), doubts);
  }
}
