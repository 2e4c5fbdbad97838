package dev.thunkify.processor.model;

/**
 * How a form releases a result that nobody receives.
 *
 * @param method the name of the result's method, which takes nothing
 * @param isBehindView whether the result is a view, which has to be unwrapped for that method
 * @param isLazy whether the method returns a thunk, which has to be started
 */
public record Discard(String method, boolean isBehindView, boolean isLazy) {}
