package dev.catchment.internal.catalog;

import dev.catchment.Problem;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.database.DatabaseRule;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.declared.MemberSchemas;
import dev.catchment.internal.render.CodeTexts;
import dev.catchment.internal.render.PlainValues;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.support.text.Language;
import java.net.URI;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The errors that an application may answer with: its declared ones, and then the built-in ones.
 */
record Catalog(List<DeclaredError> declared, Settings settings, CodeTexts texts) {

  private static final String SAMPLE_ID = "3f2b8c1e-7a4d-4e69-9b05-c81d2e6f4a70";

  private static final Comparator<Entry> ORDER =
      Comparator.comparingInt((Entry entry) -> entry.example().status()).thenComparing(Entry::code);

  /** One error, with the JSON Schema of each of its own members. */
  record Entry(String code, Map<String, Map<String, Object>> members, Problem example) {

    Map<String, @Nullable Object> exampleMembers() {
      return PlainValues.membersOf(example, example.extensions());
    }

    Map<String, Object> toPlain() {
      Map<String, Object> plain = new LinkedHashMap<>();
      plain.put("code", code);
      plain.put("status", example.status());
      plain.put("title", example.title());
      plain.put("members", members);
      plain.put("example", exampleMembers());
      return plain;
    }
  }

  /** The entries by code. Of several classes with one code, the most general one is shown. */
  Map<String, Entry> entries(Language language) {
    Stream<Entry> own =
        declared.stream()
            .sorted(Comparator.comparing(error -> error.exception() != error.ownerOfCode()))
            .flatMap(error -> entryOf(error, language).stream());
    Stream<Entry> builtIn =
        Stream.of(ProblemCode.values()).flatMap(code -> entryOf(code, language).stream());
    Map<String, Entry> entries = new LinkedHashMap<>();
    Stream.concat(own.sorted(ORDER), builtIn.sorted(ORDER))
        .forEach(entry -> entries.putIfAbsent(entry.code(), entry));
    return entries;
  }

  private Optional<Entry> entryOf(DeclaredError error, Language language) {
    Map<String, Map<String, Object>> members = MemberSchemas.of(error);
    Map<String, Object> samples = new LinkedHashMap<>();
    members.forEach((name, schema) -> samples.put(name, SampleValues.of(schema)));
    return error
        .documentedProblem()
        .filter(problem -> problem.code().isPresent())
        .map(
            problem ->
                entry(Verdict.of(problem.with(samples)).withDeclared(error), members, language));
  }

  /** It is empty for a database failure that a setting has left without its code. */
  private Optional<Entry> entryOf(ProblemCode code, Language language) {
    int status = statusOf(code);
    if (!code.fits(status)) {
      return Optional.empty();
    }
    Verdict verdict = code.verdict(status, language);
    Map<String, String> sample = SampleValues.entryOfErrors(code, language);
    return Optional.of(
        sample.isEmpty()
            ? entry(verdict, Map.of(), language)
            : entry(
                verdict.with("errors", List.of(sample)),
                Map.of("errors", Map.of("type", "array")),
                language));
  }

  private int statusOf(ProblemCode code) {
    return switch (code) {
      case VALIDATION_FAILED -> settings.validationStatus();
      case BAD_PARAMETER -> settings.badParameterStatus();
      case INTERNAL_ERROR -> code.defaultStatus();
      default ->
          settings.databaseKinds().entrySet().stream()
              .filter(kind -> DatabaseRule.code(kind.getKey()) == code)
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(code.defaultStatus());
    };
  }

  private Entry entry(
      Verdict verdict, Map<String, Map<String, Object>> members, Language language) {
    Problem problem =
        texts
            .apply(
                verdict.with("errorId", SAMPLE_ID),
                language,
                sample -> sample.withInstance(URI.create("/example")))
            .problem();
    return new Entry(
        problem.code().orElseThrow(),
        members,
        language.translateTitle(settings.applyTypeBase(problem)));
  }
}
