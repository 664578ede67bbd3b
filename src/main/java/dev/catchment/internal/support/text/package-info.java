/**
 * Text that is safe to send or log, in the client's language.
 *
 * <p>May use nothing else.
 */
@NullMarked
package dev.catchment.internal.support.text;

import org.jspecify.annotations.NullMarked;
