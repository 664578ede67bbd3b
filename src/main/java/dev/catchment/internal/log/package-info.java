/**
 * log
 *
 * <p>May use config, failure, redaction, rules, spi, support.
 */
@NullMarked
package dev.catchment.internal.log;

import org.jspecify.annotations.NullMarked;
