<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of Jackson and JUnit would reach all who import this. -->
  <groupId>dev.trueshape</groupId>
  <artifactId>trueshape-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Trueshape BOM</name>
  <description>Aligns the versions of Trueshape's modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-jackson2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-kafka</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-openapi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-spring-boot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.trueshape</groupId>
        <artifactId>trueshape-spring-boot-starter-webflux</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- So that "mvn -Plint spotless:apply" finds it in every module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
