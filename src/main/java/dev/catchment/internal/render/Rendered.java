package dev.catchment.internal.render;

import dev.catchment.internal.failure.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A reply that is ready to be sent.
 *
 * @param failure null if the reply is the application's own, and nothing has failed
 * @param body what Catchment has written; null if the entity is the application's
 * @param page the path of a page that is to be shown in the body's place
 */
public record Rendered(
    Reply reply, @Nullable Failure failure, @Nullable Body body, @Nullable String page) {}
