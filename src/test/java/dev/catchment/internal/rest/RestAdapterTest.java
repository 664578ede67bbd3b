package dev.catchment.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** With the application's own providers, on Jersey in this JVM. */
class RestAdapterTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  public record Tree() {}

  @Path("trees")
  public static class Trees {
    @POST
    public void plant(Tree tree) {}
  }

  public static class EndlessReader implements MessageBodyReader<Tree> {
    @Override
    public boolean isReadable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return type == Tree.class;
    }

    @Override
    public Tree readFrom(
        Class<Tree> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, String> headers,
        InputStream in) {
      return descend(Integer.MAX_VALUE);
    }

    private static Tree descend(int depth) {
      return depth == 0 ? new Tree() : descend(depth - 1);
    }
  }

  @Test
  void aListOfHeaderValuesThatAFilterSharesIsReplacedAndNeverChanged() throws Exception {
    List<Object> shared = new ArrayList<>(List.of("it"));
    ContainerResponseFilter filter =
        (request, response) -> {
          response.getHeaders().put("Content-Language", shared);
          response.getHeaders().put("Content-Type", List.of("text/plain"));
        };
    try (InProcess app = new InProcess(filter)) {
      assertThat(app.call("nowhere").get().isProblem(404).header("Content-Language"))
          .isEqualTo("en");
    }
    assertThat(shared).containsExactly("it");
  }

  @Test
  void anErrorOfTheApplicationsReaderReachesAMapper() throws Exception {
    try (InProcess app = new InProcess(new Trees(), new EndlessReader())) {
      assertThat(log.with(app.call("trees").post("{}").isUnexpected().errorId()))
          .singleElement()
          .asString()
          .contains("StackOverflowError");
    }
  }
}
