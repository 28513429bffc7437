<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heliotilt</groupId>
    <artifactId>heliotilt</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <compiler.settings>tests.prefs</compiler.settings>
    <test.seconds>1500</test.seconds>
  </properties>

  <modules>
    <module>org.heliotilt.testing</module>
    <module>org.heliotilt.core.tests</module>
    <module>org.heliotilt.models.tests</module>
    <module>org.heliotilt.registry.tests</module>
    <module>org.heliotilt.io.tests</module>
    <module>org.heliotilt.station.tests</module>
    <module>org.heliotilt.analysis.tests</module>
    <module>org.heliotilt.report.tests</module>
    <module>org.heliotilt.cli.tests</module>
    <module>org.heliotilt.ui.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Tests meet every extension that the product ships. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.heliotilt.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-Xmx2g --enable-native-access=ALL-UNNAMED</argLine>
          <trimStackTrace>false</trimStackTrace>
          <forkedProcessTimeoutInSeconds>${test.seconds}</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <heliotilt.root>${heliotilt.root}</heliotilt.root>
            <eclipse.product>org.heliotilt.ui.product</eclipse.product>
            <maven.home>${maven.home}</maven.home>
            <maven.repository>${settings.localRepository}</maven.repository>
          </systemProperties>
          <environmentVariables>
            <HELIOTILT_HOME>${project.build.directory}/home</HELIOTILT_HOME>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.apache.aries.spifly.dynamic.bundle</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
