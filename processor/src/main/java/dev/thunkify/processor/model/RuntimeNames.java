package dev.thunkify.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Set;

/** The runtime's types, by name: the processor never loads them. */
public final class RuntimeNames {
  public static final String PACKAGE = "dev.thunkify";
  public static final String THUNKIFY = PACKAGE + ".Thunkify";
  public static final String THUNKIFY_LIST = THUNKIFY + ".List";
  public static final String SKIP = THUNKIFY + ".Skip";
  public static final String COMPLETION = THUNKIFY + ".Completion";
  public static final String LISTENER = THUNKIFY + ".Listener";
  public static final String ADAPTER = THUNKIFY + ".Adapter";
  public static final String SHAPE = THUNKIFY + ".Shape";
  public static final String SHAPES = SHAPE + ".List";
  public static final String CALLBACK = PACKAGE + ".Callback";
  public static final String EVENTS_PACKAGE = PACKAGE + ".events";
  public static final String EMITTER = EVENTS_PACKAGE + ".Emitter";
  public static final ClassName WIRING = ClassName.get(PACKAGE + ".wiring", "Wiring");
  public static final ClassName OUTCOMES = WIRING.peerClass("Outcomes");
  public static final ClassName DEEP = WIRING.peerClass("Deep");
  public static final ClassName FORWARDER = WIRING.peerClass("Forwarder");
  public static final String GENERATED = PACKAGE + ".Generated";
  public static final String CHECK_RETURN_VALUE = PACKAGE + ".CheckReturnValue";

  public static final Set<String> ANNOTATIONS =
      Set.of(
          THUNKIFY,
          THUNKIFY_LIST,
          SKIP,
          COMPLETION,
          LISTENER,
          ADAPTER,
          SHAPE,
          SHAPES,
          GENERATED,
          CHECK_RETURN_VALUE);

  private RuntimeNames() {}
}
