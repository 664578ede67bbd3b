/**
 * Failures of a database: the rule, one table of SQL states, the pools and the persistence
 * libraries.
 *
 * <p>May use config, request, rules, runtime, support.
 */
@NullMarked
package dev.catchment.internal.database;

import org.jspecify.annotations.NullMarked;
