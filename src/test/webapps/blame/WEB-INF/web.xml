<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <!-- Or WildFly would choose Jackson, for its annotations. -->
  <context-param>
    <param-name>resteasy.preferJacksonOverJsonB</param-name>
    <param-value>false</param-value>
  </context-param>
  <servlet>
    <servlet-name>dev.catchment.apps.common.Api</servlet-name>
    <async-supported>true</async-supported>
    <multipart-config><max-file-size>2000</max-file-size><max-request-size>20000</max-request-size></multipart-config>
  </servlet>
  <servlet-mapping><servlet-name>dev.catchment.apps.common.Api</servlet-name><url-pattern>/api/*</url-pattern></servlet-mapping>
</web-app>
