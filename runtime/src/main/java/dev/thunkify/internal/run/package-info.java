/**
 * The tree of runs: how one is opened, driven, completed and cancelled. It builds on threads and
 * failures, and knows no combinator.
 */
@NullMarked
package dev.thunkify.internal.run;

import org.jspecify.annotations.NullMarked;
