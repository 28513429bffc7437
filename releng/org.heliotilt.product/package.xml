<?xml version="1.0" encoding="UTF-8"?>
<project name="package">
  <property name="products" location="target/products/heliotilt"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="mac" location="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  <property name="dist" location="../dist"/>

  <target name="finish">
    <antcall target="quicken"><param name="product" value="${linux}"/></antcall>
    <antcall target="quicken"><param name="product" value="${windows}"/></antcall>
    <antcall target="quicken"><param name="product" value="${mac}"/></antcall>
  </target>

  <!-- Java archives neither the classes of a signed jar nor those without stack maps, and these four start every command. -->
  <target name="quicken">
    <unsign product="${product}" bundle="org.eclipse.osgi"/>
    <unsign product="${product}" bundle="org.eclipse.equinox.launcher"/>
    <path id="asm"><fileset dir="${product}/plugins" includes="org.objectweb.asm*.jar" erroronmissingdir="false"/></path>
    <apply executable="${java.home}/bin/java" parallel="true" skipemptyfilesets="true" failonerror="true">
      <arg value="-cp"/>
      <arg pathref="asm"/>
      <arg file="AddStackMaps.java"/>
      <fileset dir="${product}/plugins" includes="picocli_*.jar,org.apache.commons.math3_*.jar" erroronmissingdir="false"/>
    </apply>
  </target>

  <!-- What the shell script works out at each start, and heliotilt.cmd cannot: the libraries of a command, as a class path and as bundles. -->
  <target name="windows">
    <fileset id="plain" dir="${windows}/plugins" includes="*.jar"
        excludes="org.eclipse.*,org.heliotilt.ui_*,org.apache.batik.*,org.apache.felix.*,org.commonmark*,com.ibm.icu_*,com.sun.jna*"/>
    <pathconvert property="path" refid="plain" pathsep=" " dirsep="/"><map from="${windows}" to=".."/></pathconvert>
    <pathconvert property="bundles" pathsep=",">
      <union>
        <fileset refid="plain"/>
        <fileset dir="${windows}/plugins"
            includes="org.eclipse.equinox.app_*,org.eclipse.equinox.common_*,org.eclipse.equinox.registry_*,org.eclipse.jdt.annotation_*"/>
      </union>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <globmapper from="org.eclipse.equinox.*" to="reference:file:org.eclipse.equinox.*@start"/>
          <globmapper from="*" to="reference:file:*"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <pathconvert property="framework"><fileset dir="${windows}/plugins" includes="org.eclipse.osgi_*"/><flattenmapper/></pathconvert>
    <pathconvert property="launcher"><fileset dir="${windows}/plugins" includes="org.eclipse.equinox.launcher_*"/><flattenmapper/></pathconvert>
    <mkdir dir="${windows}/commands"/>
    <jar destfile="${windows}/commands/path.jar"><manifest><attribute name="Class-Path" value="${path}"/></manifest></jar>
    <echo file="${windows}/commands/config.ini">osgi.bundles=${bundles}
osgi.framework=file:plugins/${framework}
osgi.configuration.cascaded=false
eclipse.application=org.heliotilt.cli.application
osgi.instance.area=@none
</echo>
    <tstamp><format property="build" pattern="yyyyMMddHHmmss" timezone="UTC" locale="en"/></tstamp>
    <echo file="${windows}/commands/build.txt">BUILD=${build}
LAUNCHER=${launcher}
FRAMEWORK=${framework}
</echo>
    <fixcrlf srcdir="${windows}" includes="heliotilt.cmd,commands/build.txt" eol="crlf"/>
  </target>

  <target name="archives" depends="finish,windows">
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <licenses product="${linux}"/>
    <licenses product="${windows}"/>
    <licenses product="${mac}"/>
    <tarball product="${linux}" platform="linux-x86_64"/>
    <tarball product="${mac}" platform="macos-aarch64"/>
    <zip destfile="${dist}/heliotilt-${version}-windows-x86_64.zip">
      <zipfileset dir="${windows}" prefix="heliotilt-${version}" excludes="p2/**,artifacts.xml,eclipse.ini"/>
    </zip>
    <zip destfile="${dist}/heliotilt-${version}-p2.zip" basedir="target/repository"/>
    <ant dir="../library" target="artifact" inheritall="false">
      <property name="version" value="${version}"/>
      <property name="plugins" location="${linux}/plugins"/>
    </ant>
  </target>

  <target name="self-contained" depends="archives">
    <exec executable="sh" failonerror="true">
      <arg file="../add-java.sh"/>
      <arg value="${dist}/heliotilt-${version}"/>
    </exec>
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

  <!-- The list of libraries, and their licence texts, each under its library's name. -->
  <macrodef name="licenses">
    <attribute name="product"/>
    <sequential>
      <copy file="../../docs/licenses.md" tofile="@{product}/licenses/README.md"/>
      <exec executable="${java.home}/bin/java" failonerror="true">
        <arg file="Licenses.java"/>
        <arg file="@{product}"/>
        <arg file="target/license-texts"/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="product"/>
    <attribute name="platform"/>
    <sequential>
      <tar destfile="${dist}/heliotilt-${version}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{product}" prefix="heliotilt-${version}" excludes="heliotilt,add-to-menu,p2/**,artifacts.xml"/>
        <tarfileset dir="@{product}" prefix="heliotilt-${version}" includes="heliotilt,add-to-menu" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>
</project>
