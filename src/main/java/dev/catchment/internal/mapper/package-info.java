/** Stage 1: exception mappers, which only hand the exception over. */
@NullMarked
package dev.catchment.internal.mapper;

import org.jspecify.annotations.NullMarked;
