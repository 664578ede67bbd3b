package dev.catchment.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoTest {
  private final Memo<String, Integer> memo = new Memo<>(3);
  private final List<String> worked = new ArrayList<>();

  private int lengthOf(String key) {
    return memo.get(
        key,
        first -> {
          worked.add(first);
          return first.length();
        });
  }

  @Test
  void aResultIsWorkedOutOnce() {
    assertThat(List.of(lengthOf("de"), lengthOf("de"))).containsExactly(2, 2);
    assertThat(worked).containsExactly("de");
  }

  @Test
  void keysThatShareASlotKeepTheirOwnResults() {
    List<String> keys = IntStream.range(0, 50).mapToObj("x"::repeat).toList();
    keys.forEach(key -> assertThat(lengthOf(key)).isEqualTo(key.length()));
    assertThat(keys.stream().filter(key -> memo.find(key) != null)).hasSizeBetween(1, 3);
  }

  @Test
  void aLongTextIsNotKept() {
    assertThat(lengthOf("x".repeat(5000))).isEqualTo(5000);
    assertThat(memo.find("x".repeat(5000))).isNull();
  }
}
