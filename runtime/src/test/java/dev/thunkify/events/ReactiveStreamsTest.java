package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;
import org.reactivestreams.tck.flow.FlowSubscriberBlackboxVerification;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/**
 * The Reactive Streams TCK. Its TestNG methods are called from here, so that the build needs one
 * test engine and a rule that the TCK skips is a failure. Those named "untested" are empty.
 */
class ReactiveStreamsTest {
  /** Waiting for a signal ends when it comes, so this can be long enough for a busy machine. */
  private static final long SIGNAL_MILLIS = 20_000;

  /** Waiting in vain takes the whole time, and a short wait cannot fail a test wrongly. */
  private static final long SILENCE_MILLIS = 20;

  private static final long COLLECTION_MILLIS = 300;

  private static TestEnvironment environment() {
    return new TestEnvironment(SIGNAL_MILLIS, SILENCE_MILLIS, SILENCE_MILLIS);
  }

  /** The TCK's view of {@code toPublisher}. */
  public static final class OfPublisher extends FlowPublisherVerification<Long> {
    OfPublisher() {
      super(environment(), COLLECTION_MILLIS);
    }

    @Override
    public Flow.Publisher<Long> createFlowPublisher(long elements) {
      Source<Long> source =
          emitter -> {
            AtomicLong next = new AtomicLong();
            emitter.onDemand(
                count -> {
                  for (long i = 0; i < count && next.get() < elements; i++) {
                    emitter.emit(next.getAndIncrement());
                  }
                  if (next.get() == elements) {
                    emitter.end();
                  }
                });
          };
      return Events.create(source).toPublisher();
    }

    @Override
    public Flow.Publisher<Long> createFailedFlowPublisher() {
      return Events.<Long>create(emitter -> emitter.fail(new IOException())).toPublisher();
    }
  }

  /** The TCK's view of the subscriber behind {@code from}. */
  public static final class OfSubscriber extends FlowSubscriberBlackboxVerification<Long> {
    OfSubscriber() {
      super(environment());
    }

    @Override
    public Flow.Subscriber<Long> createFlowSubscriber() {
      AtomicReference<Flow.Subscriber<? super Long>> given = new AtomicReference<>();
      Cursor<Long> unused = Events.<Long>from(given::set).open();
      @SuppressWarnings("unchecked")
      Flow.Subscriber<Long> subscriber = (Flow.Subscriber<Long>) given.get();
      return subscriber;
    }

    @Override
    public Long createElement(int element) {
      return (long) element;
    }
  }

  @TestFactory
  List<DynamicTest> toPublisher() {
    return rules(OfPublisher::new, 31);
  }

  @TestFactory
  List<DynamicTest> from() {
    return rules(OfSubscriber::new, 11);
  }

  private static List<DynamicTest> rules(Supplier<Object> verification, int count) {
    List<DynamicTest> rules =
        Arrays.stream(verification.get().getClass().getMethods())
            .filter(rule -> rule.isAnnotationPresent(Test.class))
            .filter(rule -> !rule.getName().startsWith("untested_"))
            .sorted(Comparator.comparing(Method::getName))
            .map(rule -> dynamicTest(rule.getName(), () -> verify(verification.get(), rule)))
            .toList();
    assertThat(rules).hasSize(count);
    return rules;
  }

  private static void verify(Object verification, Method rule) throws Throwable {
    try {
      callAll(verification, BeforeClass.class);
      callAll(verification, BeforeMethod.class);
      rule.invoke(verification);
    } catch (InvocationTargetException failed) {
      throw new AssertionError(rule.getName(), failed.getCause());
    } finally {
      callAll(verification, AfterClass.class);
    }
  }

  private static void callAll(Object verification, Class<? extends Annotation> mark)
      throws ReflectiveOperationException {
    for (Method method : verification.getClass().getMethods()) {
      if (method.isAnnotationPresent(mark)) {
        method.invoke(verification);
      }
    }
  }
}
