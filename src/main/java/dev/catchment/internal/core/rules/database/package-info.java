/**
 * The rule for database failures, and what tells them apart.
 *
 * <p>May use support, core.request, core.settings, core.spi, core.rules.
 */
@NullMarked
package dev.catchment.internal.core.rules.database;

import org.jspecify.annotations.NullMarked;
