<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.trueshape</groupId>
    <artifactId>trueshape-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>trueshape-runtime</artifactId>
  <name>Trueshape runtime</name>
  <description>What users and generated validators call.</description>

  <properties>
    <runtime.jar>${project.build.directory}/${project.build.finalName}.jar</runtime.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.trueshape</groupId>
      <artifactId>trueshape-annotations</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Stack traces need the lines. The names of locals would take a tenth of the jar. -->
          <debuglevel>source,lines</debuglevel>
          <compilerArgs combine.children="append">
            <!-- That lint wants JSpecify required transitively, which users would then need too. -->
            <arg>-Xlint:-exports</arg>
            <!-- Linking an invokedynamic slows the first validation, and its tables take room. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <!-- These hold only nullness defaults, for packages that no user's own code calls. -->
            <exclude>**/internal/**/package-info.class</exclude>
            <exclude>**/spi/package-info.class</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- The same files, without the archive's entries for folders and its trailers for streaming. -->
            <id>repack</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="${runtime.jar}.zip" filesonly="true" level="9" zip64Mode="never">
                  <zipfileset src="${runtime.jar}"/>
                </zip>
                <move file="${runtime.jar}.zip" tofile="${runtime.jar}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The default limits must hold in a small JVM. -->
          <argLine>-Xmx512m -Xss512k</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>stay-small</id>
            <phase>verify</phase>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireFilesSize>
                  <maxsize>311296</maxsize>
                  <files>
                    <file>${runtime.jar}</file>
                  </files>
                </requireFilesSize>
                <bannedDependencies>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                  </excludes>
                  <includes>
                    <include>dev.trueshape:trueshape-annotations</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
