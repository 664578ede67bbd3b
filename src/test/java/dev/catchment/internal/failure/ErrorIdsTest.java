package dev.catchment.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErrorIdsTest {
  private final List<String> ids = Stream.generate(new ErrorIds()::next).limit(100_000).toList();

  @Test
  void sixCharactersFromEitherEndTellIdsApart() {
    assertThat(ids.stream().map(id -> id.substring(0, 6)).distinct().count()).isEqualTo(ids.size());
    assertThat(ids.stream().map(id -> id.substring(30)).distinct().count()).isEqualTo(ids.size());
  }

  @Test
  void anIdIsAValidUuid() {
    assertThat(ids.stream().map(UUID::fromString))
        .allMatch(id -> id.version() == 4 && id.variant() == 2);
  }
}
