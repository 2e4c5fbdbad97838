package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.FormKind;
import java.util.List;
import java.util.Optional;

/** The shapes of callback that need no adapter. */
public final class Shapes {
  /** In their order of precedence. */
  private static final List<CallbackShape> SHAPES =
      List.of(
          new OwnCallbackShape(),
          new CallbackSubtypeShape(FormKind.THUNK),
          new ErrorAndValueShape(),
          new SuccessFailureShape(),
          new TwoFunctionsShape(),
          new MarkedShape());

  /** The same for a callback that fires many times. */
  private static final List<CallbackShape> LISTENERS =
      List.of(new OwnEmitterShape(), new ListeningFunctionsShape(), new ObserverShape());

  private Shapes() {}

  /** The likeliest shape of listener that fits a parameter. */
  public static Optional<Match> recogniseListener(Candidate candidate) {
    return LISTENERS.stream().flatMap(shape -> shape.match(candidate).stream()).findFirst();
  }

  /** The runtime's {@code Callback}, or a plain subtype of it, as one that is called many times. */
  public static Optional<Match> recogniseRepeatedCallback(Candidate candidate) {
    return new CallbackSubtypeShape(FormKind.EVENTS).match(candidate);
  }

  /** The shapes that fit a parameter, the likeliest first. */
  public static List<Match> recognise(Candidate candidate) {
    return SHAPES.stream().flatMap(shape -> shape.match(candidate).stream()).toList();
  }

  /** Whether a parameter and the next are a function for the result and one for the error. */
  public static boolean startsAPair(Candidate candidate) {
    return new TwoFunctionsShape().match(candidate).isPresent();
  }
}
