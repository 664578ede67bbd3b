package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.apps.common.Throwing;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import jakarta.json.bind.JsonbException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnwrappingTest {
  private final Direct core = Direct.with();

  /** As if thrown in the first of these methods, which was called by the second, and so on. */
  private static <E extends Throwable> E at(E exception, String... methods) {
    exception.setStackTrace(
        Stream.of(methods)
            .map(
                m ->
                    new StackTraceElement(
                        m.substring(0, m.lastIndexOf('.')),
                        m.substring(m.lastIndexOf('.') + 1),
                        null,
                        1))
            .toArray(StackTraceElement[]::new));
    return exception;
  }

  @Test
  void wrappersAreStrippedHoweverDeepButAnExceptionWithACauseIsNone() {
    Abort inner = new Abort(404);
    Throwable wrapped =
        new ExecutionException(new InvocationTargetException(new CompletionException(inner)));
    assertThat(core.decide(wrapped).failure().exception()).containsSame(inner);
    assertThat(core.decide(new IllegalStateException(inner)).reply().status()).isEqualTo(500);
    assertThat(core.decide(new CompletionException(inner) {}).reply().status()).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({
    "java.lang.IllegalArgumentException,              400",
    "java.time.DateTimeException,                     400",
    "java.util.concurrent.RejectedExecutionException, 503",
    "java.lang.IllegalStateException,                 500"
  })
  void whatASetterThrowsWhileAPartIsReadIsTheClientsOnlyIfItRefusesTheValue(
      Class<? extends Throwable> type, int status) throws Exception {
    String reading = "org.glassfish.jersey.media.multipart.BodyPart.getEntityAs";
    Throwable own =
        at(
            type.getConstructor(String.class).newInstance("secret"),
            Throwing.class.getName() + ".setSize",
            reading);
    FakeRequest upload = new FakeRequest().with("Content-Type", "multipart/form-data; boundary=a");
    assertThat(core.decide(at(new JsonbException("secret", own), reading), upload).reply().status())
        .isEqualTo(status);
  }

  @Test
  void aReadersFailureIsTheClientsOnlyWhileInputIsReadAndTheClassIsSound() {
    FakeRequest upload = new FakeRequest().with("Content-Type", "multipart/form-data; boundary=a");
    String reading = "org.glassfish.jersey.media.multipart.BodyPart.getEntityAs";
    assertThat(core.decide(at(new JsonbException("secret"), reading), upload).reply().status())
        .isEqualTo(400);
    assertThat(
            core.decide(
                    at(
                        new JsonbException(
                            "Cannot create instance of a class: Order, No default constructor found."),
                        "org.eclipse.yasson.internal.ReflectionUtils.getDefaultConstructor",
                        reading),
                    upload)
                .reply()
                .status())
        .isEqualTo(500);
    assertThat(core.decide(new JsonbException("secret"), upload).reply().status()).isEqualTo(500);
  }

  @Test
  void whatAMultipartParserRefusesIsTheClientsUnlessAClientWasReading() {
    String parser = "io.undertow.util.MultipartParser.parse";
    assertThat(core.decide(at(new IOException(), parser)).reply().status()).isEqualTo(400);
    assertThat(
            core.decide(at(new IOException(), parser, "org.jboss.resteasy.client.Call.read"))
                .reply()
                .status())
        .isEqualTo(500);
  }

  @Test
  void aParserOfPartsIsBlamedOnTheClientOnlyIfItCanHaveHadTheBody() {
    Throwable refusal =
        at(new IllegalStateException(), "org.apache.james.mime4j.stream.MimeEntity.advance");
    FakeRequest parts = new FakeRequest().with("Content-Type", "multipart/form-data");
    FakeRequest undeclared = new FakeRequest();
    undeclared.method = "POST";
    FakeRequest json = new FakeRequest().with("Content-Type", "application/json");
    json.method = "POST";
    json.body = List.of();
    assertThat(
            Stream.of(parts, undeclared, json, new FakeRequest())
                .map(request -> core.decide(refusal, request).reply().status()))
        .containsExactly(400, 400, 500, 500);
  }
}
