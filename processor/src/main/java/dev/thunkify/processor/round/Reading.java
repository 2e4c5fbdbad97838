package dev.thunkify.processor.round;

import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading one annotated element.
 *
 * @param wrappers those of its wrappers that have no error
 * @param missing why it must wait for a later round, if it must
 */
record Reading(
    Element annotated,
    List<Wrapper> wrappers,
    Report report,
    @Nullable MissingTypeException missing) {}
