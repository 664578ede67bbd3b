package dev.catchment.internal.body;

import dev.catchment.internal.input.Jackson;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Follows steps through the body that was read, and names them as the client did. */
public final class BodyPaths {
  /** Where steps have led, and the value there if it could be read. */
  public record End(List<String> path, boolean isRead, @Nullable Object value) {}

  private final Request request;
  private final BodyMembers members;

  /** Of linked lists, which would be walked for each violation. */
  private final IdentityHashMap<List<?>, List<?>> copies = new IdentityHashMap<>();

  public BodyPaths(Request request, BodyMembers members) {
    this.request = request;
    this.members = members;
  }

  /**
   * Empty if the way leads through a member that the client cannot send. Where the objects cannot
   * be followed, the declared types stand in, and for the last step the class of {@code leaf}.
   */
  public Optional<End> follow(Type root, List<PathStep> steps, @Nullable Object leaf) {
    List<String> path = new ArrayList<>();
    Type type = root;
    Object value = request.body();
    boolean read = true;
    boolean ownReading = false;
    String prefix = "";
    String suffix = "";
    for (int i = 0; i < steps.size(); i++) {
      value = BodyObjects.content(value);
      type = Types.raw(type) == Optional.class ? Types.element(type) : type;
      String property = steps.get(i).property();
      Object position = steps.get(i).position();
      if (property != null) {
        Object bean = value == null && i == steps.size() - 1 ? leaf : value;
        Class<?> owner =
            bean != null && Types.raw(type).isInstance(bean) ? bean.getClass() : Types.raw(type);
        BodyMembers.Member member = members.of(owner, property);
        if (!ownReading && member.isIgnored()) {
          return Optional.empty();
        }
        ownReading |= member.isReadByApplication();
        Jackson.Affixes around = member.unwrapping().orElse(null);
        if (around == null) {
          path.add(prefix + member.named().name() + suffix);
        }
        prefix = around == null ? "" : prefix + around.prefix();
        suffix = around == null ? "" : around.suffix() + suffix;
        type = Types.resolve(type, member.named().type());
        Field field = value == null ? null : members.of(value.getClass(), property).field();
        read = field != null;
        value = value == null || field == null ? null : Members.read(value, field).orElse(null);
      } else if (position == null) {
        return Optional.of(new End(path, false, null)); // a set has forgotten its order
      } else {
        path.add(position instanceof Enum<?> constant ? constant.name() : position.toString());
        type = Types.element(type);
        value = element(value, position);
        read = value != null;
      }
    }
    return Optional.of(new End(path, read, value));
  }

  private @Nullable Object element(@Nullable Object container, Object position) {
    Object elements = container instanceof Object[] array ? Arrays.asList(array) : container;
    if (elements instanceof List<?> list && position instanceof Integer index) {
      List<?> indexed =
          list instanceof RandomAccess
              ? list
              : copies.computeIfAbsent(list, first -> new ArrayList<>(list));
      return index < indexed.size() ? indexed.get(index) : null;
    }
    return elements instanceof Map<?, ?> map ? map.get(position) : null;
  }
}
