/**
 * log
 *
 * <p>May use config, failure, redaction, rules, support.
 */
@NullMarked
package dev.catchment.internal.log;

import org.jspecify.annotations.NullMarked;
