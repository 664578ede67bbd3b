package dev.catchment.internal.declared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.ProblemMember;
import dev.catchment.support.Direct;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DeclaredErrorTest {

  @RegisterExtension final LogRecords log = new LogRecords();

  private static Problem problem(Throwable thrown, String... settings) {
    return Direct.with(settings).decide(thrown).failure().problem();
  }

  private static Map<String, Object> members(Throwable thrown, String... settings) {
    Map<String, Object> members = new LinkedHashMap<>(problem(thrown, settings).extensions());
    members.remove("errorId");
    return members;
  }

  interface Priced {
    @ProblemMember
    int price();
  }

  @HttpStatus(value = 402, code = "base")
  static class Base extends RuntimeException implements Priced {
    @Override
    public int price() {
      return 1;
    }

    @ProblemMember
    Number amount() {
      return 1;
    }

    @ProblemMember
    String getURL() {
      return "u";
    }

    @ProblemMember
    public String issuer() {
      return "i";
    }

    @ProblemMember
    public Boolean isOpen() {
      return null;
    }
  }

  static class Derived extends Base {
    @Override
    public int price() {
      return 2;
    }

    @Override
    @ProblemMember("total")
    Integer amount() {
      return 3;
    }
  }

  @HttpStatus(value = 403, code = "base", expose = HttpStatus.Expose.NEVER)
  static class Hidden extends Base {}

  @HttpStatus(value = 503, code = "shown", expose = HttpStatus.Expose.ALWAYS)
  static class Shown extends Base {}

  @HttpStatus(value = 303, code = "moved")
  static class Moved extends Base {}

  @Test
  void membersAreInheritedAndNamedAsProperties() {
    assertThat(members(new Base())).hasToString("{code=base, URL=u, amount=1, issuer=i, price=1}");
    assertThat(members(new Derived()))
        .hasToString("{code=base, URL=u, issuer=i, price=2, total=3}");
  }

  @Test
  void membersAreSentOnlyWhereTheMessageMayBe() {
    assertThat(members(new Hidden())).hasToString("{code=base}");
    assertThat(members(new Shown())).containsKeys("code", "price");
    assertThat(members(new Base(), "status." + Base.class.getName() + "=409"))
        .hasToString("{code=base}");
    assertThat(Direct.with().decide(new Moved()).reply().entity()).isNull();
  }

  @HttpStatus(value = 400, code = "slow-down", title = "Slow down")
  static class Both extends Abort {
    Both() {
      super(429);
      header("Retry-After", "30");
    }

    @ProblemMember
    int seconds() {
      return 30;
    }
  }

  @HttpStatus(value = 400, title = "Ignored")
  static class WithoutCode extends Both {}

  @Test
  void anHttpErrorGivesTheStatusAndTheHeadersAndItsAnnotationTheCode() {
    Direct.Outcome outcome = Direct.with().decide(new Both());
    assertThat(outcome.failure().problem()).hasToString("429 Slow down");
    assertThat(outcome.reply().headers()).containsKey("Retry-After");
    assertThat(members(new Both())).hasToString("{code=slow-down, seconds=30}");
    assertThat(problem(new WithoutCode())).hasToString("429 Too Many Requests");
    assertThat(members(new WithoutCode())).hasToString("{seconds=30}");
  }

  @HttpStatus(value = 503, code = "built", title = "Built")
  static class FromProblem extends Abort {
    FromProblem(int status) {
      super(Problem.of(status).withDetail("Own").with("sku", "A"));
    }
  }

  @Test
  void anAbortThatIsMadeFromAProblemGetsItsDeclaredCodeToo() {
    assertThat(problem(new FromProblem(409)) + " " + members(new FromProblem(409)))
        .isEqualTo("409 Built: Own {sku=A, code=built}");
    assertThat(problem(new FromProblem(503)) + " " + members(new FromProblem(503)))
        .isEqualTo("503 Built {code=built}");
  }

  public record Attempt(String host, Exception failure) {}

  @HttpStatus(409)
  static class Attempted extends RuntimeException {
    @ProblemMember
    Attempt attempt() {
      return new Attempt("a", new IllegalStateException("secret"));
    }

    @ProblemMember
    Throwable[] all() {
      return new Throwable[] {new AssertionError("secret")};
    }
  }

  @Test
  void anExceptionInsideAMemberIsNeverSent() {
    assertThat(members(new Attempted())).isEmpty();
    assertThat(log.with("SEVERE The member")).hasSize(2);
  }

  @HttpStatus(value = 409, code = "duplicate")
  static class Wrong extends RuntimeException {
    @ProblemMember
    int getStatus() {
      return 200;
    }

    @ProblemMember("code")
    String kind() {
      return "other";
    }

    @ProblemMember
    int add(int more) {
      return more;
    }

    @ProblemMember
    int getSize() {
      return 1;
    }

    @ProblemMember
    int size() {
      return 2;
    }

    @ProblemMember
    int endless() {
      throw new StackOverflowError();
    }
  }

  @Test
  void aWrongDeclarationIsAWarningAtFirstUseAndTheRestIsSent() {
    Direct direct = Direct.with();
    direct.decide(new Wrong());
    Problem problem = direct.decide(new Wrong()).failure().problem();
    assertThat(problem.status()).isEqualTo(409);
    assertThat(problem.extensions())
        .containsOnlyKeys("code", "size", "errorId")
        .containsEntry("code", "duplicate");
    assertThat(log.with("WARNING The exception " + Wrong.class.getName()))
        .map(warning -> warning.replaceFirst(".*wrongly: ", ""))
        .containsExactly(
            "its @ProblemMember add is not sent, because it has parameters or returns nothing.",
            "its @ProblemMember getStatus is not sent, because Catchment reserves the name 'status'.",
            "its @ProblemMember kind is not sent, because Catchment reserves the name 'code'.",
            "its @ProblemMember size is not sent, because another member has the name 'size'.",
            "its code 'duplicate' is one of Catchment's own, so a client cannot tell them apart.");
  }

  @HttpStatus(value = 402, code = "base")
  static class Unrelated extends RuntimeException {}

  @Test
  void oneCodeIsAWarningOnUnrelatedClassesOnly() {
    Direct direct = Direct.with();
    List.of(new Hidden(), new Derived(), new Base()).forEach(direct::decide);
    assertThat(log.with("WARNING")).isEmpty();
    assertThat(direct.decide(new Unrelated()).failure().problem().code()).contains("base");
    assertThat(log.with("WARNING"))
        .singleElement()
        .asString()
        .contains(Unrelated.class.getName(), Base.class.getName());
  }

  @Path("wrong")
  public static class Throwing {
    @GET
    public String get() throws Wrong {
      return "";
    }
  }

  @Test
  void aClassInAThrowsClauseIsCheckedAtTheStartWithoutAScan() throws Exception {
    new InProcess(new Throwing()).close();
    assertThat(log.with("WARNING The exception " + Wrong.class.getName())).isNotEmpty();
  }
}
