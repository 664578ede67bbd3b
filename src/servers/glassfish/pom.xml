<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment</groupId><artifactId>servers</artifactId><version>0</version></parent>
  <artifactId>glassfish</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.glassfish.main.extras</groupId><artifactId>glassfish-embedded-all</artifactId><version>7.0.25</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
