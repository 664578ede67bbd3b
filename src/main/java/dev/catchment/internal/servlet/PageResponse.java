package dev.catchment.internal.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a page's body and its type. The status and all other headers stay the error's. */
final class PageResponse extends HttpServletResponseWrapper {
  private static final int LIMIT = 4 * 1024 * 1024;

  private final MemoryStream memory = new MemoryStream(LIMIT);
  private MediaType type = MediaType.TEXT_HTML_TYPE;
  private @Nullable String charset;
  private @Nullable PrintWriter writer;
  private boolean streamed;
  private int status = SC_OK;
  private int error;
  private byte[] body = {};

  PageResponse(HttpServletResponse response) {
    super(response);
  }

  /**
   * Throws if the page has failed. Its status tells nothing of that: an {@code isErrorPage} JSP
   * sets an error's.
   */
  void finish() throws IOException {
    if (writer != null) {
      writer.flush();
    }
    body = memory.bytes();
    if (error != 0 || body.length == 0) {
      throw new IOException("It answered " + (error == 0 ? status : error) + " and no page");
    }
  }

  byte[] body() {
    return body;
  }

  @Override
  public ServletOutputStream getOutputStream() {
    if (writer != null) {
      throw new IllegalStateException("getWriter() has been called");
    }
    streamed = true;
    return memory;
  }

  /** Containers call this to end a forward, and must learn that a stream was used. */
  @Override
  public PrintWriter getWriter() {
    if (streamed) {
      throw new IllegalStateException("getOutputStream() has been called");
    }
    if (writer == null) {
      charset = getCharacterEncoding();
      writer = new PrintWriter(new OutputStreamWriter(memory, Charset.forName(charset)));
    }
    return writer;
  }

  @Override
  public void setContentType(@Nullable String value) {
    if (value != null) {
      type = MediaType.valueOf(value);
      setCharacterEncoding(type.getParameters().get(MediaType.CHARSET_PARAMETER));
    }
  }

  @Override
  public String getContentType() {
    return (charset == null ? type : type.withCharset(charset)).toString();
  }

  @Override
  public void setCharacterEncoding(@Nullable String value) {
    charset = writer == null && value != null ? value : charset;
  }

  @Override
  public void setCharacterEncoding(@Nullable Charset value) {
    setCharacterEncoding(value == null ? null : value.name());
  }

  @Override
  public String getCharacterEncoding() {
    return charset == null ? "UTF-8" : charset;
  }

  @Override
  public void setHeader(String name, String value) {
    if (name.equalsIgnoreCase("Content-Type")) {
      setContentType(value);
    }
  }

  @Override
  public void addHeader(String name, String value) {
    setHeader(name, value);
  }

  @Override
  public void setStatus(int status) {
    this.status = status;
  }

  @Override
  public int getStatus() {
    return status;
  }

  @Override
  public void sendError(int status) {
    error = status;
  }

  @Override
  public void sendError(int status, String message) {
    error = status;
  }

  @Override
  public void sendRedirect(String location) {
    error = SC_FOUND;
  }

  @Override
  public void sendRedirect(String location, int status) {
    error = status;
  }

  @Override
  public void sendRedirect(String location, boolean clearBuffer) {
    error = SC_FOUND;
  }

  @Override
  public void sendRedirect(String location, int status, boolean clearBuffer) {
    error = status;
  }

  @Override
  public boolean isCommitted() {
    return false;
  }

  @Override
  public void reset() {
    resetBuffer();
    writer = null;
    streamed = false;
  }

  @Override
  public void resetBuffer() {
    if (writer != null) {
      writer.flush();
    }
    memory.clear();
  }

  @Override
  public void flushBuffer() {}

  @Override
  public void setBufferSize(int size) {}

  @Override
  public void setContentLength(int length) {}

  @Override
  public void setContentLengthLong(long length) {}

  @Override
  public void setLocale(Locale locale) {}

  @Override
  public void addCookie(Cookie cookie) {}

  @Override
  public void setDateHeader(String name, long date) {}

  @Override
  public void addDateHeader(String name, long date) {}

  @Override
  public void setIntHeader(String name, int value) {}

  @Override
  public void addIntHeader(String name, int value) {}

  @Override
  public void setTrailerFields(Supplier<Map<String, String>> trailers) {}
}
