<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive without Spark. espalier.jar holds every other library. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>lite</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>packaging/both-archives.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
