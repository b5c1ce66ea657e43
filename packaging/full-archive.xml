<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive with Spark. Its folder is also a SPARK_HOME. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>full</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>packaging/both-archives.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/jars</directory>
      <outputDirectory>jars</outputDirectory>
      <excludes>
        <!-- Spark does not need these, and espalier.jar has its own. -->
        <exclude>aalto-xml-*</exclude>
        <exclude>d3-*</exclude>
        <exclude>fastexcel-*</exclude>
        <exclude>fastutil-*</exclude>
        <exclude>jgrapht-*</exclude>
        <exclude>jheaps-*</exclude>
        <exclude>picocli-*</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
