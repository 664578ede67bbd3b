/** Stage 5: listeners, the log and observers. */
@NullMarked
package dev.catchment.internal.core.report;

import org.jspecify.annotations.NullMarked;
