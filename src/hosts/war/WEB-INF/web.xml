<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <context-param>
    <param-name>catchment.status.java.lang.UnsupportedOperationException</param-name>
    <param-value>501</param-value>
  </context-param>
  <context-param>
    <param-name>catchment.page.501</param-name>
    <param-value>/sorry.html</param-value>
  </context-param>
  <context-param>
    <param-name>catchment.page.409</param-name>
    <param-value>/api/failures/page</param-value>
  </context-param>
</web-app>
