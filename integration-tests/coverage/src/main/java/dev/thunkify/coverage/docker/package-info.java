/** docker-java. */
@NullMarked
package dev.thunkify.coverage.docker;

import org.jspecify.annotations.NullMarked;
