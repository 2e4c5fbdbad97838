package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the name of a method or type says about it. Names of parameters say nothing. */
public final class Vocabulary {
  private static final Set<String> FAILURE =
      words(
          "fail failed failure failures error errors exception exceptions exceptionally throwable"
              + " thrown fault caught uncaught reject rejected");
  private static final Set<String> COMPLETION =
      words(
          "success succeed succeeded successful complete completed completion done finish finished"
              + " result response reply resolve resolved");
  private static final Set<String> EVENT =
      words(
          "next event events message data chunk progress change changed update updated tick emit"
              + " log trace debug info warn warning");
  private static final Set<String> LISTENER =
      words("callback callbacks listener listeners handler observer hook");
  private static final Set<String> SUBSCRIBER = words("subscriber watcher");
  private static final Set<String> STREAM = words("subscribe observe each");
  private static final Set<String> REGISTERING = words("set add register on when");
  private static final Set<String> UNREGISTERING = words("unregister deregister unsubscribe");
  private static final Set<String> ONLY_SUCCESS = words("success succeed succeeded successful");
  private static final Set<String> EITHER_OUTCOME =
      words("complete completed completion done finish finished");
  private static final Set<String> RUNNING =
      words("run execute submit schedule try safe safely invoke call wrap guard");
  private static final Set<String> FILLER = words("on handle operation request call");

  private static final Set<String> END =
      words(
          "complete completed completion done finish finished end ended close closed eof terminate terminated");
  private static final Set<String> START =
      words("start started open opened subscribe subscribed begin connect connected");
  private static final Set<String> CANCELLED = words("cancel canceled cancelled cancellation");
  private static final Set<String> SETBACK =
      words("retry retrying retryable retriable reconnect reconnecting recoverable transient");
  private static final Set<String> WHOLE_STREAM =
      words("on handle of before call stream subscription connection");
  private static final Set<String> ITEM =
      words(
          "item row record line frame packet notification element entry delivery snapshot partial"
              + " each retry attempt");
  private static final Set<String> REPEATING =
      words(
          "watch listen subscribe observe monitor consume each every periodic periodically repeat"
              + " repeatedly partial streaming tail follow walk visit iterate traverse");
  private static final Set<String> KEEPING =
      words("listener listeners handler handlers observer hook watcher");
  private static final Set<String> OTHER_END =
      words("timeout timed abort aborted expired discarded dropped empty skipped");
  private static final Set<String> BAD_NEWS = words("error failure exception timeout");

  private Vocabulary() {}

  public static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  public static boolean says(CharSequence name, Set<String> vocabulary) {
    return Words.of(name).stream().anyMatch(vocabulary::contains);
  }

  /** True of {@code onFailure} and {@code handleException}, but not of {@code onResultOrError}. */
  public static boolean saysFailure(CharSequence name) {
    return says(name, FAILURE) && !Words.of(name).contains("or");
  }

  public static boolean saysCompletion(String name) {
    return says(name, COMPLETION) && !says(name, FAILURE);
  }

  /** True of {@code succeeded} and {@code onComplete}, but not of {@code completeWith}. */
  public static boolean saysSuccess(String name) {
    return saysCompletion(name) && COMPLETION.contains(Words.last(name));
  }

  /** True of {@code onSuccess}, but not of {@code onComplete}, which a failure may reach too. */
  public static boolean saysOnlySuccess(String name) {
    return saysSuccess(name) && says(name, ONLY_SUCCESS);
  }

  /** True of {@code onComplete}, but not of {@code onSuccess} or {@code onResponse}. */
  public static boolean saysEitherOutcome(String name) {
    return says(name, EITHER_OUTCOME) && !says(name, ONLY_SUCCESS);
  }

  /** True of {@code onError} and {@code cancelled}, but not of {@code onRetryError}. */
  public static boolean saysOneThing(String name) {
    return Words.of(name).stream().filter(word -> !FILLER.contains(word)).count() == 1;
  }

  /** True of {@code onCancel} and {@code failed}, but not of {@code cancel}, which is an order. */
  public static boolean saysReport(String name) {
    return Words.first(name).equals("on") || name.endsWith("ed");
  }

  /** Whether a method is named for running a task. */
  public static boolean saysRunning(String name) {
    return says(name, RUNNING);
  }

