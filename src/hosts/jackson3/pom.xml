<!-- Jersey 4 with Jackson 3, and no other JSON library. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment.hosts</groupId><artifactId>hosts</artifactId><version>0</version></parent>
  <artifactId>jackson3</artifactId>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.glassfish.jersey</groupId><artifactId>jersey-bom</artifactId><version>${jersey4.version}</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.glassfish.jersey.containers</groupId><artifactId>jersey-container-servlet</artifactId></dependency>
    <dependency><groupId>org.glassfish.jersey.inject</groupId><artifactId>jersey-hk2</artifactId></dependency>
    <dependency><groupId>org.glassfish.jersey.ext</groupId><artifactId>jersey-bean-validation</artifactId></dependency>
    <dependency><groupId>tools.jackson.jakarta.rs</groupId><artifactId>jackson-jakarta-rs-json-provider</artifactId><version>3.3.0</version></dependency>
  </dependencies>
</project>
