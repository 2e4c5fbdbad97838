/**
 * Runs with many members: {@code all}, {@code settle}, {@code race} and {@code any}. It builds on
 * runs.
 */
@NullMarked
package dev.thunkify.internal.group;

import org.jspecify.annotations.NullMarked;
