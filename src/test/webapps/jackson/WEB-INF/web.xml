<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <context-param>
    <param-name>resteasy.preferJacksonOverJsonB</param-name>
    <param-value>true</param-value>
  </context-param>
</web-app>
