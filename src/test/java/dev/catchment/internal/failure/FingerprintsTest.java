package dev.catchment.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.ErrorDetail;
import dev.catchment.Problem;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.support.Direct;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintsTest {
  private static final String OWN = Direct.class.getName();

  /**
   * Each frame is written as {@code class#method:line}, and {@code ~} stands for a class of the
   * application's.
   */
  private static <E extends Throwable> E at(E exception, String frames) {
    exception.setStackTrace(
        Stream.of(frames.replace("~", OWN).split(" "))
            .map(frame -> frame.split("[#:]"))
            .map(
                parts ->
                    new StackTraceElement(
                        parts[0], parts[1], "File.java", Integer.parseInt(parts[2])))
            .toArray(StackTraceElement[]::new));
    return exception;
  }

  private static String fingerprint(Throwable exception) {
    return ErrorDetail.of(Problem.of(500), exception).fingerprint();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          true,  ~#pay:10 ~#post:5,                   ~#pay:31 ~#post:9
          true,  ~#pay:10 ~#post:5,                   ~#pay:10 ~#put:7
          true,  ~#lambda$pay$0:10,                   ~#lambda$pay$3:40
          true,  jdk.proxy2.$Proxy7#pay:-1 ~#post:5,  jdk.proxy3.$Proxy91#pay:-1 ~#post:5
          true,  jdk.internal.reflect.Native#call:1,  jdk.internal.reflect.Generated7#call:1
          true,  org.a.B#commit:1 ~#doFilter:1,       org.a.B#commit:1
          false, org.a.B$ProxyHost#name:1,            org.a.B$ProxyHost#port:1
          false, ~#pay:10,                            ~#ship:10
          false, ~#lambda$pay$0:10,                   ~#lambda$ship$0:10
          false, org.driver.Query#run:1 ~#pay:10,     org.driver.Query#run:1 ~#ship:10
          false, org.driver.Query#run:1 ~#pay:10,     org.driver.Pool#take:1 ~#pay:10
          false, java.lang.Error#of:1 org.a.B#c:1,    java.lang.Error#of:1 org.a.B#d:1
          """)
  void onlyTheThrowingMethodAndTheApplicationsInnermostOneCount(
      boolean isEqual, String one, String other) {
    assertThat(
            fingerprint(at(new Error("one"), one))
                .equals(fingerprint(at(new Error("other"), other))))
        .isEqualTo(isEqual);
  }

  @Test
  void theClassesOfTheExceptionAndOfItsCausesCount() {
    Stream<Throwable> exceptions =
        Stream.of(new Error(), new Exception(), new Error(new Error()), new Error(new Exception()));
    assertThat(exceptions.map(exception -> fingerprint(at(exception, "~#pay:1"))))
        .doesNotHaveDuplicates();
  }

  @Test
  void aSampleHasTheFingerprintThatAnApplicationWouldGive() {
    Throwable bug = new IllegalStateException();
    assertThat(fingerprint(bug)).isEqualTo(Direct.with().decide(bug).failure().fingerprint());
  }

  /** An error tracker would see every bug as new if a release of Catchment changed this. */
  @Test
  void itStaysTheSameFromOneRunToTheNext() {
    assertThat(fingerprint(at(new Error(), "org.a.B#c:1"))).isEqualTo("e390bc06b401");
  }

  @Test
  void aClassLoaderThatHasBeenStoppedCostsOnlyTheApplicationsMethod() {
    ClassLoader stopped =
        new ClassLoader() {
          @Override
          public Class<?> loadClass(String name) {
            throw new IllegalStateException("The application has been stopped");
          }
        };
    Throwable bug = at(new Error(), "org.a.B#c:1");
    assertThat(new Fingerprints(new ApplicationCode(stopped)).of(bug, Optional.empty()))
        .isEqualTo(fingerprint(bug));
  }
}
