<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment.hosts</groupId><artifactId>hosts</artifactId><version>0</version></parent>
  <artifactId>dropwizard</artifactId>

  <properties>
    <sources>dropwizard</sources>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>io.dropwizard</groupId><artifactId>dropwizard-dependencies</artifactId><version>5.0.2</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>io.dropwizard</groupId><artifactId>dropwizard-core</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId><version>3.6.1</version>
        <configuration>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <filters><filter><artifact>*:*</artifact><excludes><exclude>META-INF/*.SF</exclude><exclude>META-INF/*.RSA</exclude></excludes></filter></filters>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>dev.catchment.hosts.dropwizard.Main</mainClass>
            </transformer>
          </transformers>
        </configuration>
        <executions><execution><goals><goal>shade</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
