package dev.catchment.support;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A response. Whatever the test applications must not leak contains the word "secret". */
public record Answer(int status, HttpHeaders headers, String body) {
  private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

  /** The value of a header that is there at most once. */
  public String header(String name) {
    assertThat(headers.allValues(name)).as(name).hasSizeLessThan(2);
    return headers.firstValue(name).orElse(null);
  }

  public String type() {
    return String.valueOf(header("Content-Type")).replace(" ", "").toLowerCase(Locale.ROOT);
  }

  public JsonObject json() {
    return parse(body).asJsonObject();
  }

  public static JsonValue parse(String json) {
    return Json.createReader(new StringReader(json)).readValue();
  }

  public String code() {
    return json().getString("code", null);
  }

  public String errorId() {
    Matcher id = ID.matcher(body);
    assertThat(id.find()).as("an id in %s", body).isTrue();
    return id.group();
  }

  /** Asserts a well-formed problem that leaks nothing. */
  public Answer isProblem(int expected) {
    assertThat(status).as(body).isEqualTo(expected);
    assertThat(type()).as(body).isEqualTo("application/problem+json");
    assertThat(json().getInt("status")).isEqualTo(expected);
    assertThat(json().getString("errorId")).matches(ID);
    assertThat(json()).containsKeys("type", "title", "instance");
    assertThat(
            json().keySet().stream()
                .filter(key -> !key.equals("instance"))
                .map(json()::get)
                .toList()
                .toString())
        .doesNotContain("secret", "Exception", "RESTEASY", "dev.catchment");
    assertThat(headers.map().toString()).doesNotContain("secret");
    return this;
  }

  /** Asserts a problem with exactly these members beside the usual five, in single quotes. */
  public Answer isProblem(int expected, String more) {
    isProblem(expected);
    JsonObjectBuilder rest = Json.createObjectBuilder(json());
    List.of("type", "title", "status", "instance", "errorId").forEach(rest::remove);
    assertThat((Object) rest.build()).isEqualTo(parse("{" + more.replace('\'', '"') + "}"));
    return this;
  }

  /** Asserts the 500 that says nothing but that it is one. */
  public Answer isUnexpected() {
    return isProblem(500, "'code':'internal-error'");
  }

  public Answer is(int expected, String text) {
    assertThat(status + " " + body.strip()).isEqualTo(expected + " " + text);
    return this;
  }

  /** The one entry of "errors", as its place, its code and its detail. */
  public String onlyError() {
    assertThat(json().getJsonArray("errors")).as(body).hasSize(1);
    String code = json().getJsonArray("errors").getJsonObject(0).getString("code");
    return errors().get(0).replaceFirst(" ", " " + code + " ");
  }

  /** The entries of "errors", each as its place and its detail. */
  public List<String> errors() {
    return json().getJsonArray("errors").getValuesAs(JsonObject.class).stream()
        .map(
            e ->
                e.getString("pointer", e.getString("in", "-") + ":" + e.getString("parameter", "-"))
                    + " "
                    + e.getString("detail").replace("may not be", "must not be")) // BVal's words
        .toList();
  }
}
