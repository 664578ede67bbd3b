<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment</groupId><artifactId>servers</artifactId><version>0</version></parent>
  <artifactId>wildfly</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.wildfly</groupId><artifactId>wildfly-dist</artifactId><version>39.0.1.Final</version><type>zip</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
