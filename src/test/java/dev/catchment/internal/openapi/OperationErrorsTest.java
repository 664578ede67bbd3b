package dev.catchment.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.HttpStatus;
import dev.catchment.internal.openapi.OperationErrors.Endpoint;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Application;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.ClassAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding an operation's errors in the files of a WAR. */
class OperationErrorsTest {

  @TempDir java.nio.file.Path folder;

  @HttpStatus(value = 402, code = "funds")
  static class Funds extends RuntimeException {
    static final long WIDE_CONSTANT = 1L << 40;
    final Runnable lambda = () -> {};
  }

  @ApplicationPath("/api/*")
  static class Api extends Application {}

  /** An interface of a shared API, whose implementation has no annotation. */
  @Path("/orders/")
  interface Orders {
    @GET
    @Path("{id : \\d{1,9}}")
    String get();
  }

  abstract static class AbstractOrders implements Orders {}

  static class ServedOrders extends AbstractOrders {
    @Override
    public String get() throws Funds {
      return "";
    }
  }

  @Path("remote")
  interface Client {
    @GET
    String get() throws Funds;
  }

  private WarClasses war(List<Class<?>> own, List<Class<?>> library) throws IOException {
    java.nio.file.Path webInf = Files.createDirectories(folder.resolve("a shop/WEB-INF"));
    JavaArchive jar = ShrinkWrap.create(JavaArchive.class);
    library.forEach(type -> jar.add(new ClassAsset(type), type.getName() + ".class"));
    jar.as(ZipExporter.class)
        .exportTo(Files.createDirectory(webInf.resolve("lib")).resolve("api.jar").toFile());
    java.nio.file.Path classes = Files.createDirectory(webInf.resolve("classes"));
    for (Class<?> type : own) {
      try (InputStream in = new ClassAsset(type).openStream()) {
        Files.copy(in, classes.resolve(type.getName() + ".class"));
      }
    }
    Files.write(
        classes.resolve("._Api.class"), new byte[] {0, 5, 22, 7, 0, 2, 0, 0, 'M', 'a', 'c'});
    return new WarClasses(webInf.toUri().toString(), getClass().getClassLoader());
  }

  @Test
  void onlyAnnotatedClassesAndTheirSubclassesAreLoaded() throws IOException {
    WarClasses war =
        war(
            List.of(Api.class, Funds.class, ServedOrders.class, getClass()),
            List.of(Orders.class, AbstractOrders.class));
    assertThat(war.read("classes")).containsExactly(Api.class, Funds.class);
    assertThat(war.read("lib"))
        .containsExactly(
            AbstractOrders.class, Api.class, Funds.class, Orders.class, ServedOrders.class);
    assertThat(war.read("missing")).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET | /api/orders/{id}          | 1
      GET | /orders/{id}/             | 1
      GET | /orders/{id : \\d{1,9}}   | 1
      PUT | /api/orders/{id}          | 0
      GET | /api/orders/{name}        | 0
      GET | /old/orders/{id}          | 0
      GET | /api/remote               | 0
      """)
  void anOperationIsMatchedByItsMethodAndItsWholePath(String method, String path, int errors) {
    OperationErrors found =
        new OperationErrors(List.of(Api.class, Orders.class, ServedOrders.class, Client.class));
    assertThat(found.find(new Endpoint(method, path))).hasSize(errors);
  }

  @HttpStatus(value = 402, code = "overdrawn")
  static class Overdrawn extends Funds {}

  @Test
  void theLibrariesAreReadForTheSubclassesOfAnErrorThatIsInOne() throws IOException {
    WarClasses war =
        war(
            List.of(Orders.class, AbstractOrders.class, ServedOrders.class),
            List.of(Funds.class, Overdrawn.class));
    assertThat(
            OperationErrors.in(war, List.of(new Endpoint("GET", "/orders/{id}")))
                .find(new Endpoint("GET", "/orders/{id}")))
        .extracting(error -> error.code().orElseThrow())
        .containsExactly("funds", "overdrawn");
  }
}
