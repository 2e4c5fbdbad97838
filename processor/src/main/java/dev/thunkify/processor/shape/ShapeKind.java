package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;

/** Says which shape a {@link Match} has. */
public enum ShapeKind {
  ADAPTED(Reason.ADAPTED),
  DECLARED(Reason.DECLARED),
  OWN_CALLBACK(Reason.OWN_CALLBACK),
  ERROR_AND_VALUE(Reason.ERROR_AND_VALUE),
  SUCCESS_AND_FAILURE(Reason.SUCCESS_AND_FAILURE),
  TWO_FUNCTIONS(Reason.TWO_FUNCTIONS),
  MARKED(Reason.MARKED),
  FUTURE_LISTENER(Reason.FUTURE_LISTENER),
  OWN_EMITTER(Reason.OWN_EMITTER),
  OBSERVER(Reason.OBSERVER),
  LISTENING_FUNCTIONS(Reason.LISTENING_FUNCTIONS),
  LISTENER(Reason.LISTENER);

  private final Reason description;

  ShapeKind(Reason description) {
    this.description = description;
  }

  /** How an explanation describes the shape. */
  public Reason description() {
    return description;
  }
}
