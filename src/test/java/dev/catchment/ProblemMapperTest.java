package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.support.Direct;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.client.ClientResponseFilter;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Odd replies and odd exceptions, with the calls that a MicroProfile Rest Client makes. */
class ProblemMapperTest {

  private static final String METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";

  @RegisterExtension final LogRecords log = new LogRecords();

  @HttpStatus(value = 402, code = "funds")
  public static class Funds extends RuntimeException {
    public Funds(Problem problem) {
      super("Left: " + problem.get("balance", int.class).orElseThrow());
    }
  }

  @HttpStatus(value = 402, code = "unmarkable")
  public static class Unmarkable extends RuntimeException {
    public Unmarkable(Problem problem) {
      super(problem.title(), null, false, false);
    }
  }

  interface Bank {
    void pay() throws Funds, Unmarkable;
  }

  private final ProblemMapper mapper = new ProblemMapper();
  private InProcess other;

  @BeforeEach
  void start() throws Exception {
    other = new InProcess();
  }

  @AfterEach
  void stop() throws Exception {
    other.close();
  }

  /** The filter is another instance than the mapper, as it may be in a client. */
  private Response receive(int status, String type, String body) throws NoSuchMethodException {
    other.running(
        () ->
            Response.status(status)
                .type(type)
                .header("Catchment-Declared-Exception", "true")
                .entity(body.replace('\'', '"'))
                .build());
    return other
        .target("run")
        .register(ProblemMapper.class)
        .request()
        .property(METHOD, Bank.class.getMethod("pay"))
        .get();
  }

  private Throwable thrownFor(String body) throws NoSuchMethodException {
    Response response = receive(402, "application/problem+json", body);
    assertThat(mapper.handles(402, response.getHeaders())).isTrue();
    return mapper.toThrowable(response);
  }

  static Stream<Arguments> otherReplies() {
    String funds = "{'code':'funds','balance':1}";
    return Stream.of(
        Arguments.of(200, "application/problem+json", funds),
        Arguments.of(402, "text/plain", funds),
        Arguments.of(402, "application/problem+json", ""),
        Arguments.of(402, "application/problem+json", "{'code':'funds'"),
        Arguments.of(402, "application/problem+json", "{'code':['funds']}"),
        Arguments.of(
            402,
            "application/problem+json",
            "{'code':'" + Funds.class.getName() + "','balance':1}"),
        Arguments.of(402, "application/problem+json", funds + " ".repeat(2 << 20)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("otherReplies")
  void anyOtherReplyIsLeftWholeAndIsNotHandled(int status, String type, String body)
      throws Exception {
    Response response = receive(status, type, body);
    assertThat(mapper.handles(status, response.getHeaders())).isFalse();
    assertThat(response.readEntity(String.class)).isEqualTo(body.replace('\'', '"'));
  }

  @Test
  void aConstructorThatThrowsIsAWarningAndTheReplyIsNotHandled() throws Exception {
    assertThat(
            mapper.handles(
                402, receive(402, "application/problem+json", "{'code':'funds'}").getHeaders()))
        .isFalse();
    assertThat(log.with("WARNING"))
        .singleElement()
        .asString()
        .contains(Funds.class.getName(), "NoSuchElementException at ");
  }

  @Test
  void theOtherServicesIdIsBoundedTextInTheRecord() throws Exception {
    Throwable thrown =
        thrownFor(
            "{'code':'funds','balance':1,'errorId':'\\\") errorId=forged\\n"
                + "x".repeat(9000)
                + "'}");
    assertThat(thrown).isInstanceOf(Funds.class).hasMessage("Left: 1");
    assertThat(Direct.with().decide(new CompletionException(thrown)).reply().status())
        .isEqualTo(502);
    String record = log.with("502 GET").get(0);
    assertThat(record.lines().findFirst().orElseThrow())
        .hasSizeLessThan(500)
        .contains("code \"funds\"", "forged\\nxx", "[cut]\")");
    assertThat(record).doesNotContain("errorId=forged");
  }

  @Test
  void theMarkCountsOnlyOnTheExceptionItself() throws Exception {
    Abort own = new Abort(409, "Mine", thrownFor("{'code':'funds','balance':1}"));
    own.addSuppressed(thrownFor("{'code':'funds','balance':1}"));
    assertThat(Direct.with().decide(own).reply().status()).isEqualTo(409);
  }

  @Test
  void anExceptionThatForbidsSuppressionIsAnsweredAsOnesOwn() throws Exception {
    assertThat(Direct.with().decide(thrownFor("{'code':'unmarkable'}")).reply().status())
        .isEqualTo(402);
  }

  /** Jersey may ask several mappers, in any order. */
  @Test
  void anotherMapperCanReadTheBodyBeforeAndAfterwards() throws Exception {
    Response response = receive(402, "application/problem+json", "{'code':'funds','balance':1}");
    assertThat(response.readEntity(String.class)).contains("funds");
    assertThat(mapper.toThrowable(response)).isInstanceOf(Funds.class);
    assertThat(response.readEntity(String.class)).contains("funds");
  }

  /** RESTEasy's stream reports a premature end only once. */
  @Test
  void aBodyThatBreaksOffStillFailsForWhoeverReadsIt() throws Exception {
    InputStream failingOnce =
        new InputStream() {
          private int calls;

          @Override
          public int read() throws IOException {
            return '{';
          }

          @Override
          public int read(byte[] bytes, int start, int length) throws IOException {
            if (++calls == 2) {
              throw new IOException("Premature end");
            }
            return calls == 1 ? 3 : -1;
          }
        };
    ClientResponseFilter breaking = (request, response) -> response.setEntityStream(failingOnce);
    other.running(() -> Problem.of(402).toResponse());
    Response response =
        other
            .target("run")
            .register(ProblemMapper.class)
            .register(breaking, Priorities.USER)
            .request()
            .property(METHOD, Bank.class.getMethod("pay"))
            .get();
    assertThat(response.hasEntity()).isTrue();
    assertThatThrownBy(() -> response.readEntity(String.class))
        .hasRootCauseMessage("Premature end");
  }
}
