/**
 * database
 *
 * <p>May use config, request, rules, runtime, support.
 */
@NullMarked
package dev.catchment.internal.database;

import org.jspecify.annotations.NullMarked;
