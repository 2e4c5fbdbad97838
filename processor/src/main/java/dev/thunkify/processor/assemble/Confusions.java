package dev.thunkify.processor.assemble;

import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;

/**
 * Some members of a wrapper, and the overloads that could make a call of one ambiguous or take it
 * over. A null or a lambda fits any two classes, so only lengths and primitives tell calls apart.
 */
final class Confusions {
  private record Member(Signature signature, boolean isVarargs) {
    Type at(int index) {
      List<Type> types = signature.erasures();
      return isVarargs && index >= types.size() - 1
          ? ((Type.Array) types.get(types.size() - 1)).component()
          : types.get(index);
    }

    int shortestCall() {
      return signature.erasures().size() - (isVarargs ? 1 : 0);
    }
  }

  private final Site site;
  private final List<Member> members = new ArrayList<>();

  Confusions(Site site) {
    this.site = site;
  }

  void add(Signature signature, boolean isVarargs) {
    members.add(new Member(signature, isVarargs));
  }

  /** A member whose calls a method of this signature could disturb. */
  Optional<Signature> with(Signature signature, boolean isVarargs) {
    Member added = new Member(signature, isVarargs);
    return members.stream()
        .filter(member -> member.signature().name().equals(signature.name()))
        .filter(member -> shareACall(member, added))
        .map(Member::signature)
        .findFirst();
  }

  private boolean shareACall(Member one, Member other) {
    int length = Math.max(one.shortestCall(), other.shortestCall());
    return (one.isVarargs() || one.shortestCall() == length)
        && (other.isVarargs() || other.shortestCall() == length)
        && IntStream.range(0, length).allMatch(i -> shareAValue(one.at(i), other.at(i)));
  }

  private boolean shareAValue(Type one, Type other) {
    if (one instanceof Type.Primitive first && other instanceof Type.Primitive second) {
      return (first.kind() == TypeKind.BOOLEAN) == (second.kind() == TypeKind.BOOLEAN);
    } else if (one instanceof Type.Primitive) {
      return other.is("java.lang.Character")
          || site.hierarchy().inherits(other, "java.lang.Number")
          || site.hierarchy().isSubtype(site.types().boxed(one), other, List.of());
    }
    return !(other instanceof Type.Primitive) || shareAValue(other, one);
  }
}
