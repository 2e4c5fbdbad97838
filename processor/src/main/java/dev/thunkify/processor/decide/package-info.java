/** Gives each method one decision: a form with its doubts, or a refusal with its reason. */
@NullMarked
package dev.thunkify.processor.decide;

import org.jspecify.annotations.NullMarked;
