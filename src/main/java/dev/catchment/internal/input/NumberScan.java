package dev.catchment.internal.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks through the bytes of a JSON body that was read, for a number that is too large for a member
 * of its name. Every such body pays for this, so it parses nothing. A {@link YassonWalk} confirms
 * what it finds.
 */
final class NumberScan {
  /** Yasson wraps only an int and a long, and both hold any number of so many digits. */
  private static final int SAFE_DIGITS = 9;

  private final byte[] json;
  private final Supplier<List<WholeMember>> findMembers;
  private @Nullable List<WholeMember> members;

  /**
   * Where the last name without an escape starts. It is searched once, although many numbers may
   * follow it.
   */
  private int plainName;

  /** The members are not asked for until there is a large number. */
  NumberScan(byte[] json, Supplier<List<WholeMember>> members) {
    this.json = json;
    this.findMembers = members;
  }

  boolean mayOverflow() {
    int string = 0;
    int stringEnd = 0;
    int name = 0;
    int nameEnd = 0;
    for (int i = 0; i < json.length; i++) {
      byte b = json[i];
      if (b == '"') {
        string = i + 1;
        stringEnd = closingQuote(string);
        i = stringEnd;
      } else if (b == ':') {
        name = string;
        nameEnd = stringEnd;
      } else if (isDigit(b)) {
        int start = i > 0 && json[i - 1] == '-' ? i - 1 : i;
        int end = endOfDigits(i);
        int digits = end - i;
        end = at(end) == '.' ? endOfDigits(end + 1) : end;
        if (at(end) == 'e' || at(end) == 'E') {
          end = endOfDigits(end + 2); // past its sign or its first digit
          digits = Integer.MAX_VALUE;
        }
        if (digits > SAFE_DIGITS && isTooLarge(start, end, digits, name, nameEnd)) {
          return true;
        }
        i = end - 1;
      }
    }
    return false;
  }

  private boolean isTooLarge(int start, int end, int digits, int name, int nameEnd) {
    if (members == null) {
      members = findMembers.get();
    }
    if (members.isEmpty()) {
      return false;
    } else if (name != plainName && hasEscape(name, nameEnd)) {
      return true; // only a parser can tell which name that is
    }
    plainName = name;
    for (WholeMember member : members) {
      if (digits > member.safeDigits()
          && member.mayBeNamed(json, name, nameEnd)
          && Scalars.limit(
                  member.type(), new String(json, start, end - start, StandardCharsets.UTF_8))
              .isPresent()) {
        return true;
      }
    }
    return false;
  }

  private boolean hasEscape(int start, int end) {
    for (int i = start; i < end; i++) {
      if (json[i] == '\\') {
        return true;
      }
    }
    return false;
  }

  private int closingQuote(int from) {
    for (int i = from; i < json.length; i++) {
      if (json[i] == '"' && !isEscaped(i)) {
        return i;
      }
    }
    return json.length;
  }

  private boolean isEscaped(int quote) {
    int first = quote;
    while (json[first - 1] == '\\') {
      first--;
    }
    return (quote - first) % 2 == 1;
  }

  private int endOfDigits(int from) {
    int end = Math.min(from, json.length);
    while (end < json.length && isDigit(json[end])) {
      end++;
    }
    return end;
  }

  /** The copy may end in the middle of a number. */
  private byte at(int index) {
    return index < json.length ? json[index] : 0;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
