package dev.catchment.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyStartTest {
  private static final int MIB = 1024 * 1024;

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {"0", "-5", "ten", "1", "5000", "1048576", "4294967297", "99999999999999999999"})
  void keepsTheFirstMebibyteWhateverLengthIsDeclared(String declared) {
    Random random = new Random(15);
    for (int length : new int[] {0, 1, 4999, 5000, 5001, MIB - 1, MIB, MIB + 1, 2 * MIB}) {
      byte[] body = new byte[length];
      random.nextBytes(body);
      BodyStart start = new BodyStart(declared);
      for (int at = 0; at < length; ) {
        int count = Math.min(length - at, 1 + random.nextInt(random.nextBoolean() ? 3 : 9000));
        start.add(body, at, count);
        at += count;
      }
      assertThat(Arrays.mismatch(start.bytes(), Arrays.copyOf(body, Math.min(length, MIB))))
          .isEqualTo(-1);
    }
  }
}
