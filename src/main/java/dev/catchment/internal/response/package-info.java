/** Stage 6: the response filters, which finish the reply. */
@NullMarked
package dev.catchment.internal.response;

import org.jspecify.annotations.NullMarked;
