package dev.thunkify;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a wrapper that the processor wrote. Coverage and analysis tools know it by its simple name.
 * The JDK's annotation of that name would make every modular user require {@code java.compiler}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /**
   * Names the annotated element, so that an incremental build does not give the wrapper's name to
   * another.
   *
   * @return the canonical name of a type, or a package's name and {@code .package-info}; or the
   *     empty string if that was not recorded
   */
  String origin() default "";
}
