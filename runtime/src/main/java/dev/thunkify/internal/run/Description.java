package dev.thunkify.internal.run;

import dev.thunkify.Thunk;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The text of a thunk, much as its source was written, and short however large the thunk is. */
public final class Description {
  private static final int MAX_STEPS = 6;
  private static final int MAX_MEMBERS = 3;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_NAME = 80;
  private static final int MAX_LENGTH = 300;

  private final StringBuilder text = new StringBuilder();
  private int depth;

  private Description() {}

  static String of(Thunk<?> thunk) {
    Description description = new Description();
    description.add(thunk);
    return cut(description.text.toString(), MAX_LENGTH);
  }

  /** Gives a text that is no longer than a name. */
  public static String brief(Thunk<?> thunk) {
    return shorten(of(thunk));
  }

  public void add(String words) {
    text.append(words);
  }

  /** Writes the head of a chain, and its last steps. */
  public void add(Thunk<?> thunk) {
    Deque<AbstractThunk<?>> steps = new ArrayDeque<>();
    long left = 0;
    AbstractThunk<?> head = AbstractThunk.of(thunk);
    for (Thunk<?> source = head.source(); source != null; source = head.source()) {
      if (steps.size() < MAX_STEPS) {
        steps.addFirst(head);
      } else {
        left++;
      }
      head = AbstractThunk.of(source);
    }
    head.describe(this);
    add(left == 0 ? "" : ".(" + left + " more)");
    for (AbstractThunk<?> step : steps) {
      add(".");
      step.describe(this);
    }
  }

  /** Writes a call that takes thunks. */
  public void add(String method, List<? extends Thunk<?>> members) {
    int shown = ++depth > MAX_DEPTH ? 0 : Math.min(members.size(), MAX_MEMBERS);
    add(method + "(");
    for (int i = 0; i < shown; i++) {
      add(i == 0 ? "" : ", ");
      add(members.get(i));
    }
    int left = members.size() - shown;
    add(left == 0 ? ")" : shown == 0 ? "...)" : " and " + left + " more)");
    depth--;
  }

  /** Names an object's class, or the class that a lambda was written in. */
  public static String placeOf(Object code) {
    String name = code.getClass().getName();
    int lambda = name.indexOf("$$Lambda");
    String type = lambda < 0 ? name : name.substring(0, lambda);
    return shorten(type.substring(type.lastIndexOf('.') + 1));
  }

  public static String of(Duration time) {
    return time.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
  }

  static String shorten(String name) {
    return cut(name, MAX_NAME);
  }

  private static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - "...".length()) + "...";
  }
}
