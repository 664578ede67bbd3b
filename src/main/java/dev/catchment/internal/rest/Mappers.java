package dev.catchment.internal.rest;

import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.spi.DelegatingMapper;
import dev.catchment.internal.spi.RuntimeHooks;
import dev.catchment.internal.spi.Vendor;
import dev.catchment.internal.spi.Vendors;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Registers Catchment's mappers. */
public final class Mappers {
  private Mappers() {}

  /** Registers each mapper that would not take anything from one of the application's. */
  public static void register(
      FeatureContext context,
      RuntimeHooks runtime,
      ApplicationMappers own,
      Vendors vendors,
      EntryFilter entry) {
    Function<Throwable, Response> replies = entry::answer;
    Configuration configuration = context.getConfiguration();
    List<Class<?>> applications = new ArrayList<>();
    List<Class<?>> servers = new ArrayList<>();
    Stream.concat(
            configuration.getClasses().stream(),
            configuration.getInstances().stream().map(Object::getClass))
        .filter(ExceptionMapper.class::isAssignableFrom)
        .forEach(
            type ->
                (own.isOwn(type) ? applications : servers).add(ApplicationMappers.typeOf(type)));
    List<DelegatingMapper<?>> all = new ArrayList<>();
    all.add(
        runtime.selectiveCatchAll(replies, entry::takes).orElseGet(() -> new CatchAll(replies)));
    if (runtime.showsMappers()) {
      vendors.all(Vendor.class).forEach(vendor -> all.addAll(vendor.mappers(replies)));
    }
    for (DelegatingMapper<?> mapper : all) {
      if (applications.stream().noneMatch(type -> covers(type, mapper, servers))) {
        context.register(mapper);
      }
    }
    context.register(new ForUnreadableInput(replies));
  }

  /** A catch-all does not get what the server has a more specific mapper for. */
  private static boolean covers(
      Class<?> applications, DelegatingMapper<?> ours, List<Class<?>> servers) {
    Class<?> exception = ApplicationMappers.typeOf(ours.getClass());
    boolean loses = ApplicationMappers.isCatchAll(applications) && ours.displacesOneOf(servers);
    return applications == exception || (!loses && applications.isAssignableFrom(exception));
  }

  /** Takes what no other mapper does. */
  @Priority(DelegatingMapper.CATCH_ALL)
  public static final class CatchAll extends DelegatingMapper<Throwable> {
    CatchAll(Function<Throwable, Response> replies) {
      super(replies);
    }
  }

  /** Being the most specific mapper, it keeps this internal class from the application's. */
  public static final class ForUnreadableInput extends DelegatingMapper<UnreadableInput> {
    ForUnreadableInput(Function<Throwable, Response> replies) {
      super(replies);
    }
  }
}
