package dev.catchment.internal.core.rules.input;

import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.vendor.YassonModel;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import org.jspecify.annotations.Nullable;

/** Finds the model by which JSON-B reads a class for a request. */
final class JsonModels {
  private @Nullable Jsonb plain;

  /** Throws {@link IllegalStateException} for another implementation than Yasson. */
  YassonModel of(Request request, Class<?> type) {
    return YassonModel.of(JsonNames.applicationsJsonb(request, type).orElseGet(this::plain));
  }

  /** What a runtime reads with where the application configures nothing. */
  private synchronized Jsonb plain() {
    if (plain == null) {
      plain = JsonbBuilder.create();
    }
    return plain;
  }
}
