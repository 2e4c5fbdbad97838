package dev.thunkify.processor.model;

/** The two kinds of form, with what only one of them needs. All else about a form is the same. */
public sealed interface Delivery {
  FormKind kind();

  /** A thunk form, which reports one outcome to a {@code Callback}. */
  record Once() implements Delivery {
    @Override
    public FormKind kind() {
      return FormKind.THUNK;
    }
  }

  /**
   * An events form, which reports many items to an {@code Emitter}.
   *
   * @param returnsDemand whether the returned handle must be asked for items
   */
  record Many(boolean returnsDemand) implements Delivery {
    @Override
    public FormKind kind() {
      return FormKind.EVENTS;
    }
  }
}
