package dev.catchment.internal.spi;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.NoContentException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the REST adapter needs of a runtime beyond the specification. By default there is nothing.
 */
public interface RuntimeHooks extends RuntimeOutput {
  /** For a runtime that Catchment does not know. */
  RuntimeHooks NONE = feature -> false;

  /** Whether this is the runtime in which the application is starting. */
  boolean runs(FeatureContext feature);

  /** For the line at the start. */
  default String name() {
    return "an unknown runtime";
  }

  /**
   * Whether a feature sees the application's mappers, so that Catchment's can leave theirs alone.
   */
  default boolean showsMappers() {
    return true;
  }

  /**
   * For one that would log an error if a mapped exception escaped: a catch-all that it asks first.
   */
  default Optional<DelegatingMapper<?>> selectiveCatchAll(
      Function<Throwable, Response> replies, Predicate<Throwable> takes) {
    return Optional.empty();
  }

  /** A {@code @Context} object, while the application starts. */
  default <T> Optional<T> context(FeatureContext feature, Class<T> type) {
    return Optional.empty();
  }

  /** The request that it is serving on this thread. */
  default Optional<ContainerRequestContext> currentRequest(@Nullable ResourceContext resources) {
    return Optional.empty();
  }

  /** The matched resource, where the one that a filter is injected with will not do. */
  default Optional<ResourceInfo> resource(ContainerRequestContext request) {
    return Optional.empty();
  }

  /** Whether it applies a JSON patch itself, to what the GET method at the same path returns. */
  default boolean appliesPatches() {
    return false;
  }

  /** Catchment is about to answer an exception, whatever the resource has written by itself. */
  default void prepareAnswer() {}

  /** A request has come in, through Catchment's servlet filter. */
  default void enterWatched() {}

  /** A property of that request. */
  default Optional<Object> requestProperty(@Nullable ResourceContext resources, String name) {
    return currentRequest(resources).map(request -> request.getProperty(name));
  }

  /** Whether the resource on this thread has ended its asynchronous response, and goes on. */
  default boolean isPastRequest(@Nullable ResourceContext resources) {
    return false;
  }

  /** Whether it refuses {@code @RolesAllowed} with this entity, and so past every mapper. */
  default boolean isDenial(@Nullable Object entity) {
    return false;
  }

  /** The other class for which it seeks a mapper when a reader has thrown this. */
  default Optional<Class<?>> alsoMappedAs(Throwable ofReader) {
    return Optional.of(ofReader)
        .filter(NoContentException.class::isInstance)
        .map(empty -> BadRequestException.class);
  }

  /** Whether it answers 400 to a reader's exception that has no status of its own. */
  default boolean refusesUnread(Throwable ofReader) {
    return false;
  }

  /** Whether a 404 without an entity sends this request on to another handler, as unmatched. */
  default boolean passesOn404(ContainerRequestContext request) {
    return false;
  }

  /** Whether a servlet filter can still answer an exception that it does not map. */
  default boolean letsExceptionsOut(ContainerRequestContext request) {
    return false;
  }

  /** The exception that the response under way is the answer to. */
  default Optional<Throwable> mappedException(UriInfo uri) {
    return Optional.empty();
  }

  /** The client's error whose status, headers and body it is relaying, past every mapper. */
  default Optional<Throwable> relayedError(UriInfo uri) {
    return Optional.empty();
  }

  /** For a runtime that does not say which parameter it could not convert. */
  default void watchParameters(FeatureContext feature) {}

  /** For a runtime that may drop a resource's exception: the watch hears of each one first. */
  default void watchResources(FeatureContext feature, ResourceWatch watch) {}

  /**
   * For one that only logs some exceptions. {@code mappers} hears what a mapper threw, and then
   * what it was given. {@code commits} hears the cause that the server drops from a failed commit.
   */
  default void watchLog(
      FeatureContext feature,
      BiConsumer<ContainerRequestContext, Throwable> mappers,
      BiConsumer<ContainerRequestContext, Throwable> commits) {}

  /** Hears of an exception out of a resource method. */
  interface ResourceWatch {
    /** {@code ended} is whether the resource has ended its asynchronous response. */
    void thrown(
        Throwable exception, Function<String, @Nullable Object> requestProperties, boolean ended);
  }
}
