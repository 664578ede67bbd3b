package dev.catchment.apps.declared;

import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.ProblemMember;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The declared errors of this application. */
public final class Errors {

  private Errors() {}

  public enum Tier {
    FREE,
    PAID
  }

  public record Limit(int perDay, LocalDate reset) {}

  /** It has a member of each kind, and text that must stay text. */
  @HttpStatus(value = 409, code = "over-quota", title = "Over <b>quota</b>")
  public static class OverQuota extends RuntimeException {
    public static final String MARKUP = "<img src=x onerror=\"document.title='ran'\">\n&{used}$1";

    public OverQuota() {
      super("The quota is used up");
    }

    @ProblemMember
    public long getUsed() {
      return 9_007_199_254_740_993L;
    }

    @ProblemMember
    public BigDecimal share() {
      return new BigDecimal("0.12345678901234567890120");
    }

    @ProblemMember
    public boolean isFinal() {
      return true;
    }

    @ProblemMember
    public Tier tier() {
      return Tier.FREE;
    }

    @ProblemMember
    public UUID account() {
      return new UUID(1, 2);
    }

    @ProblemMember
    public Instant since() {
      return Instant.parse("2030-01-02T03:04:05Z");
    }

    @ProblemMember
    public Duration pause() {
      return Duration.ofMinutes(15);
    }

    @ProblemMember
    public List<Limit> limits() {
      return List.of(new Limit(5, LocalDate.of(2030, 1, 3)));
    }

    @ProblemMember
    public Map<String, Integer> byDay() {
      return Map.of("monday", 4);
    }

    @ProblemMember
    public Optional<String> coupon() {
      return Optional.empty();
    }

    @ProblemMember("field")
    public String note() {
      return MARKUP;
    }

    public String getPassword() {
      return "secret";
    }
  }

  @HttpStatus(value = 409, code = "locked")
  public static class Locked extends Exception {
    public Locked() {}

    public Locked(Problem problem) {
      super("secret " + problem.extensions().get("errorId"));
    }
  }

  @HttpStatus(value = 423, code = "locked-for-good")
  public static class LockedForGood extends Locked {}

  @HttpStatus(value = 503, code = "bank-closed")
  public static class BankClosed extends RuntimeException {
    public BankClosed() {
      super("secret");
    }

    @ProblemMember
    public String bank() {
      return "secret";
    }
  }

  /** No throws clause names it. */
  @HttpStatus(value = 451, code = "broken-members")
  public static class BrokenMembers extends RuntimeException {
    @ProblemMember
    public String fine() {
      return "fine";
    }

    @ProblemMember
    public String throwing() {
      throw new IllegalStateException("secret getter");
    }

    @ProblemMember
    public Object unwritable() {
      return new IllegalStateException("secret value");
    }

    @ProblemMember
    public String errorId() {
      return "secret";
    }
  }

  /** Its code is that of an unrelated class. */
  @HttpStatus(value = 451, code = "broken-members")
  public static class Copied extends RuntimeException {}

  public record Attempt(String host, Exception failure) {}

  @HttpStatus(424)
  public static class Attempted extends RuntimeException {
    @ProblemMember
    public Attempt attempt() {
      return new Attempt("a", new IllegalStateException("secret"));
    }

    @ProblemMember
    public Year year() {
      return Year.of(2030);
    }
  }
}
