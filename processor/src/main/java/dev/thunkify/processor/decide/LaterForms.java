package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Basis;
import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.ShapeKind;

/**
 * Knows the methods that an earlier release refused by their names. A program may have been built
 * around their absence, so their forms have the lowest priority.
 */
final class LaterForms {
  private LaterForms() {}

  /** A method that takes the runtime's own callback gets both forms, whatever it is called. */
  static Finding demote(Finding finding) {
    return finding.basis() == Basis.INFERRED
            && finding.is(ShapeKind.OWN_CALLBACK)
            && PurposeSigns.registers(finding).isFound()
        ? finding.with(finding.match().with(Priority.LOW))
        : finding;
  }

  /** A method such as {@code partialRefund} has always had its callback form, and no other. */
  static Priority priorityOf(Finding finding) {
    return finding.basis() == Basis.INFERRED
            && finding.is(ShapeKind.TWO_FUNCTIONS)
            && RepetitionSigns.mentionsParts(finding)
        ? Priority.LOW
        : finding.match().priority();
  }
}
