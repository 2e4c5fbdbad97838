package dev.thunkify.processor.plugin;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What a method's declaration tells of where its result comes from. */
final class Methods {
  private final JavacTask task;
  private final Trees trees;
  private final Elements elements;
  private final LazyTypes lazy;

  Methods(JavacTask task, LazyTypes lazy) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.elements = task.getElements();
    this.lazy = lazy;
  }

  /** The type that a call, a {@code new} or a method reference gives, and null for all else. */
  @Nullable TypeMirror resultOf(TreePath value) {
    Tree tree = value.getLeaf();
    if (tree instanceof MethodInvocationTree || tree instanceof NewClassTree) {
      return trees.getTypeMirror(value);
    }
    if (!(tree instanceof MemberReferenceTree reference
        && trees.getElement(value) instanceof ExecutableElement method)) {
      return null;
    }
    TypeMirror qualifier =
        trees.getTypeMirror(new TreePath(value, reference.getQualifierExpression()));
    if (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      return qualifier;
    }
    // As in supplier::get, whose result the qualifier's type arguments decide.
    if (method.getReturnType() instanceof TypeVariable variable
        && variable.asElement().getEnclosingElement() instanceof TypeElement
        && qualifier instanceof DeclaredType owner
        && !owner.getTypeArguments().isEmpty()) {
      return task.getTypes().asMemberOf(owner, variable.asElement());
    }
    return method.getReturnType();
  }

  /** Whether a thunk that the method gives is taken to be new, and not yet running. */
  boolean makesItsResult(ExecutableElement method) {
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return true;
    }
    if (IntendedDrops.isAnnotated(method, "CanIgnoreReturnValue")) {
      return false;
    }
    TypeElement owner = ownerOf(method);
    TypeMirror result = method.getReturnType();
    if (result instanceof TypeVariable) {
      // Map.put and requireNonNull only hand on a thunk. Supplier.get makes one.
      return method.getModifiers().contains(Modifier.ABSTRACT)
          && elements.isFunctionalInterface(owner);
    }
    boolean mayReturnThis =
        !method.getModifiers().contains(Modifier.STATIC)
            && !lazy.isOfTheRuntime(result)
            && result instanceof DeclaredType declared
            && declared.asElement().equals(owner);
    return !mayReturnThis;
  }

  /** Whether the function of a functional interface is void. */
  boolean returnsNothing(@Nullable TypeMirror target) {
    if (target instanceof IntersectionType intersection) {
      return intersection.getBounds().stream().anyMatch(this::returnsNothing);
    }
    return target instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type
        && abstractMethodsOf(type).anyMatch(m -> m.getReturnType().getKind() == TypeKind.VOID);
  }

  /** Leaves out those that a subinterface has given a body. */
  private Stream<ExecutableElement> abstractMethodsOf(TypeElement type) {
    List<ExecutableElement> all = ElementFilter.methodsIn(elements.getAllMembers(type));
    return all.stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(method -> all.stream().noneMatch(other -> elements.overrides(other, method, type)));
  }

  static boolean awaits(ExecutableElement method) {
    return nameOf(method).matches("dev\\.thunkify\\.(Thunk\\.(await|join)|Co\\.await)");
  }

  static boolean starts(ExecutableElement method) {
    return nameOf(method).matches("dev\\.thunkify\\.(Thunk\\.start|Co\\.fork)");
  }

  static boolean opens(ExecutableElement method) {
    return nameOf(method).equals("dev.thunkify.events.Events.open");
  }

  /** As {@code submit}, {@code thenApply} and {@code Optional.map} do, and keep it nowhere else. */
  static boolean wrapsWhatItsFunctionGives(ExecutableElement method) {
    return nameOf(method).startsWith("java.util.")
        && method.getReturnType() instanceof DeclaredType result
        && result.getTypeArguments().size() == 1
        && result.getTypeArguments().get(0) instanceof TypeVariable variable
        && method.getTypeParameters().contains(variable.asElement());
  }

  static boolean waitsForAFuture(ExecutableElement method) {
    return nameOf(method).matches("java\\.util\\.concurrent\\.\\w+\\.(get|join)");
  }

  /** The name of the method that a call or a statement calls, or an empty string. */
  static String nameCalledBy(@Nullable Tree tree) {
    Tree expression = tree instanceof ExpressionStatementTree s ? s.getExpression() : tree;
    if (!(expression instanceof MethodInvocationTree call)) {
      return "";
    }
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : call.getMethodSelect().toString();
  }

  /** Names a method or a constructor for a message. */
  static String describe(ExecutableElement method) {
    Name owner = ownerOf(method).getSimpleName();
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return owner.isEmpty() ? "an anonymous class" : "new " + owner;
    }
    return (owner.isEmpty() ? "" : owner + ".") + method.getSimpleName();
  }

  static String nameOf(ExecutableElement method) {
    return ownerOf(method).getQualifiedName() + "." + method.getSimpleName();
  }

  static TypeElement ownerOf(ExecutableElement method) {
    return (TypeElement) requireNonNull(method.getEnclosingElement());
  }
}
