package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParsingException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An explanation that fails or reaches a cap costs detail, and never the status. */
class ExplanationTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();

  public static class Line {
    public int id;
    @NotBlank public String sku = "";

    Line(int id) {
      this.id = id;
    }
  }

  private Failure decide(Direct core, Object body, List<?> validated) {
    FakeRequest request = new FakeRequest().with("Content-Type", "application/json");
    request.body = body;
    return decide(core, request, validated);
  }

  private Failure decide(Direct core, FakeRequest request, List<?> validated) {
    Set<ConstraintViolation<?>> violations = new HashSet<>();
    validated.forEach(object -> violations.addAll(validator.validate(object)));
    return core.decide(new ConstraintViolationException(violations), request).failure();
  }

  private void assertA400With(Failure failure, String note) {
    assertThat(failure.status()).isEqualTo(400);
    assertThat(log.with(failure.errorId()))
        .singleElement()
        .asString()
        .startsWith("INFO ")
        .contains(note);
  }

  @Test
  void aLibraryThatDoesNotLink() {
    Direct core = Direct.with();
    Throwable ofOtherVersion =
        new JsonParsingException("", null) {
          @Override
          public JsonLocation getLocation() {
            throw new NoSuchMethodError();
          }
        };
    Throwable unreadable = new UnreadableInput(Reason.MALFORMED, Line.class, null, ofOtherVersion);
    assertA400With(
        core.decide(unreadable).failure(), "explaining it threw java.lang.NoSuchMethodError");

    FakeRequest request = new FakeRequest();
    request.body = new Line(1);
    request.providers =
        (Providers)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Providers.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("getExceptionMapper")) {
                    return null;
                  }
                  throw new NoSuchMethodError();
                });
    assertA400With(
        decide(core, request, List.of(request.body)),
        "explaining it threw java.lang.NoSuchMethodError");
  }

  @Test
  void aBodyWithMoreObjectsThanAreSearched() {
    List<Line> lines = IntStream.range(0, 1_000_001).mapToObj(Line::new).toList();
    lines.subList(0, 1_000_000).forEach(line -> line.sku = "A-1");
    Failure failure = decide(Direct.with(), lines, List.of(lines.get(1_000_000)));
    assertA400With(failure, "not found in the body");
    assertThat(failure.problem().extensions())
        .containsEntry("errors", List.of())
        .containsEntry("errorsTotal", 1);
  }

  /** The server has given each copy another id, and the invalid originals come last. */
  @Test
  void moreSearchesThanTheBodyPaysFor() {
    List<Line> lines = IntStream.range(0, 1000).mapToObj(Line::new).toList();
    lines.subList(0, 500).forEach(line -> line.sku = "A-1");
    Failure failure =
        decide(Direct.with(), lines, IntStream.range(5000, 5500).mapToObj(Line::new).toList());
    assertA400With(failure, "not found in the body");
  }

  @Test
  void anObjectThatMayHaveBeenReadFromAPart() {
    FakeRequest upload = new FakeRequest().with("Content-Type", "multipart/form-data; boundary=b");
    assertA400With(decide(Direct.with(), upload, List.of(new Line(1))), "not found in the body");
  }

  @Test
  void butASearchThatEndsIsEvidence() {
    List<Line> lines = IntStream.range(0, 1000).mapToObj(Line::new).toList();
    lines.forEach(line -> line.sku = "A-1");
    assertThat(decide(Direct.with(), lines, List.of(new Line(1))).status()).isEqualTo(500);
  }
}