  /** Whether a method is there to be told of something. */
  public static boolean saysHearing(String name) {
    return Words.first(name).equals("on") || says(name, EVENT);
  }

  /** Whether a type is named like something that hears an outcome. */
  public static boolean saysCallback(String name) {
    return Stream.of(name.split("\\W+", -1))
        .anyMatch(part -> says(part, LISTENER) || says(part, COMPLETION));
  }

  /** Whether a method hears things that come again and again. */
  public static boolean saysEvent(String name) {
    return says(name, EVENT) && !says(name, COMPLETION);
  }

  /** Whether an API method hands over items for as long as they come. */
  public static boolean saysStream(String name) {
    return says(name, STREAM);
  }

  /** True of {@code onCompleted} and {@code onEndOfStream}, but not of {@code onBatchComplete}. */
  public static boolean saysEnd(String name) {
    return saysOfTheStream(name, END);
  }

  /** True of {@code CloseHandler} and {@code onBatchComplete}. */
  public static boolean mentionsAnEnd(String name) {
    return says(name, END);
  }

  /** True of {@code onSubscribe} and {@code beforeStart}, but not of {@code onFileOpened}. */
  public static boolean saysStart(String name) {
    return saysOfTheStream(name, START);
  }

  /** True of {@code onCancelled}, but not of {@code onOrderCancelled}. */
  public static boolean saysStreamCancelled(String name) {
    return saysOfTheStream(name, CANCELLED);
  }

  /** Whether a method hears trouble after which a stream goes on. */
  public static boolean saysSetback(String name) {
    return says(name, SETBACK);
  }

  /** Whether a name has one word of the vocabulary, and others only for the stream as a whole. */
  public static boolean saysOfTheStream(String name, Set<String> vocabulary) {
    List<String> words =
        Words.of(name).stream().filter(word -> !WHOLE_STREAM.contains(word)).toList();
    return words.size() == 1 && vocabulary.contains(words.get(0));
  }

  /** Whether a type is named like something that is called back, unlike a mere function. */
  public static boolean saysListener(String name) {
    return says(name, LISTENER) || says(name, SUBSCRIBER);
  }

  public static boolean saysCancelled(String name) {
    return Words.of(name).stream().anyMatch(word -> word.startsWith("cancel"));
  }

  /** Whether a method that takes nothing but a callback only keeps it for later. */
  public static boolean saysRegistration(String name) {
    String first = Words.first(name);
    return (REGISTERING.contains(first) && !name.equals("setUp"))
        || name.startsWith("doOn")
        || UNREGISTERING.contains(first)
        || LISTENER.contains(Words.last(name));
  }

  /** True of {@code unsubscribe} and {@code deregisterDevice}. */
  public static boolean saysUnregistering(String name) {
    return UNREGISTERING.contains(Words.first(name));
  }

  /** Whether a method takes back a callback, which it will then never call. */
  public static boolean saysRemoval(String name) {
    String first = Words.first(name);
    return (first.equals("remove") || UNREGISTERING.contains(first))
        && LISTENER.contains(Words.last(name));
  }

  /** Whether a method or a type is named for what comes again and again. */
  public static boolean saysItems(String name) {
    return saysEvent(name) || (says(name, ITEM) && !saysCompletion(name));
  }

  /** Whether an API method is named for calling its callback again and again. */
  public static boolean saysSubscribing(String name) {
    String first = Words.first(name);
    return says(name, REPEATING)
        || KEEPING.contains(Words.last(name))
        || first.equals("stream")
        || (first.equals("on") && (name.equals(first) || saysItems(name)));
  }

  /** Whether a callback's method is named for any way in which an operation can end. */
  public static boolean saysAnOutcome(String name) {
    boolean isReport = saysReport(name) || Words.first(name).equals("handle");
    boolean saysAnEnd =
        saysFailure(name)
            || saysCancelled(name)
            || (saysSuccess(name) && !Words.of(name).contains("partial"))
            || says(name, OTHER_END);
    return BAD_NEWS.contains(name) || (isReport && saysAnEnd);
  }

  /** Whether a type is named for hearing one outcome, unlike a listener. */
  public static boolean saysCompletionCallback(String name) {
    return says(name, COMPLETION)
        || Words.of(name).contains("callback")
        || Words.of(name).contains("action");
  }
}
