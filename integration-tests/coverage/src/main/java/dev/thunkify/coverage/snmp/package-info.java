/** SNMP4J. */
@NullMarked
package dev.thunkify.coverage.snmp;

import org.jspecify.annotations.NullMarked;
