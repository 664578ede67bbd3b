package dev.catchment.apps.pages;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;

/** An application's compressing filter, of the common kind that starts its stream up front. */
@WebFilter(
    value = "/*",
    asyncSupported = true,
    dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.FORWARD})
public class Gzip extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!"gzip".equals(request.getHeader("Accept-Encoding"))) {
      chain.doFilter(request, response);
      return;
    }
    response.setHeader("Content-Encoding", "gzip");
    try (GZIPOutputStream gzip = new GZIPOutputStream(response.getOutputStream())) {
      chain.doFilter(request, new Compressed(response, gzip));
    }
  }

  private static final class Compressed extends HttpServletResponseWrapper {
    private final OutputStream gzip;

    Compressed(HttpServletResponse response, OutputStream gzip) {
      super(response);
      this.gzip = gzip;
    }

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public ServletOutputStream getOutputStream() {
      return new ServletOutputStream() {
        @Override
        public void write(int b) throws IOException {
          gzip.write(b);
        }

        @Override
        public boolean isReady() {
          return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {}
      };
    }
  }
}
