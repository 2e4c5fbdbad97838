package dev.thunkify.processor.deep;

import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Depth;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.Wrapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a {@link Wrapper} that {@code deep} may change, with the same meanings. */
public record Contents(
    List<CallbackForm> forwarded,
    List<Wrapper.DualMethod> methods,
    List<ResultRecord> records,
    @Nullable Depth depth) {}
