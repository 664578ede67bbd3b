<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <context-param>
    <param-name>resteasy.role.based.security</param-name>
    <param-value>true</param-value>
  </context-param>
  <error-page><error-code>404</error-code><location>/own.html</location></error-page>
  <error-page><error-code>500</error-code><location>/own.html</location></error-page>
</web-app>
