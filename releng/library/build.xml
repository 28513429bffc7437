<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the engine for a plain class path, with its sources and Javadoc, as a Maven repository in releng/dist/maven. -->
<project name="library">
  <property name="bundles" location="../../bundles"/>
  <property name="folder" location="../dist/maven/org/heliotilt/heliotilt-engine/${version}"/>
  <property name="stem" location="${folder}/heliotilt-engine-${version}"/>
  <property name="target" location="../org.heliotilt.product/target/library"/>

  <patternset id="engine" excludes="org.heliotilt.cli*/**,org.heliotilt.ui*/**"/>

  <target name="artifact">
    <mkdir dir="${folder}"/>
    <copy file="heliotilt-engine.pom" tofile="${stem}.pom">
      <filterset><filter token="version" value="${version}"/></filterset>
    </copy>
    <copy todir="${target}/sources">
      <fileset dir="${bundles}" includes="*/src/**"><patternset refid="engine"/></fileset>
      <cutdirsmapper dirs="2"/>
    </copy>
    <jar destfile="${stem}.jar">
      <manifest><attribute name="Automatic-Module-Name" value="org.heliotilt.engine"/></manifest>
      <mappedresources>
        <fileset dir="${bundles}" includes="*/target/classes/org/**"><patternset refid="engine"/></fileset>
        <cutdirsmapper dirs="3"/>
      </mappedresources>
      <zipfileset dir="${bundles}" includes="*/plugin.xml" prefix="META-INF/heliotilt"><patternset refid="engine"/></zipfileset>
      <zipfileset file="../../LICENSE" prefix="META-INF"/>
    </jar>
    <jar destfile="${stem}-sources.jar" basedir="${target}/sources"/>
    <javadoc executable="${java.home}/bin/javadoc" destdir="${target}/javadoc" windowtitle="Heliotilt ${version}" encoding="UTF-8"
        failonerror="true" additionalparam="-quiet -Xdoclint:none -notimestamp">
      <packageset dir="${target}/sources" includes="org/heliotilt/core/**,org/heliotilt/models/**,org/heliotilt/engine,
          org/heliotilt/engine/analysis,org/heliotilt/report,org/heliotilt/report/table,org/heliotilt/report/figure"/>
      <classpath><fileset dir="${plugins}" includes="*.jar"/></classpath>
    </javadoc>
    <jar destfile="${stem}-javadoc.jar" basedir="${target}/javadoc"/>
    <checksum algorithm="SHA-1" fileext=".sha1"><fileset dir="${folder}"/></checksum>
  </target>
</project>
