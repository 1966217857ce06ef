<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.trueshape</groupId>
    <artifactId>trueshape-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>trueshape-tests-builds</artifactId>
  <name>Trueshape tests: builds</name>
  <description>Builds the projects under src/it against the packaged jars, as users would.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>

    <!-- The path of the gradle program. Tests that need it are skipped while this is empty. -->
    <trueshape.gradle></trueshape.gradle>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.trueshape</groupId>
      <artifactId>trueshape-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- These tests need the jars, which a plain "mvn test" does not make. -->
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
        <configuration>
          <argLine>-Douter.offline=${settings.offline}</argLine>
          <systemPropertyVariables>
            <trueshape.version>${project.version}</trueshape.version>
            <trueshape.gradle>${trueshape.gradle}</trueshape.gradle>
            <outer.maven>${maven.home}</outer.maven>
            <outer.repository>${settings.localRepository}</outer.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
