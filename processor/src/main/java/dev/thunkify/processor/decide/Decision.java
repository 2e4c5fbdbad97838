package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one method gets: a {@link Form}, or a {@link Refusal}. The wrapper, the errors, the notes
 * and the explanations are all made from these decisions.
 */
public sealed interface Decision {
  Method method();

  /** Whether a view declares the method with its callback. */
  boolean hasCallbackForm();

  /**
   * The method gets a thunk form or an events form.
   *
   * @param priority that of the form; the method's callback form has that of the match
   * @param doubts why the form may not end with its operation
   */
  record Form(Finding finding, Priority priority, List<Why> doubts) implements Decision {
    @Override
    public Method method() {
      return finding.method();
    }

    @Override
    public boolean hasCallbackForm() {
      return true;
    }

    public Match match() {
      return finding.match();
    }

    Form without(Reason doubt) {
      return new Form(finding, priority, doubts.stream().filter(why -> !why.is(doubt)).toList());
    }

    public Refusal refused(Obstacle obstacle, Why why) {
      return new Refusal(method(), obstacle, why, finding);
    }
  }

  /**
   * The method gets no form.
   *
   * @param finding the callback that the form would have left out, if one was found
   */
  record Refusal(Method method, Obstacle obstacle, Why why, @Nullable Finding finding)
      implements Decision {
    @Override
    public boolean hasCallbackForm() {
      return obstacle.keepsCallbackForm() && hasHighPriority();
    }

    public boolean hasHighPriority() {
      return finding != null && finding.match().priority() == Priority.HIGH;
    }
  }
}
