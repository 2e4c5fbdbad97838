package dev.thunkify.processor.plugin;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.thunkify.processor.plugin.Signatures.Content;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Follows a value from the call that makes it, to see whether anybody reads it.
 *
 * <p>On its way the value is wrapped and unwrapped: by a function that returns it, a future, a
 * thunk, a list. Its <em>depth</em> counts those layers. In {@code co(() -> put(key)).await()}, the
 * thunk of {@code put} has depth 1 in the lambda, depth 1 in the thunk of {@code co}, and depth 0
 * after {@code await}. A call moves it from where a type variable stands in the receiver or a
 * parameter to where that variable stands in the result.
 *
 * <p>The value is unread only if every way ends where Java throws it away. Whatever is not
 * understood, such as a field or a method that {@link Holders} does not know, counts as a reader.
 */
final class UnreadValues {
  private record Visit(Element variable, int depth) {}

  private final Trees trees;
  private final Methods methods;
  private final Set<Tree> reported;

  /** Keeps a chain of variables, each used twice, from costing exponential time. */
  private final Map<Visit, Boolean> visited = new HashMap<>();

  /** Takes the calls that have a message already. A value that passes one needs no second. */
  UnreadValues(Trees trees, Methods methods, Set<Tree> reported) {
    this.trees = trees;
    this.methods = methods;
    this.reported = reported;
  }

  /** Takes a call, a {@code new} or a method reference. */
  boolean includesResultOf(TreePath maker) {
    return maker.getLeaf() instanceof MemberReferenceTree
        ? !reported.contains(maker.getLeaf()) && isUnreadResult(maker, maker, 0)
        : isUnread(maker, 0);
  }

  private boolean isUnread(TreePath expression, int depth) {
    if (reported.contains(expression.getLeaf())) {
      return false;
    }
    TreePath value = Paths.whole(expression);
    TreePath parent = value.getParentPath();
    Tree use = parent.getLeaf();
    TreePath lambda = Paths.lambdaGiving(value);
    TreePath call = Paths.callOn(value);
    if (lambda != null) {
      return isUnreadResult(lambda, value, depth);
    } else if (call != null) {
      return depth > 0 && isUnreadReceiver(call, depth);
    } else if (use instanceof ExpressionStatementTree) {
      return isThrownAwayByMistake(value);
    } else if (use instanceof VariableTree) {
      // A variable that is never used is how one says "I know" to most checkers.
      return parent.getParentPath().getLeaf() instanceof BlockTree
          && isUnreadVariable(parent, depth, false);
    } else if (use instanceof EnhancedForLoopTree loop) {
      return depth > 0
          && isUnreadVariable(new TreePath(parent, loop.getVariable()), depth - 1, true);
    }
    int index = argumentsOf(use).indexOf(value.getLeaf());
    return index >= 0 && isUnreadArgument(parent, index, depth);
  }

  private boolean isUnreadResult(TreePath function, TreePath result, int depth) {
    TypeMirror type = trees.getTypeMirror(function);
    if (methods.returnsNothing(type)) {
      return isThrownAwayByMistake(result);
    }
    return Signatures.returnsItsContent(type) && isUnread(function, depth + 1);
  }

  private boolean isThrownAwayByMistake(TreePath value) {
    return !new IntendedDrops(trees).includes(value);
  }

  private boolean isUnreadVariable(TreePath declaration, int depth, boolean ifNeverUsed) {
    Element variable = trees.getElement(declaration);
    if (variable == null) {
      return false;
    }
    Visit visit = new Visit(variable, depth);
    Boolean known = visited.get(visit);
    if (known != null) {
      return known;
    }
    if (!Paths.usesOf(variable, declaration, trees).isEmpty()) {
      return false; // Its own initialiser names it, which is an error, and would be a cycle here.
    }
    List<TreePath> uses = Paths.usesOf(variable, declaration.getParentPath(), trees);
    boolean unread =
        uses.isEmpty() ? ifNeverUsed : uses.stream().allMatch(use -> isUnread(use, depth));
    visited.put(visit, unread);
    return unread;
  }

  private boolean isUnreadReceiver(TreePath call, int depth) {
    if (!(trees.getElement(call) instanceof ExecutableElement method && Holders.isKnown(method))) {
      return false;
    }
    Element variable = Signatures.contentOf(Methods.ownerOf(method).asType()).variable();
    if (variable == null) {
      return false;
    }
    return collectsAsItIs(call)
        ? isUnread(call, depth)
        : isUnreadIn(call, method, -1, variable, depth - 1);
  }

