package dev.catchment.internal.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.support.LogRecords;
import jakarta.ws.rs.NotFoundException;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScannedMapperTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @AfterEach
  void clear() {
    System.clearProperty("catchment.pages-for");
  }

  @Test
  void whereCatchmentCannotStartItSaysSoOnceAndChangesNothing() {
    System.setProperty("catchment.pages-for", "robots");
    ScannedMapper mapper = new ScannedMapper();
    NotFoundException missing = new NotFoundException();
    IOException bug = new IOException();
    assertThat(mapper.toResponse(missing)).isSameAs(missing.getResponse());
    assertThatThrownBy(() -> mapper.toResponse(bug)).isSameAs(bug);
    assertThat(log.with("")).singleElement().asString().contains("is off", "catchment.pages-for");
  }
}
