/** UnboundID's LDAP SDK. */
@NullMarked
package dev.thunkify.coverage.ldap;

import org.jspecify.annotations.NullMarked;
