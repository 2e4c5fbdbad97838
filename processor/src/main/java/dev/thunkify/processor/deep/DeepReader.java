package dev.thunkify.processor.deep;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Conversions;
import dev.thunkify.processor.model.Depth;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.types.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Makes a wrapper deep: what it hands out is wrapped, and what it is given is unwrapped. */
public final class DeepReader {
  private final Job job;
  private final Contents plain;
  private final Function<Method, CallbackForm> declare;
  private final ResultWrappers wrappers;
  private final Inheritance parents;
  private final DiscardReader discards;
  private final UnwrappedParameters unwrapped;

  /** For each method with a form, the positions of the arguments that the form supplies. */
  private final Map<Signature, Set<Integer>> callbacks = new HashMap<>();

  /**
   * Makes the reader.
   *
   * @param plain the members that the wrapper would have without {@code deep}
   * @param declare describes a method that passes its call on, with its documentation
   */
  public DeepReader(
      Job job, WrapperIndex index, Contents plain, Function<Method, CallbackForm> declare) {
    this.job = job;
    this.plain = plain;
    this.declare = declare;
    this.discards = new DiscardReader(job, index);
    this.wrappers = new ResultWrappers(job, index);
    List<ThunkForm> forms = plain.methods().stream().map(Wrapper.DualMethod::thunkForm).toList();
    this.parents = new Inheritance(job, index, wrappers, forms);
    List<Type> results = new ArrayList<>();
    job.subject().methods().stream()
        .filter(method -> job.site().visibility().canUse(method.element()))
        .forEach(method -> results.add(method.returnType()));
    for (ThunkForm form : forms) {
      results.add(form.result());
      callbacks.put(form.target().signature(), supplied(form));
    }
    this.unwrapped = new UnwrappedParameters(job, wrappers, results);
  }

  public Contents read() {
    List<Wrapper.DualMethod> methods = new ArrayList<>();
    for (Wrapper.DualMethod method : plain.methods()) {
      CallbackForm callbackForm =
          method.callbackForm() == null ? null : deepen(method.callbackForm());
      deepen(method.thunkForm())
          .ifPresent(form -> methods.add(new Wrapper.DualMethod(callbackForm, form)));
    }
    noteInheritedResults();

    List<CallbackForm> forwarded = new ArrayList<>(plain.forwarded());
    new GainedMethods(job, wrappers, plain, parents.inherited().keySet())
        .find()
        .forEach(method -> forwarded.add(declare.apply(method)));
    forwarded.replaceAll(this::deepen);
    List<Depth.Covariant> overrides =
        forwarded.stream()
            .filter(form -> job.isInherited(form.method()) && form.conversions().wrapper() != null)
            .map(this::override)
            .toList();
    return new Contents(forwarded, methods, recordsOf(methods), parents.depth(overrides));
  }

  private CallbackForm deepen(CallbackForm form) {
    Method method = form.method();
    Type returned = method.returnType();
    Request other = wrappers.of(returned).orElse(null);
    boolean isNoSubtype = other != null && other.isView() && job.isInherited(method);
    if (other != null && isNoSubtype) {
      noteView(method, other);
    }
    Conversions conversions =
        new Conversions(
            isNoSubtype ? null : wrappers.around(returned).orElse(null),
            unwrapped.of(method, callbacks.getOrDefault(method.signature(), Set.of())));
    return new CallbackForm(
        method, suppressing(form.header(), method, returned, conversions), conversions);
  }

  private void noteView(Method method, Request view) {
    if (!job.request().skip().includes(method)) {
      String name = view.name().simpleName();
      job.report()
          .at(
              method.element(),
              Message.RESULT_HAS_A_VIEW,
              job.describe(method),
              method.returnType().erasure().describe(),
              name,
              name,
              job.nameOf(method),
              job.subject().name());
    }
  }

  private Depth.Covariant override(CallbackForm form) {
    Method method = form.method();
    Header header =
        suppressing(
            declare.apply(method).header(), method, method.returnType(), form.conversions());
    // Java allows no call of a default method that another parent has overridden.
    boolean keepsBody =
        method.has(Modifier.DEFAULT) && !parents.inherited().containsKey(method.signature());
    return new Depth.Covariant(new CallbackForm(method, header, form.conversions()), keepsBody);
  }

