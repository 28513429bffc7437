<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the example with Tycho against Heliotilt's p2 repository, whose address -Dheliotilt.p2 gives. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>examples</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <modules>
    <module>org.example.ashrae</module>
    <module>org.example.duration</module>
    <module>org.example.percentile</module>
  </modules>

  <repositories>
    <repository>
      <id>heliotilt</id>
      <layout>p2</layout>
      <url>${heliotilt.p2}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <!-- The version and the extension that spares a pom for each plug-in are in ../.mvn. -->
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
