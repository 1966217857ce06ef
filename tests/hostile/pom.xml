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

  <artifactId>trueshape-hostile-tests</artifactId>
  <name>Trueshape tests: hostile input</name>
  <description>Generated validators against input that is made to hurt them, and a fuzz target.</description>

  <properties>
    <released.module>tests/hostile</released.module>
    <released.recompiled.excludes>src/test/corrected-by-recompiling.txt</released.recompiled.excludes>
    <maven.install.skip>true</maven.install.skip>
    <fuzz.seconds>300</fuzz.seconds>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.trueshape</groupId>
      <artifactId>trueshape-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Orders the reactor, which annotationProcessorPaths does not. -->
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
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.trueshape</groupId>
              <artifactId>trueshape-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The default limits must hold in a small JVM. -->
          <argLine>-Xmx512m -Xss512k</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs Jazzer. Only this profile needs it: the tests replay the corpus as plain Java. -->
    <profile>
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <!-- New inputs go to the first folder named, and findings to the one above it. -->
                  <workingDirectory>${project.build.directory}/fuzz/corpus</workingDirectory>
                  <arguments>
                    <argument>-Xmx512m</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=dev.trueshape.hostile.fuzz.JsonFuzzer</argument>
                    <argument>--instrumentation_includes=dev.trueshape.**</argument>
                    <argument>--reproducer_path=..</argument>
                    <argument>-artifact_prefix=../</argument>
                    <argument>-dict=${project.basedir}/src/test/fuzz.dict</argument>
                    <argument>-max_len=2048</argument>
                    <argument>-timeout=10</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>.</argument>
                    <argument>${project.basedir}/src/test/fuzz-corpus</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
