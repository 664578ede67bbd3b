<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment</groupId><artifactId>servers</artifactId><version>0</version></parent>
  <artifactId>liberty</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.openliberty</groupId><artifactId>openliberty-runtime</artifactId><version>25.0.0.9</version><type>zip</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
