package dev.catchment;

import dev.catchment.internal.client.MemberValues;
import dev.catchment.internal.support.text.Pointers;
import dev.catchment.internal.support.text.StatusPhrases;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.Response;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The problem details of RFC 9457, as an immutable value. As the entity of a response it gets an
 * {@code errorId} and is sent in the form that the client accepts. A Jakarta REST client reads one
 * with {@code response.readEntity(Problem.class)}.
 */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1;
  private static final URI BLANK = URI.create("about:blank");
  private static final List<String> PLACES =
      List.of("query", "path", "header", "cookie", "form", "matrix");
  private static final LinkedHashMap<String, @Nullable Object> NO_EXTENSIONS =
      new LinkedHashMap<>();

  /** The HTTP status. */
  private final int status;

  /** The kind of problem. */
  private final URI type;

  /** The summary of the kind. */
  private final String title;

  /** The explanation of this occurrence. */
  private final @Nullable String detail;

  /** The name of this occurrence. */
  private final @Nullable URI instance;

  /** Further members; never changed after construction. */
  private final LinkedHashMap<String, @Nullable Object> extensions;

  @SuppressWarnings("NonApiType") // the field's type has to be Serializable
  private Problem(
      int status,
      URI type,
      String title,
      @Nullable String detail,
      @Nullable URI instance,
      LinkedHashMap<String, @Nullable Object> extensions) {
    this.status = status;
    this.type = Objects.requireNonNull(type, "type");
    this.title = Objects.requireNonNull(title, "title");
    this.detail = detail;
    this.instance = instance;
    this.extensions = extensions;
  }

  /**
   * A problem of type {@code about:blank}, titled with the phrase of its status.
   *
   * @param status an HTTP status
   * @return the problem
   * @throws IllegalArgumentException if the status is not from 100 to 599
   */
  public static Problem of(int status) {
    if (status < 100 || status > 599) {
      throw new IllegalArgumentException("An HTTP status is from 100 to 599, not " + status);
    }
    return new Problem(status, BLANK, StatusPhrases.of(status), null, null, NO_EXTENSIONS);
  }

  /**
   * The HTTP status.
   *
   * @return 100 to 599
   */
  public int status() {
    return status;
  }

  /**
   * Names the kind of problem.
   *
   * @return {@code about:blank} unless set
   */
  public URI type() {
    return type;
  }

  /**
   * A short summary of the kind of problem.
   *
   * @return the English phrase of the status unless set; a reply translates that phrase
   */
  public String title() {
    return title;
  }

  /**
   * Explains this occurrence to the client.
   *
   * @return the text, if there is one
   */
  public Optional<String> detail() {
    return Optional.ofNullable(detail);
  }

  /**
   * Names this occurrence.
   *
   * @return the reference, if there is one; a reply without one gets the request's path
   */
  public Optional<URI> instance() {
    return Optional.ofNullable(instance);
  }

  /**
   * The members beyond the standard five. In a problem that a client has read, the values are
   * strings, numbers ({@code Integer}, {@code Long} or {@code BigDecimal}), booleans, nulls, lists
   * and maps.
   *
   * @return an unmodifiable map, in the order in which the members were added
   */
  public Map<String, @Nullable Object> extensions() {
    return Collections.unmodifiableMap(extensions);
  }

  /**
   * An extension member as the given type. A problem that was read from XML gives the same results
   * as one from JSON.
   *
   * @param <T> the type
   * @param name the member's name
   * @param type {@code String}, a number or a boolean, an enum, {@code UUID}, or a class of {@code
   *     java.time}. Any other class gives the member only if that is an instance of it.
   * @return empty if the member is missing or null, or if the type cannot hold its value exactly.
   *     Only a {@code double} or a {@code float} is rounded.
   */
  public <T> Optional<T> get(String name, Class<T> type) {
    return MemberValues.convert(extensions.get(name), Objects.requireNonNull(type, "type"));
  }

  /**
   * The kind of failure, for a program to branch on: the extension member {@code code}.
   *
   * @return for example {@code validation-failed}; empty unless that member is a string
   */
  public Optional<String> code() {
    return extensions.get("code") instanceof String code ? Optional.of(code) : Optional.empty();
  }

  /**
   * What to fix in the request: the entries of the extension member {@code errors}.
   *
   * @return an unmodifiable list, without any entry that is not a map, as a JSON object is read
   */
  public List<ErrorEntry> errors() {
    return extensions.get("errors") instanceof Collection<?> entries
        ? entries.stream()
            .filter(Map.class::isInstance)
            .map(entry -> new ErrorEntry((Map<?, ?>) entry))
            .toList()
        : List.of();
  }

  /**
   * Adds an entry to {@code errors}, with the code {@code invalid-value}.
   *
   * @param pointer as for {@link #withError(String, String, String)}
   * @param detail what would be right, such as {@code must be after the start}
   * @return a changed copy
   * @throws IllegalStateException if the member {@code errors} has been set to what is no
   *     collection
   */
  public Problem withError(String pointer, String detail) {
    return withError(pointer, detail, "invalid-value");
  }

  /**
   * Adds an entry to {@code errors}, with a code of your own. Each call copies the earlier entries,
   * so set thousands at once with {@link #with(String, Object)}.
   *
   * @param pointer a JSON Pointer into the body. {@code #/stops/1} is sent as given, and {@code
   *     /stops/1} or {@code stops/1} is brought into that form.
   * @param detail what would be right, such as {@code must be after the start}
   * @param code the cause, for a program to branch on
   * @return a changed copy
   * @throws IllegalStateException if the member {@code errors} has been set to what is no
   *     collection
   */
  public Problem withError(String pointer, String detail, String code) {
    return withEntry(
        detail,
        code,
        Map.of("pointer", Pointers.asFragment(Objects.requireNonNull(pointer, "pointer"))));
  }

  /**
   * Adds an entry for a parameter to {@code errors}, with the code {@code invalid-value}.
   *
   * @param parameter its name on the wire
   * @param in {@code query}, {@code path}, {@code header}, {@code cookie}, {@code form} or {@code
   *     matrix}
   * @param detail what would be right, such as {@code must be after the start}
   * @return a changed copy
   * @throws IllegalArgumentException if {@code in} is none of those
   * @throws IllegalStateException if the member {@code errors} has been set to what is no
   *     collection
   */
  public Problem withParameterError(String parameter, String in, String detail) {
    return withParameterError(parameter, in, detail, "invalid-value");
  }

  /**
   * Adds an entry for a parameter to {@code errors}, with a code of your own.
   *
   * @param parameter its name on the wire
   * @param in as for {@link #withParameterError(String, String, String)}
   * @param detail what would be right, such as {@code must be after the start}
   * @param code the cause, for a program to branch on
   * @return a changed copy
   * @throws IllegalArgumentException if {@code in} is no place of a parameter
   * @throws IllegalStateException if the member {@code errors} has been set to what is no
   *     collection
   */
  public Problem withParameterError(String parameter, String in, String detail, String code) {
    if (!PLACES.contains(Objects.requireNonNull(in, "in"))) {
      throw new IllegalArgumentException(
          "A parameter is in one of " + PLACES + ", not in '" + in + "'");
    }
    Map<String, String> place = new LinkedHashMap<>();
    place.put("parameter", Objects.requireNonNull(parameter, "parameter"));
    place.put("in", in);
    return withEntry(detail, code, place);
  }

  private Problem withEntry(String detail, String code, Map<String, String> place) {
    Object present = extensions.get("errors");
    List<@Nullable Object> entries = new ArrayList<>();
    if (present instanceof Collection<?> earlier) {
      entries.addAll(earlier);
    } else if (present != null) {
      throw new IllegalStateException("The member 'errors' is no collection, so it takes no entry");
    }
    Map<String, String> entry = new LinkedHashMap<>();
    entry.put("detail", Text.cut(Objects.requireNonNull(detail, "detail"), Text.LIMIT));
    entry.put("code", Objects.requireNonNull(code, "code"));
    entry.putAll(place);
    entries.add(Collections.unmodifiableMap(entry));
    return with("errors", Collections.unmodifiableList(entries));
  }

  /**
   * Sets the type.
   *
   * @param type names the kind of problem
   * @return a changed copy
   */
  public Problem withType(URI type) {
    return new Problem(status, type, title, detail, instance, extensions);
  }

  /**
   * Sets the title.
   *
   * @param title a short summary of the kind of problem
   * @return a changed copy
   */
  public Problem withTitle(String title) {
    return new Problem(status, type, title, detail, instance, extensions);
  }

  /**
   * Sets the detail.
   *
   * @param detail explains this occurrence; null for none
   * @return a changed copy
   */
  public Problem withDetail(@Nullable String detail) {
    return new Problem(status, type, title, detail, instance, extensions);
  }

  /**
   * Sets the instance.
   *
   * @param instance names this occurrence; null for none
   * @return a changed copy
   */
  public Problem withInstance(@Nullable URI instance) {
    return new Problem(status, type, title, detail, instance, extensions);
  }

  /**
   * Adds or replaces an extension member. The value is not copied, so do not change it afterwards.
   *
   * @param name the member's name
   * @param value anything that JSON-B writes with its default configuration, or where there is no
   *     JSON-B, Jackson
   * @return a changed copy
   * @throws IllegalArgumentException if the name is that of a standard member
   */
  public Problem with(String name, @Nullable Object value) {
    LinkedHashMap<String, @Nullable Object> all = new LinkedHashMap<>(extensions);
    all.put(extensionName(name), value);
    return new Problem(status, type, title, detail, instance, all);
  }

  /**
   * Adds or replaces several extension members, as {@link #with(String, Object)} does one.
   *
   * @param members the values by name
   * @return a changed copy
   * @throws IllegalArgumentException if a name is that of a standard member
   */
  public Problem with(Map<String, ? extends @Nullable Object> members) {
    LinkedHashMap<String, @Nullable Object> all = new LinkedHashMap<>(extensions);
    members.forEach((name, value) -> all.put(extensionName(name), value));
    return new Problem(status, type, title, detail, instance, all);
  }

  private static String extensionName(String name) {
    return switch (Objects.requireNonNull(name, "name")) {
      case "type", "title", "status", "detail", "instance" ->
          throw new IllegalArgumentException("'" + name + "' is not an extension member");
      default -> name;
    };
  }

  /**
   * A response to return from a resource, a filter or a handler.
   *
   * @return a response with this status and with this problem as its entity
   */
  public Response toResponse() {
    return Response.status(status).type("application/problem+json").entity(this).build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Problem that
            && status == that.status
            && type.equals(that.type)
            && title.equals(that.title)
            && Objects.equals(detail, that.detail)
            && Objects.equals(instance, that.instance)
            && extensions.equals(that.extensions));
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, type, title, detail, instance, extensions);
  }

  @Override
  public String toString() {
    return status + " " + title + (detail == null ? "" : ": " + detail);
  }
}
