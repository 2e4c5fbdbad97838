package dev.thunkify.internal.failure;

import java.util.ArrayList;
import java.util.List;

/**
 * What the runtime writes into a printed trace. Each note is a plain {@code Throwable}, so a JVM
 * that lacks the runtime can deserialize the failure that carries it.
 */
public final class TraceNotes {
  private static final String AWAITED = "The failure was awaited here";
  private static final int MAX_AWAITED = 8;
  private static final int MAX_TEXT = 1000;

  /** The runtime's root package, which shading may have renamed. */
  private static final String ROOT =
      TraceNotes.class.getName().replace("internal.failure.TraceNotes", "");

  /** The classes under that root through which a user's line waits. */
  private static final List<String> WAITING =
      List.of("Thunk", "Co", "Outcome$Failure", "generator.Generator");

  private TraceNotes() {}

  /** Adds the caller's stack to the failure's printed trace. */
  public static void markAwaited(Throwable error) {
    Throwable note = new Throwable(AWAITED);
    note.setStackTrace(usersFrames(note));
    synchronized (error) {
      int marks = 0;
      for (Throwable suppressed : error.getSuppressed()) {
        // An exception in a constant is awaited again and again. Its last mark is the latest.
        if (isAwaitedMark(suppressed) && ++marks == MAX_AWAITED) {
          suppressed.setStackTrace(note.getStackTrace());
          return;
        }
      }
      error.addSuppressed(note);
    }
  }

  public static boolean isAwaitedMark(Throwable error) {
    return error.getClass() == Throwable.class && AWAITED.equals(error.getMessage());
  }

  /** Shows where a body was when its cancellation reached it as {@code signal}. */
  public static Throwable waiting(Throwable signal) {
    return note("A cancelled coroutine was waiting here", usersFrames(signal));
  }

  /** Shows where a thread is that keeps a virtual clock from moving. */
  public static Throwable running(Thread thread) {
    return note(
        "The thread " + thread.getName() + " kept the clock from moving here",
        thread.getStackTrace());
  }

  /** Prints as a failure does that cannot be attached itself. */
  static Throwable standIn(Throwable error) {
    String text = error.toString();
    return note(
        "Also failed: " + text.substring(0, Math.min(text.length(), MAX_TEXT)),
        error.getStackTrace());
  }

  static Throwable omitted(long count) {
    return note("And " + count + " more failures", new StackTraceElement[0]);
  }

  private static Throwable note(String text, StackTraceElement[] frames) {
    Throwable note = new Throwable(text);
    note.setStackTrace(frames);
    return note;
  }

  private static StackTraceElement[] usersFrames(Throwable error) {
    List<StackTraceElement> frames = new ArrayList<>();
    for (StackTraceElement frame : error.getStackTrace()) {
      String type = frame.getClassName();
      if (!type.startsWith(ROOT)
          || !(type.startsWith("internal.", ROOT.length())
              || WAITING.contains(type.substring(ROOT.length())))) {
        frames.add(frame);
      }
    }
    return frames.toArray(new StackTraceElement[0]);
  }
}
