package dev.thunkify.processor.find;

import static java.util.Objects.requireNonNull;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.ShapeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Joins the adapters that serve the parameters of one method. They all get the same callback. */
final class AdapterJoin implements Description {
  private record Fault(Adapter adapter, Message message, List<String> details) {}

  private final Job job;
  private final List<AdapterChoice.Choice> choices;
  private final AdapterChoice.Choice leader;
  private final Method method;
  private final Map<Integer, Argument> arguments = new HashMap<>();
  private final StringBuilder suffix = new StringBuilder();
  private final List<Fault> faults = new ArrayList<>();

  AdapterJoin(Job job, List<AdapterChoice.Choice> choices) {
    this.job = job;
    this.choices = choices;
    this.leader =
        choices.stream()
            .filter(choice -> !choice.adapter().takesAnyResult())
            .findFirst()
            .orElse(choices.get(0));
    this.method = leader.candidate().method();
    choices.forEach(choice -> arguments.putAll(choice.match().arguments()));
    choices.forEach(this::add);
    choices.forEach(this::checkSources);
  }

  Match match() {
    Priority lowest = Collections.max(choices.stream().map(c -> c.match().priority()).toList());
    return new Match(
        ShapeKind.ADAPTED, arguments, resultOf(leader), Map.of(), suffix.toString(), lowest);
  }

  @Override
  public Why why() {
    return Reason.ADAPTED.with(
        choices.stream()
            .map(choice -> choice.adapter().describe())
            .collect(Collectors.joining(" with ")));
  }

  @Override
  public boolean unsubscribes() {
    return choices.stream().anyMatch(choice -> choice.adapter().unsubscribes());
  }

  @Override
  public void reportFaults(Job reporting) {
    for (Fault fault : faults) {
      List<String> details = new ArrayList<>(List.of(fault.adapter().describe()));
      details.addAll(fault.details());
      reporting.report().at(fault.adapter().method().element(), fault.message(), details.toArray());
    }
  }

  private void add(AdapterChoice.Choice choice) {
    Adapter adapter = choice.adapter();
    if (adapter.context() != 0) {
      addContext(adapter, choice.candidate().index() + adapter.context());
    }
    if (!suffix.toString().equals(adapter.suffix())) {
      suffix.append(adapter.suffix());
    }
    if (!adapter.takesAnyResult() && !resultOf(choice).sameAs(resultOf(leader))) {
      fault(
          adapter,
          Message.ADAPTER_RESULTS,
          job.describe(method),
          leader.adapter().describe(),
          resultOf(leader).describe());
    }
  }

  private static Type resultOf(AdapterChoice.Choice choice) {
    return requireNonNull(choice.match().result());
  }

  private void addContext(Adapter adapter, int index) {
    if (index < 0
        || index == method.parameters().size()
        || method.parameterType(index) instanceof Type.Primitive
        || arguments.get(index) instanceof Argument.Adapted) {
      String side = adapter.context() < 0 ? "before" : "after";
      fault(adapter, Message.ADAPTER_CONTEXT, side, job.describe(method));
    } else {
      arguments.put(index, new Argument.Null(method.parameterType(index)));
    }
  }

  /** What another adapter supplies is no argument of the form. */
  private void checkSources(AdapterChoice.Choice choice) {
    if (arguments.get(choice.candidate().index()) instanceof Argument.Adapted adapted) {
      for (int source : adapted.sources()) {
        if (arguments.containsKey(source)) {
          String type = method.parameterType(source).describe();
          fault(choice.adapter(), Message.ADAPTER_UNBOUND, type, job.describe(method));
        }
      }
    }
  }

  private void fault(Adapter adapter, Message message, String... details) {
    faults.add(new Fault(adapter, message, List.of(details)));
  }
}
