package dev.catchment.internal.rest;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import dev.catchment.internal.input.Jackson;
import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.rules.Violations;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Dropwizard;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Types;
import jakarta.annotation.Priority;
import jakarta.transaction.TransactionalException;
import jakarta.validation.ValidationException;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Catchment's exception mappers: a catch-all, and one in place of each mapper of a server's that
 * does harm.
 */
public final class Mappers {
  private Mappers() {}

  /** Registers each mapper that would not take anything from one of the application's. */
  static void register(
      FeatureContext context, RestRuntime runtime, ApplicationMappers own, EntryFilter entry) {
    Configuration configuration = context.getConfiguration();
    List<Class<?>> ofApplication = new ArrayList<>();
    List<Class<?>> ofServer = new ArrayList<>();
    Stream.concat(
            configuration.getClasses().stream(),
            configuration.getInstances().stream().map(Object::getClass))
        .filter(ExceptionMapper.class::isAssignableFrom)
        .forEach(
            type ->
                (own.isOwn(type) ? ofApplication : ofServer).add(ApplicationMappers.typeOf(type)));
    for (Object mapper : candidates(runtime, configuration, entry)) {
      if (ofApplication.stream().noneMatch(type -> covers(type, mapper, ofServer))) {
        context.register(mapper);
      }
    }
    context.register(new ForUnreadableInput(entry));
  }

  private static List<Object> candidates(
      RestRuntime runtime, Configuration configuration, EntryFilter entry) {
    List<Object> mappers = new ArrayList<>();
    if (runtime instanceof Jersey) {
      mappers.add(new JerseyCatchAll(entry));
    } else {
      mappers.add(new CatchAll(entry));
    }
    if (runtime instanceof Cxf || Dropwizard.hasOwnMappers(configuration)) {
      // These hide the application's mappers from a feature, so the others could displace one.
      return mappers;
    }
    if (Violations.isApiPresent()) {
      mappers.add(new ForValidation(entry));
    }
    if (runtime instanceof Jersey
        && Types.isPresent("jakarta.transaction.TransactionalException")) {
      mappers.add(new ForTransactional(entry));
    }
    if (Types.isPresent(Jackson.V2 + "databind.JsonMappingException")) {
      mappers.addAll(
          List.of(
              new ForJsonProcessing(entry), new ForJsonParse(entry), new ForJsonMapping(entry)));
    }
    return mappers;
  }

  /**
   * Whether the application's mapper for this class would get the exceptions of ours without the
   * jar. A catch-all does not get those that the server has a mapper for. A server lists its
   * mappers for Jackson in the configuration, but may keep others to itself.
   */
  private static boolean covers(Class<?> mapped, Object ours, List<Class<?>> ofServer) {
    Class<?> exception = ApplicationMappers.typeOf(ours.getClass());
    boolean serverHasOne =
        !exception.getName().startsWith(Jackson.V2)
            || ofServer.contains(exception)
            || ofServer.contains(JsonProcessingException.class);
    return mapped == exception
        || (mapped.isAssignableFrom(exception)
            && !(ApplicationMappers.isCatchAll(mapped) && serverHasOne));
  }

  /** Takes what no other mapper does. */
  @Priority(FailureMapper.CATCH_ALL)
  public static final class CatchAll extends FailureMapper<Throwable> {
    CatchAll(EntryFilter entry) {
      super(entry);
    }
  }

  /** Being the most specific mapper, it keeps this internal class from the application's. */
  public static final class ForUnreadableInput extends FailureMapper<UnreadableInput> {
    ForUnreadableInput(EntryFilter entry) {
      super(entry);
    }
  }

  /**
   * The servers' own mappers leak the rejected values. To displace Payara's takes the default
   * priority, which could also beat the application's mapper. So this one is not scanned.
   */
  public static final class ForValidation extends FailureMapper<ValidationException> {
    ForValidation(EntryFilter entry) {
      super(entry);
    }
  }

  /**
   * Payara's own answers a failed commit with another request's response, and beats a lower
   * priority.
   */
  public static final class ForTransactional extends FailureMapper<TransactionalException> {
    ForTransactional(EntryFilter entry) {
      super(entry);
    }
  }

  /**
   * In place of WildFly's. The servers' mappers for Jackson answer 400 whoever is at fault, on
   * Payara with the message.
   */
  @Priority(1)
  public static final class ForJsonProcessing extends FailureMapper<JsonProcessingException> {
    ForJsonProcessing(EntryFilter entry) {
      super(entry);
    }
  }

  /** In place of one of Payara's. */
  @Priority(1)
  public static final class ForJsonParse extends FailureMapper<JsonParseException> {
    ForJsonParse(EntryFilter entry) {
      super(entry);
    }
  }

  /** In place of Payara's other one. */
  @Priority(1)
  public static final class ForJsonMapping extends FailureMapper<JsonMappingException> {
    ForJsonMapping(EntryFilter entry) {
      super(entry);
    }
  }
}
