package dev.thunkify.processor.advice;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.DeclaredShape;
import dev.thunkify.processor.types.CallbackTypes;
import dev.thunkify.processor.types.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;

/**
 * A {@code @Thunkify.Shape} line for the user to paste, and what the user must check first.
 *
 * @param type the callback type
 * @param context the member that drops a context parameter, or the empty string
 */
record ShapeProposal(Job job, Type.Declared type, Roles roles, String context) {
  static Optional<ShapeProposal> of(Job job, NearMiss miss, FormKind kind, boolean isFixed) {
    Candidate candidate = miss.candidate();
    return DeclaredShape.implementable(candidate, (Type.Declared) candidate.type())
        .filter(type -> !candidate.site().hierarchy().inherits(type, RuntimeNames.CALLBACK))
        .filter(type -> needsNoAnswer(Subject.read(type.element(), job.site())))
        .flatMap(type -> Roles.guess(candidate, type, kind, isFixed))
        .map(
            roles ->
                new ShapeProposal(job, miss.type().erasure(), roles, context(candidate, roles)));
  }

  /**
   * A shape names the generic type, so a result that only the parameter makes void rules it out.
   */
  private static boolean needsNoAnswer(Subject generic) {
    return generic.methods().stream()
        .filter(method -> CallbackTypes.isRequired(method.element()))
        .allMatch(method -> NoValue.is(method.returnType()));
  }

  /** An {@code Object} beside the callback that the callback is given too is a context. */
  private static String context(Candidate candidate, Roles roles) {
    List<Type> types = candidate.method().parameterTypes();
    Predicate<Type> isObject = type -> type.is("java.lang.Object");
    if (!roles.giving().stream().allMatch(m -> m.parameterTypes().stream().anyMatch(isObject))) {
      return "";
    }
    int index = candidate.index();
    if (index + 1 < types.size() && isObject.test(types.get(index + 1))) {
      return "AFTER";
    }
    return index > 0 && isObject.test(types.get(index - 1)) ? "BEFORE" : "";
  }

  /**
   * The annotation.
   *
   * @param methods the API's methods to limit it to, if any
   */
  String line(List<String> methods) {
    List<String> members = new ArrayList<>();
    members.add("of = " + SourceNames.of(type, job) + ".class");
    add(members, roles.kind() == FormKind.THUNK ? "success" : "item", names(roles.giving()));
    add(members, "end", names(roles.end()));
    add(members, "failure", names(roles.failure()));
    add(members, "error", roles.error().isEmpty() ? List.of() : List.of(roles.error()));
    if (!context.isEmpty()) {
      members.add("context = Thunkify.Context." + context);
    }
    add(members, "methods", methods);
    return "@Thunkify.Shape(" + String.join(", ", members) + ")";
  }

  /** What the line takes for granted, as clauses that follow "Check that". */
  String assumptions() {
    List<Why> all = new ArrayList<>();
    List<Method> last =
        new ArrayList<>(roles.kind() == FormKind.THUNK ? roles.giving() : roles.end());
    last.addAll(roles.failure());
    if (roles.kind() == FormKind.THUNK) {
      all.add(Reason.ASSUMES_ONCE.with(list(last, " or ")));
    } else {
      all.add(
          last.isEmpty()
              ? Reason.ASSUMES_NO_END.with()
              : Reason.ASSUMES_LAST.with(list(last, " or ")));
    }
    roles.failure().stream()
        .filter(method -> roles.giving().contains(method) || roles.end().contains(method))
        .forEach(method -> all.add(Reason.ASSUMES_ERROR_FIRST.with(method.name())));
    if (!roles.error().isEmpty()) {
      all.add(Reason.ASSUMES_GETTER.with(roles.error()));
    } else if (roles.failure().isEmpty() && !last.isEmpty()) {
      all.add(Reason.ASSUMES_NO_FAILURE.with());
    }
    if (!roles.ignored().isEmpty()) {
      all.add(Reason.ASSUMES_IGNORED.with(list(roles.ignored(), " and ")));
    }
    return all.stream().map(Why::text).collect(Collectors.joining(", and that "));
  }

  private static String list(List<Method> methods, String separator) {
    return methods.stream().map(Method::name).distinct().collect(Collectors.joining(separator));
  }

  /** A bare name is enough where all the overloads have the same role. */
  private List<String> names(List<Method> methods) {
    Subject generic = Subject.read(type.element(), job.site());
    Set<ExecutableElement> chosen =
        methods.stream().map(Method::element).collect(Collectors.toSet());
    return generic.methods().stream()
        .filter(method -> chosen.contains(method.element()))
        .map(
            method -> {
              List<Method> overloads = generic.overloads(method.name());
              return overloads.stream().allMatch(other -> chosen.contains(other.element()))
                  ? method.name()
                  : MethodNames.of(method, overloads);
            })
        .distinct()
        .sorted()
        .toList();
  }

  private static void add(List<String> members, String member, List<String> names) {
    if (!names.isEmpty()) {
      members.add(member + " = " + SourceNames.strings(names));
    }
  }
}
