package dev.thunkify.processor.deep;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Discard;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.types.ParameterNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives an {@code onDiscard} to each form whose result has the method that {@code discard} names.
 */
public final class DiscardReader {
  private final Job job;
  private final WrapperIndex index;
  private final String name;

  public DiscardReader(Job job, WrapperIndex index) {
    this.job = job;
    this.index = index;
    this.name = job.request().discard();
  }

  public Contents read(Contents contents) {
    List<Wrapper.DualMethod> methods =
        contents.methods().stream()
            .map(each -> new Wrapper.DualMethod(each.callbackForm(), releasing(each.thunkForm())))
            .toList();
    if (methods.stream().allMatch(method -> method.thunkForm().discard() == null)) {
      List<String> others =
          methods.stream().flatMap(each -> releasesOf(each.thunkForm())).map(Method::name).toList();
      job.report()
          .atMember(
              job.request().mirror(),
              "discard",
              Message.UNKNOWN_DISCARD,
              name,
              job.request().name().simpleName(),
              Message.suggestion(Words.nearest(name, others)));
    }
    return new Contents(contents.forwarded(), methods, contents.records(), contents.depth());
  }

  private ThunkForm releasing(ThunkForm form) {
    Method release = releaseOf(form, name).orElse(null);
    if (release == null) {
      return form;
    }
    Optional<Request> wrapper =
        form.conversions().wrapper() == null
            ? index.named(form.result())
            : index.wrapperOf(job, form.result());
    Discard discard =
        new Discard(
            release.name(),
            wrapper.filter(Request::isView).isPresent(),
            release.returnType().is(FormKind.THUNK.type().canonicalName()));
    Header header =
        form.header()
            .withParagraph(
                form.kind() == FormKind.THUNK
                    ? "A result that nobody receives, such as one that comes after a timeout,"
                    : "An item that nobody receives, such as one that is left in the buffer,",
                "\nis released with {@code " + release.name() + "()}.",
                " An action that you give to {@code onDiscard} runs as well,\n",
                "and should not release it again.")
            .suppressing(job.headers().lint().ofCall(release, form.header().annotations()));
    return form.handingOut(header, form.result(), form.conversions(), discard);
  }

  /** The method of this name that releases a form's result. */
  Optional<Method> releaseOf(ThunkForm form, String wanted) {
    return releasesOf(form).filter(method -> MethodNames.matches(wanted, method)).findFirst();
  }

  /** The methods of a form's result that could release it. */
  private Stream<Method> releasesOf(ThunkForm form) {
    List<TypeParameter> variables = new ArrayList<>(form.target().typeParameters());
    variables.addAll(job.subject().typeParameters());
    return classesOf(form.result(), variables)
        .flatMap(type -> job.site().members().of(type).stream())
        .filter(method -> method.parameters().isEmpty() && !method.isStatic())
        .filter(method -> job.site().visibility().canUse(method.element()))
        .filter(method -> ParameterNames.isUsable(method.name()))
        .filter(method -> !method.returnType().is(FormKind.EVENTS.type().canonicalName()));
  }

  /** The types whose methods a value of this type has. */
  private Stream<Type.Declared> classesOf(Type type, List<TypeParameter> variables) {
    if (type instanceof Type.Declared declared) {
      return Stream.of(declared);
    } else if (type instanceof Type.Variable variable) {
      return variables.stream()
          .filter(declared -> declared.name().equals(variable.name()))
          .limit(1)
          .flatMap(declared -> declared.bounds().stream())
          .flatMap(bound -> classesOf(bound, variables));
    }
    return index.named(type).stream().map(wrapper -> Type.Declared.of(wrapper.subject()));
  }
}
