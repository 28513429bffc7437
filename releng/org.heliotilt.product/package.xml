<?xml version="1.0" encoding="UTF-8"?>
<project name="package">
  <property name="products" location="target/products/heliotilt"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="mac" location="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  <property name="dist" location="../dist"/>

  <!-- Java neither archives the classes of a signed jar nor loads them quickly, and these two start every command. -->
  <target name="finish">
    <unsign product="${linux}" bundle="org.eclipse.osgi"/>
    <unsign product="${linux}" bundle="org.eclipse.equinox.launcher"/>
    <unsign product="${mac}" bundle="org.eclipse.osgi"/>
    <unsign product="${mac}" bundle="org.eclipse.equinox.launcher"/>
  </target>

  <target name="archives" depends="finish">
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <licenses product="${linux}"/>
    <licenses product="${windows}"/>
    <licenses product="${mac}"/>
    <tarball product="${linux}" platform="linux-x86_64"/>
    <tarball product="${mac}" platform="macos-aarch64"/>
    <zip destfile="${dist}/heliotilt-${version}-windows-x86_64.zip">
      <zipfileset dir="${windows}" prefix="heliotilt-${version}" excludes="p2/**,artifacts.xml"/>
    </zip>
    <zip destfile="${dist}/heliotilt-${version}-p2.zip" basedir="target/repository"/>
    <ant dir="../library" target="artifact" inheritall="false">
      <property name="version" value="${version}"/>
      <property name="plugins" location="${linux}/plugins"/>
    </ant>
  </target>

  <target name="unsign" if="jar">
    <zip destfile="${jar}.unsigned"><zipfileset src="${jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/></zip>
    <move file="${jar}.unsigned" tofile="${jar}"/>
  </target>

  <macrodef name="unsign">
    <attribute name="product"/>
    <attribute name="bundle"/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar" setonempty="false">
        <fileset dir="@{product}/plugins" includes="@{bundle}_*.jar" erroronmissingdir="false"/>
      </pathconvert>
      <antcall target="unsign"><propertyset><propertyref name="jar"/></propertyset></antcall>
    </sequential>
  </macrodef>

  <!-- The list of libraries, and the licence texts that they carry, each under its library's name. -->
  <macrodef name="licenses">
    <attribute name="product"/>
    <sequential>
      <copy file="../../docs/licenses.md" tofile="@{product}/licenses/README.md"/>
      <apply executable="${java.home}/bin/java" dir="@{product}" parallel="true" failonerror="true">
        <arg file="ExtractLicenses.java"/>
        <fileset dir="@{product}/plugins" includes="*.jar"/>
      </apply>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="product"/>
    <attribute name="platform"/>
    <sequential>
      <tar destfile="${dist}/heliotilt-${version}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{product}" prefix="heliotilt-${version}" excludes="heliotilt,p2/**,artifacts.xml"/>
        <tarfileset dir="@{product}" prefix="heliotilt-${version}" includes="heliotilt" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>
</project>
