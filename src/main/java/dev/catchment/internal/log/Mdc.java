package dev.catchment.internal.log;

import dev.catchment.internal.support.reflect.Types;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A logging back end's mapped diagnostic context: the fields that it adds to this thread's records.
 */
interface Mdc {
  @Nullable Object get(String key) throws ReflectiveOperationException;

  /** Null takes the field away. */
  void set(String key, @Nullable Object value) throws ReflectiveOperationException;

  /**
   * Those that {@code System.Logger} may write to. For SLF4J and Log4j that is only a copy on the
   * JVM's own class path, or beside the handler that passes the JDK's records on, as in an
   * executable jar of Spring Boot. An application may not see WildFly's JBoss LogManager.
   */
  static List<Mdc> all() {
    ClassLoader backEnd =
        Stream.of(Logger.getLogger("").getHandlers())
            .flatMap(handler -> Stream.ofNullable(handler.getClass().getClassLoader()))
            .findFirst()
            .orElseGet(ClassLoader::getSystemClassLoader);
    ClassLoader logManager = LogManager.getLogManager().getClass().getClassLoader();
    return Stream.of(
            StaticMethods.of(
                "org.jboss.logmanager.MDC", logManager, "getObject", "putObject", Object.class),
            Types.load(
                    "com.ibm.websphere.logging.hpel.LogRecordContext", Mdc.class.getClassLoader())
                .<Mdc>map(LibertyExtensions::new),
            StaticMethods.of("org.slf4j.MDC", backEnd, "get", "put", String.class),
            StaticMethods.of(
                "org.apache.logging.log4j.ThreadContext", backEnd, "get", "put", String.class))
        .flatMap(Optional::stream)
        .toList();
  }

  /** An MDC that is three static methods of one class, as that of each logging library is. */
  record StaticMethods(Method get, Method put, Method remove) implements Mdc {
    /** {@code values} is the class of what it holds. */
    static Optional<Mdc> of(
        String name, @Nullable ClassLoader loader, String get, String put, Class<?> values) {
      try {
        Class<?> type = Class.forName(name, false, loader);
        return Optional.of(
            new StaticMethods(
                type.getMethod(get, String.class),
                type.getMethod(put, String.class, values),
                type.getMethod("remove", String.class)));
      } catch (ReflectiveOperationException | LinkageError absent) {
        return Optional.empty();
      }
    }

    @Override
    public @Nullable Object get(String key) throws ReflectiveOperationException {
      return get.invoke(null, key);
    }

    @Override
    public void set(String key, @Nullable Object value) throws ReflectiveOperationException {
      if (value == null) {
        remove.invoke(null, key);
      } else {
        put.invoke(null, key, value);
      }
    }
  }

  /** What Liberty's JSON log has as {@code ext_} fields. */
  record LibertyExtensions(Class<?> context) implements Mdc {
    @Override
    public @Nullable Object get(String key) throws ReflectiveOperationException {
      Map<String, String> all = new HashMap<>();
      context.getMethod("getExtensions", Map.class).invoke(null, all);
      return all.get(key);
    }

    @Override
    public void set(String key, @Nullable Object value) throws ReflectiveOperationException {
      if (value == null) {
        context.getMethod("removeExtension", String.class).invoke(null, key);
      } else {
        context.getMethod("addExtension", String.class, String.class).invoke(null, key, value);
      }
    }
  }
}
