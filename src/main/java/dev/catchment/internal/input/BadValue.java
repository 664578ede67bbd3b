package dev.catchment.internal.input;

import java.util.List;

/** A value in a JSON body that was refused. The path of the body itself is empty. */
public record BadValue(List<String> path, Expected expected) {
  public BadValue {
    path = List.copyOf(path);
  }
}
