/**
 * The API of Catchment. Throw an {@link dev.catchment.Abort} or any {@link
 * dev.catchment.HttpError}, answer exceptions with {@link dev.catchment.ExceptionFilter} beans, and
 * hear of failures with an {@link dev.catchment.ErrorListener}. Nothing is null unless it is marked
 * so. Packages under {@code dev.catchment.internal} are not API and change without notice.
 */
@NullMarked
package dev.catchment;

import org.jspecify.annotations.NullMarked;
