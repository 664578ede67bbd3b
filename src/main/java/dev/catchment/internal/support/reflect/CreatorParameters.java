package dev.catchment.internal.support.reflect;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the parameter of a constructor or factory that fills a field. Nothing links the two, and
 * the parameters' own names are seldom compiled in.
 */
public final class CreatorParameters {
  private record Argument(String javaName, String name, Type type) {
    boolean isNamedLike(Field field) {
      return javaName.equals(field.getName())
          || name.replaceAll("[-_ ]", "").equalsIgnoreCase(field.getName());
    }
  }

  private CreatorParameters() {}

  /** The name in the parameter's {@code annotation}, if one parameter alone can be the field's. */
  public static Optional<String> nameOf(Class<?> owner, String property, String annotation) {
    List<Argument> arguments = arguments(owner, annotation);
    Field field = arguments.isEmpty() ? null : Members.field(owner, property).orElse(null);
    if (field == null) {
      return Optional.empty();
    }
    List<Field> fields = Members.fields(owner);
    List<Argument> spare =
        arguments.stream()
            .filter(
                a ->
                    a.type().equals(field.getGenericType())
                        && fields.stream().noneMatch(a::isNamedLike))
            .toList();
    long unfilled =
        fields.stream()
            .filter(f -> f.getGenericType().equals(field.getGenericType()))
            .filter(f -> arguments.stream().noneMatch(a -> a.isNamedLike(f)))
            .count();
    return arguments.stream()
        .filter(argument -> argument.isNamedLike(field))
        .findFirst()
        .or(() -> spare.size() == 1 && unfilled == 1 ? Optional.of(spare.get(0)) : Optional.empty())
        .map(Argument::name);
  }

  private static List<Argument> arguments(Class<?> owner, String annotation) {
    List<Executable> creators = new ArrayList<>(List.of(owner.getDeclaredConstructors()));
    Arrays.stream(owner.getDeclaredMethods())
        .filter(m -> Modifier.isStatic(m.getModifiers()))
        .forEach(creators::add);
    List<Argument> arguments = new ArrayList<>();
    for (Executable creator : creators) {
      for (var parameter : creator.getParameters()) {
        Members.valueOf(List.of(parameter.getAnnotations()), annotation, "value")
            .map(Object::toString)
            .filter(name -> !name.isEmpty())
            .ifPresent(
                name ->
                    arguments.add(
                        new Argument(parameter.getName(), name, parameter.getParameterizedType())));
      }
    }
    return arguments;
  }
}
