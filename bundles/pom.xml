<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heliotilt</groupId>
    <artifactId>heliotilt</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <compiler.settings>source.prefs</compiler.settings>
  </properties>

  <modules>
    <module>org.heliotilt.core</module>
    <module>org.heliotilt.registry</module>
    <module>org.heliotilt.models.diffuse</module>
    <module>org.heliotilt.models.decomposition</module>
    <module>org.heliotilt.models.clearsky</module>
    <module>org.heliotilt.models.daily</module>
    <module>org.heliotilt.models.statistics</module>
    <module>org.heliotilt.io</module>
    <module>org.heliotilt.station</module>
    <module>org.heliotilt.analysis</module>
    <module>org.heliotilt.report</module>
    <module>org.heliotilt.engine</module>
    <module>org.heliotilt.cli</module>
    <module>org.heliotilt.ui</module>
  </modules>
</project>
