/** Text that is safe to send or log, in the client's language. It knows nothing of failures. */
@NullMarked
package dev.catchment.internal.support.text;

import org.jspecify.annotations.NullMarked;
