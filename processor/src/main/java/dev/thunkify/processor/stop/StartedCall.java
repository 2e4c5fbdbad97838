package dev.thunkify.processor.stop;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.types.Bindings;
import dev.thunkify.processor.types.Hierarchy;
import dev.thunkify.processor.types.ParameterNames;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values that a form has in hand once it has called its method.
 *
 * @param method the method, less the type variables that the form fixes
 * @param callbacks the positions of the callbacks
 * @param passed the positions of the arguments that the form's caller gives
 */
record StartedCall(Job job, Method method, List<Integer> callbacks, List<Integer> passed) {
  static StartedCall of(Finding finding) {
    Match match = finding.match();
    Method method = finding.method().substitute(match.fixed());
    List<Integer> passed =
        IntStream.range(0, method.parameters().size())
            .filter(i -> !match.arguments().containsKey(i))
            .boxed()
            .toList();
    return new StartedCall(finding.job(), method, match.callbacks(), passed);
  }

  /** A call of which only the listener is known. */
  static StartedCall of(Job job, Candidate listener) {
    Method method = listener.method();
    List<Integer> passed =
        IntStream.range(0, method.parameters().size())
            .filter(i -> i != listener.index())
            .boxed()
            .toList();
    return new StartedCall(job, method, List.of(listener.index()), passed);
  }

  /** The type of what the call returned, unless that is nothing, a flag, or the wrapped object. */
  Optional<Type> returned() {
    Type type = method.returnType();
    return NoValue.is(type)
            || type.describe().equals("boolean")
            || (!type.is("java.lang.Object")
                && ReturnedValues.isChaining(method, job.subject(), job.site()))
        ? Optional.empty()
        : Optional.of(type);
  }

  Type typeOf(int source) {
    return source == Cancellation.Input.RETURNED
        ? method.returnType()
        : method.parameterType(source);
  }

  /** Whether the wrapper can call a method of the wrapped type from this form. */
  boolean canCall(Method other) {
    return (other.isStatic() || !method.isStatic())
        && ParameterNames.isUsable(other.name())
        && job.site().visibility().canUse(other.element());
  }

  /** Whether a value can be passed for a parameter of another method. */
  boolean fits(int source, Method other, Type wanted) {
    Site site = job.site();
    Type given = typeOf(source);
    if (wanted instanceof Type.Primitive) {
      return site.types().boxed(given).sameAs(site.types().boxed(wanted));
    }
    given = site.types().boxed(given);
    Hierarchy hierarchy = site.hierarchy();
    List<TypeParameter> scope = new ArrayList<>(method.typeParameters());
    scope.addAll(job.subject().typeParameters());
    if (!isGeneric(wanted, other)) {
      return hierarchy.isSubtype(given, wanted, scope);
    }
    if (wanted instanceof Type.Declared parent && given instanceof Type.Declared declared) {
      given = hierarchy.supertypes(declared).getOrDefault(parent.element(), declared);
    }
    Map<String, Type> values = new HashMap<>();
    Bindings.bind(wanted, given, values);
    Bindings bindings = new Bindings(hierarchy, other.typeParameters(), scope);
    bindings.bindBounds(values);
    boolean hasTheClass =
        given.erasure().equals(wanted.erasure())
            || hierarchy.isSubtype(given, wanted.substitute(bindings.withDefaults(values)), scope);
    return hasTheClass && bindings.allows(values);
  }

  /** Whether a parameter's type mentions a variable of its own method. */
  static boolean isGeneric(Type wanted, Method method) {
    return method.typeParameters().stream().anyMatch(each -> wanted.mentions(each.name()));
  }
}
