<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment.hosts</groupId><artifactId>hosts</artifactId><version>0</version></parent>
  <artifactId>tomcat11</artifactId>

  <properties>
    <sources>tomcat</sources>
  </properties>

  <dependencies>
    <dependency><groupId>org.apache.tomcat.embed</groupId><artifactId>tomcat-embed-core</artifactId><version>11.0.30</version></dependency>
  </dependencies>

  <!-- The shop is in the WAR, and not on the class path of its container. -->
  <build><resources><resource><directory>${resources}</directory></resource></resources></build>
</project>
