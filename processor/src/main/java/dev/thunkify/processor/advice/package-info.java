/** Turns decisions into errors, notes and explanations. Nothing here changes a decision. */
@NullMarked
package dev.thunkify.processor.advice;

import org.jspecify.annotations.NullMarked;
