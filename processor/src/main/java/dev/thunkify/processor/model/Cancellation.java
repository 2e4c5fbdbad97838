package dev.thunkify.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A method that stops a run. Unless it is a {@link Listening.Twin}, it takes nothing, or one
 * boolean that is to be true.
 *
 * @param onHandle whether it belongs to a handle rather than to the wrapped object
 * @param caught a class that covers the method's checked exceptions, if it has any
 */
public record Cancellation(Method method, boolean onHandle, @Nullable Type caught) {}
