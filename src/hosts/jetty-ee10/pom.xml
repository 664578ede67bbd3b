<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment.hosts</groupId><artifactId>hosts</artifactId><version>0</version></parent>
  <artifactId>jetty-ee10</artifactId>

  <properties>
    <jetty.version>12.1.15</jetty.version>
    <sources>jetty</sources>
  </properties>

  <dependencies>
    <dependency><groupId>org.eclipse.jetty.ee10</groupId><artifactId>jetty-ee10-annotations</artifactId><version>${jetty.version}</version></dependency>
    <dependency><groupId>org.eclipse.jetty.http2</groupId><artifactId>jetty-http2-server</artifactId><version>${jetty.version}</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-jdk14</artifactId><version>2.0.17</version></dependency>
  </dependencies>

  <!-- The shop is in the WAR, and not on the class path of its container. -->
  <build><resources><resource><directory>${resources}</directory></resource></resources></build>
</project>
