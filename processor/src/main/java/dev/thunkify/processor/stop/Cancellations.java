package dev.thunkify.processor.stop;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Delivery;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.ShapeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the calls that stop what the forms of one wrapper start: a method of the returned handle, a
 * twin, and the method that {@code cancel} names.
 */
public final class Cancellations {
  private final Job job;
  private final NamedStop named;
  private final Map<Type, Optional<Cancellation>> handles = new HashMap<>();

  /** Makes the finder, and reports if {@code cancel} names a method that does not exist. */
  public Cancellations(Job job) {
    this.job = job;
    this.named = new NamedStop(job);
  }

  /** The calls, in the order in which the form makes them. */
  public List<Cancellation> of(Finding finding) {
    StartedCall call = StartedCall.of(finding);
    List<Cancellation> chosen = chosen(finding, call);
    List<Cancellation> all = new ArrayList<>();
    // A method that uses the returned handle replaces the one that the handle seems to offer.
    if (chosen.stream().noneMatch(Cancellation::usesReturnedValue)) {
      ofHandle(finding, call).ifPresent(all::add);
    }
    if (finding.is(ShapeKind.FUTURE_LISTENER)
        && chosen.stream().noneMatch(stop -> stop.method().name().equals("cancel"))) {
      Handles.cancelOfFuture(job.subject().type(), job.site()).ifPresent(all::add);
    }
    all.addAll(chosen);
    return all;
  }

  /**
   * The calls to which a form passes its callback, its handle or its arguments, or that the user
   * has named on a handle.
   */
  public List<Cancellation> ofThisCall(Finding finding) {
    return finding.kind() == FormKind.THUNK && job.request().cancel().isEmpty()
        ? List.of()
        : chosen(finding, StartedCall.of(finding)).stream()
            .filter(stop -> stop.onHandle() || !stop.isPlain())
            .toList();
  }

  /** Whether {@code cancel} names this method, and a form would pass it something. */
  public boolean isNamed(Method method) {
    return named.names(method);
  }

  /** Reports a name in {@code cancel} that serves no form. */
  public void checkUsed() {
    named.checkUsed();
  }

  /** The twin and the named method. A named method that picks out this very call needs no twin. */
  private List<Cancellation> chosen(Finding finding, StartedCall call) {
    Optional<Cancellation> stop = named.of(call);
    boolean needsTwin =
        finding.kind() == FormKind.EVENTS
            && !finding.unsubscribesItself()
            && stop.filter(each -> each.onHandle() || !each.isPlain()).isEmpty();
    return Stream.concat(needsTwin ? Twins.of(call).stream() : Stream.empty(), stop.stream())
        .toList();
  }

  private Optional<Cancellation> ofHandle(Finding finding, StartedCall call) {
    Method method = call.method();
    if (!(method.returnType().erasure() instanceof Type.Declared returned)
        || ReturnedValues.isChaining(method, job.subject(), job.site())) {
      return Optional.empty();
    }
    Optional<Cancellation> stop =
        finding.kind() == FormKind.EVENTS
            ? Handles.stopOf(returned, job.site()).or(() -> Handles.removalOf(returned, job.site()))
            : handles.computeIfAbsent(returned, type -> Handles.cancelOf(type, job.site()));
    // A generated listener that is handed back cannot stop anything with a generated method.
    return stop.filter(
        each ->
            !finding.returnsItsCallback()
                || finding.match().reactions().stream()
                    .noneMatch(
                        reaction ->
                            reaction.method().signature().equals(each.method().signature())));
  }

  /** The kind of a form with these stops. Says so if nothing unsubscribes from an events form. */
  public Delivery delivery(Finding finding, List<Cancellation> stops) {
    if (finding.kind() == FormKind.THUNK) {
      return new Delivery.Once();
    }
    Match match = finding.match();
    Method method = finding.method();
    // Such a future tells of the subscribing, and cancelling it does not reach the library.
    boolean returnsStage = ReturnedValues.isStage(method.returnType(), job.site());
    if (stops.stream().allMatch(stop -> stop.onHandle() && returnsStage)
        && !finding.unsubscribesItself()
        && !finding.is(ShapeKind.OWN_EMITTER)
        && match.reactions().stream().allMatch(reaction -> reaction.handle() == null)) {
      job.report().at(method.element(), Message.NOTHING_UNSUBSCRIBES, job.describe(method));
    }
    return new Delivery.Many(
        !match.isByHand()
            && StartedCall.of(finding).returned().isPresent()
            && stops.stream().anyMatch(Cancellation::usesReturnedValue)
            && Handles.hasDemand(method.returnType(), job.site())
            && match.reactions().stream().noneMatch(Reaction::hasDemand));
  }
}