  /**
   * The form as the deep wrapper has it, or nothing if the wrapper inherits another in its place.
   */
  private Optional<ThunkForm> deepen(ThunkForm form) {
    InheritedMethod inherited = parents.inherited().get(form.signature());
    Optional<Type.Planned> wrapper;
    Type result = form.result();
    if (inherited == null) {
      wrapper = wrappers.around(result);
    } else {
      ThunkForm override = parents.asOverride(form, inherited).orElse(null);
      if (override == null) {
        note(Message.INHERITED_FORM_DIFFERS, inherited, form.describe());
        return Optional.empty();
      } else if (!overrides(form, inherited)) {
        return Optional.empty();
      }
      result = override.result();
      wrapper = Optional.ofNullable(override.conversions().wrapper());
    }
    Conversions conversions =
        new Conversions(wrapper.orElse(null), unwrapped.of(form.target(), supplied(form)));
    Header header = suppressing(form.header(), form.target(), result, conversions);
    return Optional.of(form.handingOut(header, result, conversions, null));
  }

  /** Whether the wrapper needs its own form, or can leave all to the inherited one. */
  private boolean overrides(ThunkForm form, InheritedMethod inherited) {
    boolean cancels = !job.request().cancel().isEmpty();
    boolean releases = discards.releaseOf(form, job.request().discard()).isPresent();
    if (!cancels && !releases && !parents.isContested(form.signature())) {
      return false;
    }
    Request parent = parents.annotationOf(inherited);
    if (!cancels && !parent.cancel().isEmpty()) {
      note(Message.OVERRIDE_LOSES, inherited, "cancel = \"" + parent.cancel() + "\"");
    }
    if (!releases && discards.releaseOf(form, parent.discard()).isPresent()) {
      note(Message.OVERRIDE_LOSES, inherited, "discard = \"" + parent.discard() + "\"");
    }
    return true;
  }

  private void noteInheritedResults() {
    Stream<InheritedMethod> ofSubject =
        job.subject().methods().stream()
            .filter(method -> Mirrors.has(method.declarer(), RuntimeNames.GENERATED))
            .map(InheritedMethod::of);
    Stream.concat(ofSubject, parents.inherited().values().stream())
        .filter(method -> method.kind() != null && wrappers.of(method.result()).isPresent())
        .forEach(form -> note(Message.INHERITED_RESULT, form, form.result().describe()));
  }

  private void note(Message message, InheritedMethod inherited, String detail) {
    job.report()
        .atMember(
            job.request().mirror(),
            "deep",
            message,
            job.request().name().simpleName(),
            inherited.describe(),
            inherited.declarer().simpleName(),
            detail);
  }

  /** A record is of no use once its forms are inherited, or give the parent's record. */
  private List<ResultRecord> recordsOf(List<Wrapper.DualMethod> methods) {
    Set<Type> lost = resultsOf(plain.methods());
    lost.removeAll(resultsOf(methods));
    return plain.records().stream()
        .filter(record -> !lost.contains(new Type.Planned(record.name(), List.of(), List.of())))
        .toList();
  }

  private static Set<Type> resultsOf(List<Wrapper.DualMethod> methods) {
    return methods.stream()
        .map(method -> method.thunkForm().result().erasure())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Set<Integer> supplied(ThunkForm form) {
    return IntStream.range(0, form.arguments().size())
        .filter(i -> !(form.arguments().get(i) instanceof Argument.Passed))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Adds the warnings that the conversions would bring on, and that no user can mend. */
  private static Header suppressing(
      Header header, Method method, Type result, Conversions conversions) {
    List<String> keys = new ArrayList<>();
    if (conversions.wrapper() != null && result instanceof Type.Declared type && type.isRaw()) {
      keys.add("unchecked");
    }
    // NullAway does not see that null passes through the runtime's generic methods.
    if ((conversions.wrapper() != null
            && (Annotation.saysNullable(result.annotations())
                || Annotation.saysNullable(method.annotations())))
        || conversions.unwrapped().stream()
            .anyMatch(i -> method.parameters().get(i).isNullable())) {
      keys.add("NullAway");
    }
    return header.suppressing(keys);
  }
}
