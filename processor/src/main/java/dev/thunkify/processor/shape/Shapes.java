package dev.thunkify.processor.shape;

import java.util.List;

/** The shapes of callback that need no adapter. */
public final class Shapes {
  /** In their order of precedence. */
  private static final List<CallbackShape> SHAPES =
      List.of(
          new OwnCallbackShape(),
          new CallbackSubtypeShape(),
          new ErrorAndValueShape(),
          new SuccessFailureShape(),
          new TwoFunctionsShape(),
          new MarkedShape());

  private Shapes() {}

  /** The shapes that fit a parameter, the likeliest first. */
  public static List<Match> recognise(Candidate candidate) {
    return SHAPES.stream().flatMap(shape -> shape.match(candidate).stream()).toList();
  }
}
