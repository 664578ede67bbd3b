/**
 * Failures of a database: the rule, one table of SQL states, the pools and the persistence
 * libraries.
 *
 * <p>May use body, config, input, request, rules, runtime, support, jakarta.persistence.
 */
@NullMarked
package dev.catchment.internal.database;

import org.jspecify.annotations.NullMarked;
