package dev.catchment.internal.input;

import dev.catchment.internal.input.YassonModel.Slot;
import dev.catchment.internal.support.reflect.Types;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place in a body's classes that takes a whole number, and so can overflow.
 *
 * @param name in UTF-8: that of the nearest member above the number, so for a list the list's. It
 *     is null where the number may have any name, as in a map.
 * @param safeDigits how many digits always fit
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
record WholeMember(byte @Nullable [] name, Class<?> type, int safeDigits) {
  private record Place(@Nullable String name, Slot slot) {}

  /** All such places that {@link YassonWalk} can reach from this type. */
  static List<WholeMember> allIn(Type root, YassonModel model) {
    Map<List<?>, WholeMember> found = new HashMap<>();
    Set<Place> seen = new HashSet<>();
    Queue<Place> due = new ArrayDeque<>(List.of(new Place("", model.root(root))));
    for (Place place = due.poll(); place != null; place = due.poll()) {
      Slot slot = place.slot();
      Class<?> type = Types.raw(slot.type());
      if (!seen.add(place) || slot.equals(Slot.UNKNOWN)) {
        continue;
      }
      String name = model.ignoresCase() || Map.class.isAssignableFrom(type) ? null : place.name();
      Integer digits = Scalars.safeDigits(type).orElse(null);
      if (digits != null) {
        byte[] bytes = name == null ? null : name.getBytes(StandardCharsets.UTF_8);
        found.putIfAbsent(Arrays.asList(name, type), new WholeMember(bytes, type, digits));
      }
      due.add(new Place(name, model.element(slot)));
      if (!model.isPolymorphic(slot)) {
        model.members(slot).forEach((member, inner) -> due.add(new Place(member, inner)));
      }
    }
    return List.copyOf(found.values());
  }

  /** Whether these bytes of a body are its name, or it takes any. */
  boolean mayBeNamed(byte[] json, int start, int end) {
    return name == null || Arrays.equals(json, start, end, name, 0, name.length);
  }
}
