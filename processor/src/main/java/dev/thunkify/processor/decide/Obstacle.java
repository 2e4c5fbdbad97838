package dev.thunkify.processor.decide;

/** The kinds of refusal. A message chooses its remedy by the kind, and only quotes the reason. */
public enum Obstacle {
  /** The user has left the method out, or the wrapper has no access to it. */
  EXCLUDED,
  /** The method needs a class that is not on the class path. */
  MISSING_CLASS,
  /** No parameter has a shape that the processor knows. */
  NO_CALLBACK,
  /** The method seems to keep its callback for later, and to start nothing. */
  REGISTRATION,
  /** Two parameters could be the callback. */
  TWO_CALLBACKS,
  /** The compiler would reject the form's call of the method. */
  UNCALLABLE,
  /** The form would have to name a type that its package cannot see. */
  HIDDEN_TYPE,
  /** The callback hears many items, so the method needs an events form. */
  STREAM,
  /** A thunk form would not end with the operation's outcome. */
  WRONG_FORM,
  /** Another overload gives the same events form, and hears at least as much. */
  BETTER_OVERLOAD,
  /** A call of the form could be taken for a call of a member with a higher priority. */
  CONFUSABLE;

  /** Whether the method is a true callback method, although it has no form. */
  boolean keepsCallbackForm() {
    return this == STREAM || this == WRONG_FORM || this == BETTER_OVERLOAD || this == CONFUSABLE;
  }
}
