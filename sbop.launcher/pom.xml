<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.launcher</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>boot</module>
    <module>cli</module>
    <module>deployer</module>
    <module>gogo</module>
    <module>logging</module>
    <module>dist</module>
    <module>checks</module>
    <module>benchmarks</module>
    <module>itest</module>
    <module>package</module>
  </modules>
</project>
