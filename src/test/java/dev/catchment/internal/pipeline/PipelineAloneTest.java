package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** In a class loader that has only what the jar requires, and what makes a {@code Response}. */
class PipelineAloneTest {
  private static final Pattern REQUIRED =
      Pattern.compile(
          "(jersey-common|osgi-resource-locator|jakarta\\.(ws\\.rs|annotation|inject)-api)-\\d.*");

  /** Answers a duplicate key inside a wrapper. */
  public static final class Run implements Supplier<String> {
    @Override
    public String get() {
      Direct core = Direct.with();
      Exception thrown = new CompletionException(new SQLException("secret", "23505"));
      return Direct.text(core.send(thrown, new FakeRequest().with("Accept", "text/plain")).reply());
    }
  }

  @Test
  @SuppressWarnings("unchecked") // it is a Run
  void thePipelineNeedsNoOptionalApiAndNoLibraryThatItKnows() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File file = new File(entry);
      if (file.isDirectory() || REQUIRED.matcher(file.getName()).matches()) {
        path.add(file.toURI().toURL());
      }
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader bare =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(() -> bare.loadClass("jakarta.validation.Validation"))
          .isInstanceOf(ClassNotFoundException.class);
      thread.setContextClassLoader(bare);
      var run =
          (Supplier<String>) bare.loadClass(Run.class.getName()).getConstructor().newInstance();
      assertThat(run.get())
          .startsWith("409 Conflict\ndetail: A record with the same value already exists.");
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
