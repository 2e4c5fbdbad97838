package dev.thunkify.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Locale;

/** The two forms that leave a callback out, and the names in which they differ. */
public enum FormKind {
  THUNK(RuntimeNames.PACKAGE, "Thunk", "callback", "onCancel"),
  EVENTS(RuntimeNames.EVENTS_PACKAGE, "Events", "emitter", "onClose");

  private final String home;
  private final String type;
  private final String receiver;
  private final String onStop;

  FormKind(String home, String type, String receiver, String onStop) {
    this.home = home;
    this.type = type;
    this.receiver = receiver;
    this.onStop = onStop;
  }

  /** What the form returns. Its simple name also ends the name of a form whose own is taken. */
  public ClassName type() {
    return ClassName.get(home, type);
  }

  /** The name for the runtime's object to which the generated code reports. */
  public String receiver() {
    return receiver;
  }

  /** The method of that object which takes the means to stop. */
  public String onStop() {
    return onStop;
  }

  /** The word before "form" in messages and comments. */
  public String word() {
    return type.toLowerCase(Locale.ROOT);
  }
}
