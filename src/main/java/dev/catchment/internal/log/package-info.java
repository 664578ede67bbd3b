/**
 * Writes a failure's record, with its level, its fields and flood control.
 *
 * <p>May use config, failure, redaction, rules, support.
 */
@NullMarked
package dev.catchment.internal.log;

import org.jspecify.annotations.NullMarked;
