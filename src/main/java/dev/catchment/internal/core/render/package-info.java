/**
 * Step 5, render: the handler, the headers, and the problem as JSON, XML, HTML or text.
 *
 * <p>May use support, core.request, core.settings, core.spi, core.rules, core.report.
 */
@NullMarked
package dev.catchment.internal.core.render;

import org.jspecify.annotations.NullMarked;
