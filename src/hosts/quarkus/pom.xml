<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment.hosts</groupId><artifactId>hosts</artifactId><version>0</version></parent>
  <artifactId>quarkus</artifactId>

  <properties>
    <quarkus.version>3.34.1</quarkus.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>io.quarkus.platform</groupId><artifactId>quarkus-bom</artifactId><version>${quarkus.version}</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest-jackson</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-hibernate-validator</artifactId></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>${resources}</directory></resource>
      <!-- Without an Application that lists the classes, Quarkus takes every provider that it finds in a jar. -->
      <resource><directory>${built}/shop/classes</directory><excludes><exclude>**/Shop.class</exclude></excludes></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus.platform</groupId><artifactId>quarkus-maven-plugin</artifactId><version>${quarkus.version}</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>with</id><goals><goal>build</goal></goals>
            <configuration><systemProperties><quarkus.package.output-directory>with</quarkus.package.output-directory></systemProperties></configuration>
          </execution>
          <execution>
            <id>without</id><goals><goal>build</goal></goals>
            <configuration>
              <systemProperties>
                <quarkus.package.output-directory>without</quarkus.package.output-directory>
                <quarkus.class-loading.removed-artifacts>dev.catchment:catchment</quarkus.class-loading.removed-artifacts>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
