package dev.catchment.apps.twin;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Reads a request's body without blocking. */
final class Uploads {
  private Uploads() {}

  static void read(HttpServletRequest request, Consumer<String> then) throws IOException {
    ServletInputStream in = request.getInputStream();
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    in.setReadListener(
        new ReadListener() {
          @Override
          public void onDataAvailable() throws IOException {
            byte[] block = new byte[100];
            while (in.isReady() && !in.isFinished()) {
              read.write(block, 0, Math.max(0, in.read(block)));
            }
          }

          @Override
          public void onAllDataRead() {
            then.accept(read.toString(StandardCharsets.UTF_8));
          }

          @Override
          public void onError(Throwable thrown) {
            then.accept("failed");
          }
        });
  }
}
