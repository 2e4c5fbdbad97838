package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Handle;
import dev.thunkify.processor.model.Reaction;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Writes what the methods of one generated listener do beyond a single call of the emitter. */
final class EmittingWriter {
  private final Spelling spelling;
  private final Locals locals;
  private final FormKind kind;
  private final String emitter;

  /** Set once a source with demand has ended, after which its protocol forbids cancelling it. */
  private final String ended;

  /** Set by the first item that brings a handle. */
  private final String hasHandle;

  EmittingWriter(
      Spelling spelling,
      Locals locals,
      FormKind kind,
      String emitter,
      Argument.Implemented listener) {
    this.spelling = spelling;
    this.locals = locals;
    this.kind = kind;
    this.emitter = emitter;
    List<Reaction> all = listener.reactions();
    this.ended = all.stream().anyMatch(Reaction::hasDemand) ? locals.fresh("ended") : "";
    this.hasHandle =
        all.stream().anyMatch(each -> each.kind() == Reaction.Kind.ITEM && each.handle() != null)
            ? locals.fresh("hasHandle")
            : "";
  }

  /** The variables that the listener's methods share. */
  List<String> flags() {
    return Stream.of(ended, hasHandle).filter(name -> !name.isEmpty()).toList();
  }

  CodeBlock declarations() {
    CodeBlock.Builder code = CodeBlock.builder();
    flags()
        .forEach(
            flag -> code.add("$1L $2L = new $1L();\n", spelling.name(AtomicBoolean.class), flag));
    return code.build();
  }

  /** The statements that come before the method reports. */
  CodeBlock prelude(Reaction reaction, List<String> names) {
    Handle handle = reaction.handle();
    if (handle != null) {
      return take(handle, reaction.kind() == Reaction.Kind.ITEM, names);
    }
    boolean isLast =
        !Set.of(Reaction.Kind.ITEM, Reaction.Kind.START, Reaction.Kind.IGNORE)
            .contains(reaction.kind());
    return isLast && !ended.isEmpty() ? CodeBlock.of("$L.set(true);\n", ended) : CodeBlock.of("");
  }

  private CodeBlock take(Handle handle, boolean comesWithEachItem, List<String> names) {
    String name = names.get(handle.position());
    StopWriter stops = new StopWriter(spelling, locals, kind, emitter, names);
    if (!comesWithEachItem && !handle.hasDemand()) {
      return stops.onHandle(handle.stop(), name);
    }
    CodeBlock.Builder code = CodeBlock.builder();
    if (comesWithEachItem) {
      code.beginControlFlow("if ($L != null && !$L.getAndSet(true))", name, hasHandle);
    } else {
      code.beginControlFlow("if ($L != null)", name);
    }
    if (handle.hasDemand()) {
      CodeBlock isOpen = CodeBlock.of("!$L.get()", ended);
      code.add(stops.onlyIf(isOpen, handle.stop(), name));
      code.add(
          kind == FormKind.EVENTS
              ? onDemand(emitter, name)
              : CodeBlock.of("$L.request($L.MAX_VALUE);\n", name, spelling.name(Long.class)));
    } else {
      code.add(stops.on(handle.stop(), name));
    }
    return code.endControlFlow().build();
  }

  static CodeBlock onDemand(String emitter, String handle) {
    return CodeBlock.of("$L.onDemand($L::request);\n", emitter, handle);
  }
}
