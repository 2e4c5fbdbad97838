package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Basis;
import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.shape.ShapeKind;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@link Rules}.
 *
 * @param obstacle what the rule refuses the form as; null if the rule only doubts the form
 * @param shapes the shapes of callback that the rule examines
 * @param strongest the strongest word of the user's against which the rule still holds
 */
record Rule(
    @Nullable Obstacle obstacle,
    Reason reason,
    Function<Finding, Evidence> sign,
    Set<ShapeKind> shapes,
    Basis strongest) {

  /** A rule that withholds the form. */
  static Rule refuse(Obstacle obstacle, Reason reason, Function<Finding, Evidence> sign) {
    return new Rule(obstacle, reason, sign, EnumSet.allOf(ShapeKind.class), Basis.INFERRED);
  }

  /** A rule that leaves the form in place, with a note. */
  static Rule doubt(Reason reason, Function<Finding, Evidence> sign) {
    return new Rule(null, reason, sign, EnumSet.allOf(ShapeKind.class), Basis.INFERRED);
  }

  /** This rule for some shapes alone. */
  Rule on(ShapeKind... only) {
    return new Rule(obstacle, reason, sign, Set.of(only), strongest);
  }

  /** This rule for every shape but some. */
  Rule notOn(ShapeKind first, ShapeKind... others) {
    return new Rule(
        obstacle, reason, sign, EnumSet.complementOf(EnumSet.of(first, others)), strongest);
  }

  /** This rule for methods that the user has asked for too. */
  Rule evenIf(Basis basis) {
    return new Rule(obstacle, reason, sign, shapes, basis);
  }

  /** The reason with its details, if the rule applies. */
  Optional<Why> test(Finding finding) {
    if (finding.basis().compareTo(strongest) > 0 || !shapes.contains(finding.match().shape())) {
      return Optional.empty();
    }
    Evidence evidence = sign.apply(finding);
    return evidence.isFound() ? Optional.of(new Why(reason, evidence.details())) : Optional.empty();
  }
}
