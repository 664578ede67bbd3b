package dev.catchment.internal.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.support.Direct;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A vendor that the core has never heard of needs nothing but its own class. */
class VendorsTest {
  private static final class Envelope extends RuntimeException {
    Envelope(Throwable cause) {
      super(cause);
    }
  }

  private static final class NewServer implements Vendor {
    @Override
    public void describe(Catalog catalog) {
      catalog.add(Meaning.WRAPPER, Envelope.class.getName());
      catalog.add(Meaning.TOO_LARGE, e -> "NEW413".equals(e.getMessage()));
      catalog.addStates("UNIQUE ZZ001 23502/7");
      catalog.addConstraintName("broke (\\w+)");
    }
  }

  private static final Direct WITH =
      Direct.with(Contributions.NONE, new Vendors(List.of(new NewServer())));
  private static final Direct WITHOUT = Direct.with(Contributions.NONE, new Vendors(List.of()));

  static Stream<Arguments> exceptions() {
    return Stream.of(
        Arguments.of(new Envelope(new Abort(404)), 404, 500),
        Arguments.of(new IOException("NEW413"), 413, 500),
        Arguments.of(new SQLException("", "ZZ001"), 409, 500),
        Arguments.of(new SQLException("", "23502", 7), 409, 400));
  }

  @ParameterizedTest
  @MethodSource("exceptions")
  void itsEntriesChangeTheStatus(Throwable thrown, int with, int without) {
    assertThat(WITH.decide(thrown).reply().status()).isEqualTo(with);
    assertThat(WITHOUT.decide(thrown).reply().status()).isEqualTo(without);
  }

  @Test
  void itsMessageNamesTheConstraint() {
    assertThat(WITH.decide(new SQLException("broke SHOP_CODE", "ZZ001")).failure().note())
        .contains("constraint shop_code");
  }
}