  private static boolean collectsAsItIs(TreePath call) {
    List<? extends ExpressionTree> arguments = argumentsOf(call.getLeaf());
    return Methods.nameCalledBy(call.getLeaf()).equals("collect")
        && Methods.nameCalledBy(arguments.isEmpty() ? null : arguments.get(0))
            .matches("to(Unmodifiable)?(List|Set)");
  }

  private boolean isUnreadArgument(TreePath call, int index, int depth) {
    if (!(trees.getElement(call) instanceof ExecutableElement method)
        || method.getParameters().isEmpty()) {
      return false;
    }
    TypeMirror parameter = parameterAt(method, index);
    Content content = Signatures.contentOf(parameter);
    Element variable = content.variable();
    if (content.depth() > depth) {
      return false; // It is itself one of the layers, as a thunk in the list of Thunks.all is.
    }
    if (variable != null) {
      return Holders.passesOn(method, parameter, variable)
          && isUnreadIn(call, method, index, variable, depth - content.depth());
    }
    // As in allOf(future) and execute(futureTask).
    boolean cannotRead =
        content.isUnboundedWildcard()
            || (depth > 0 && Signatures.nameOf(parameter).equals("java.lang.Runnable"));
    return cannotRead && Holders.isKnown(method) && !mayHideAValue(method.getReturnType());
  }

  /** Follows a type variable's values, which the argument at {@code source} or the receiver has. */
  private boolean isUnreadIn(
      TreePath call, ExecutableElement method, int source, Element variable, int depth) {
    List<? extends ExpressionTree> arguments = argumentsOf(call.getLeaf());
    for (int i = 0; i < arguments.size() && !method.getParameters().isEmpty(); i++) {
      TypeMirror parameter = parameterAt(method, i);
      if (i != source
          && !Signatures.onlySupplies(parameter, variable)
          && !isUnreadBy(new TreePath(call, arguments.get(i)), parameter, variable, depth)) {
        return false;
      }
    }
    TypeMirror result =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? Methods.ownerOf(method).asType()
            : method.getReturnType();
    Content content = Signatures.contentOf(result);
    if (variable.equals(content.variable())) {
      return isUnread(call, depth + content.depth());
    }
    return !Signatures.mentions(result, variable)
        && !mayHideAValue(result)
        && !reported.contains(call.getLeaf());
  }

  /** Follows the values into the parameters of a lambda that is given them. */
  private boolean isUnreadBy(TreePath function, TypeMirror type, Element variable, int depth) {
    if (!(function.getLeaf() instanceof LambdaExpressionTree lambda
        && type instanceof DeclaredType declared)) {
      return false;
    }
    ExecutableElement method = Signatures.functionOf(type);
    if (method == null || method.getParameters().size() != lambda.getParameters().size()) {
      return false;
    }
    List<? extends Element> variables = Methods.ownerOf(method).getTypeParameters();
    for (int i = 0; i < lambda.getParameters().size(); i++) {
      int at =
          method.getParameters().get(i).asType() instanceof TypeVariable given
              ? variables.indexOf(given.asElement())
              : -1;
      if (at >= 0
          && Signatures.mentions(declared.getTypeArguments().get(at), variable)
          && !isUnreadVariable(
              new TreePath(function, lambda.getParameters().get(i)), depth, true)) {
        return false;
      }
    }
    return true;
  }

  /** As the results of {@code toArray} and {@code anyOf} do. */
  private static boolean mayHideAValue(TypeMirror result) {
    return result instanceof ArrayType
        || Signatures.nameOf(Signatures.contentOf(result).type()).equals("java.lang.Object");
  }

  private static TypeMirror parameterAt(ExecutableElement method, int index) {
    int last = method.getParameters().size() - 1;
    TypeMirror type = method.getParameters().get(Math.min(index, last)).asType();
    return method.isVarArgs() && index >= last && type instanceof ArrayType array
        ? array.getComponentType()
        : type;
  }

  private static List<? extends ExpressionTree> argumentsOf(Tree tree) {
    if (tree instanceof NewClassTree made) {
      return made.getArguments();
    }
    return tree instanceof MethodInvocationTree call ? call.getArguments() : List.of();
  }
}
