package dev.thunkify.processor;

import com.google.auto.service.AutoService;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.round.Rounds;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Generates a wrapper for each {@code @Thunkify}. With {@code -Athunkify.explain=true} it also says
 * what it decided for every method, and why.
 */
@AutoService(Processor.class)
public final class ThunkifyProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;

  /** Makes the processor. The compiler calls this. */
  public ThunkifyProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return RuntimeNames.ANNOTATIONS;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Rounds.EXPLAIN);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // They are ours, and -Xlint warns of unclaimed ones.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null) {
      rounds = new Rounds(processingEnv);
    }
    rounds.process(annotations, round);
    return true;
  }
}
