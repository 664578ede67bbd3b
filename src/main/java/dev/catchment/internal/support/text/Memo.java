package dev.catchment.internal.support.text;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache of a fixed size, which a client cannot make grow. A new entry replaces the one in its
 * slot. Threads need no lock, because an entry is immutable.
 */
public final class Memo<K, V> {
  private static final int MAX_TEXT = 300;

  private record Entry<K, V>(K key, V value) {}

  private final AtomicReferenceArray<@Nullable Entry<K, V>> slots;

  public Memo(int size) {
    slots = new AtomicReferenceArray<>(size);
  }

  /** The result for the key, which is worked out again if it is not remembered. */
  public V get(K key, Function<K, V> work) {
    V value = find(key);
    if (value == null) {
      value = work.apply(key);
      put(key, value);
    }
    return value;
  }

  public @Nullable V find(K key) {
    Entry<K, V> entry = slots.get(slotOf(key));
    return entry != null && entry.key().equals(key) ? entry.value() : null;
  }

  /** A long text is not kept as a key. */
  public void put(K key, V value) {
    if (!(key instanceof String text && text.length() > MAX_TEXT)) {
      slots.set(slotOf(key), new Entry<>(key, value));
    }
  }

  private int slotOf(K key) {
    return Math.floorMod(key.hashCode(), slots.length());
  }
}
