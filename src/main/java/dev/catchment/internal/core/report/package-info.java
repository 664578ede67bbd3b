/**
 * Step 4, report: the log without the client's data, listeners, observers and telemetry.
 *
 * <p>May use support, core.request, core.settings, core.spi, core.unwrap, core.filters, core.rules.
 */
@NullMarked
package dev.catchment.internal.core.report;

import org.jspecify.annotations.NullMarked;
