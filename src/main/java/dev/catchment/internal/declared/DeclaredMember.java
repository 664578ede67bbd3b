package dev.catchment.internal.declared;

import dev.catchment.ProblemMember;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@link ProblemMember} method, with the member's name and type. */
public record DeclaredMember(String name, Type type, Method method) {

  /** The members that Catchment writes itself. */
  private static final Set<String> RESERVED =
      Set.of(
          "type",
          "title",
          "status",
          "detail",
          "instance",
          "code",
          "errorId",
          "traceId",
          "requestId",
          "errors",
          "errorsTotal",
          "error",
          "stacktrace");

  /** The members of a class, by name. {@code faults} hears of each that is left out. */
  static List<DeclaredMember> allOf(Class<?> exception, Consumer<String> faults) {
    Map<String, DeclaredMember> members = new TreeMap<>();
    for (Method method : annotatedMethods(exception)) {
      String given = method.getAnnotation(ProblemMember.class).value();
      String name = given.isEmpty() ? Members.propertyName(method) : given;
      String fault = faultOf(method, name, members.keySet());
      if (fault == null) {
        Type type = Types.resolve(exception, method.getGenericReturnType());
        members.put(name, new DeclaredMember(name, type, method));
      } else {
        faults.accept("its @ProblemMember " + method.getName() + " is not sent, because " + fault);
      }
    }
    return List.copyOf(members.values());
  }

  /** Of a method that is annotated again where it is overridden, the nearest declaration counts. */
  private static Collection<Method> annotatedMethods(Class<?> exception) {
    Map<String, Method> bySignature = new TreeMap<>();
    for (Class<?> type : Types.hierarchy(exception)) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.isAnnotationPresent(ProblemMember.class) && !method.isBridge()) {
          bySignature.putIfAbsent(method.getName() + List.of(method.getParameterTypes()), method);
        }
      }
    }
    return bySignature.values();
  }

  private static @Nullable String faultOf(Method method, String name, Set<String> taken) {
    if (RESERVED.contains(name)) {
      return "Catchment reserves the name '" + name + "'";
    } else if (taken.contains(name)) {
      return "another member has the name '" + name + "'";
    } else if (method.getParameterCount() > 0 || method.getReturnType() == void.class) {
      return "it has parameters or returns nothing";
    }
    return method.trySetAccessible() ? null : "its module does not open it to Catchment";
  }

  /** The value, or null for an empty {@code Optional}. It throws whatever the method throws. */
  public @Nullable Object read(Throwable exception) throws Throwable {
    try {
      Object value = method.invoke(exception);
      return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
