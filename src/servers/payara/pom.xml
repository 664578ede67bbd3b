<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment</groupId><artifactId>servers</artifactId><version>0</version></parent>
  <artifactId>payara</artifactId>

  <dependencies>
    <dependency>
      <groupId>fish.payara.extras</groupId><artifactId>payara-micro</artifactId><version>6.2025.10</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Payara Micro takes no EARs, so the suite also needs Payara Server. -->
    <profile>
      <id>ears</id>
      <activation><property><name>ears</name></property></activation>
      <dependencies>
        <dependency>
          <groupId>fish.payara.distributions</groupId><artifactId>payara</artifactId><version>6.2025.9</version><type>zip</type>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
