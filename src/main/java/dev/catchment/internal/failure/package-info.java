/**
 * All that is known of one failure. It is apart from the pipeline because the log and the formats
 * read it.
 *
 * <p>May use config, redaction, request, rules, runtime, support.
 */
@NullMarked
package dev.catchment.internal.failure;

import org.jspecify.annotations.NullMarked;
