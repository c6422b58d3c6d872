<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.core</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>api</module>
    <module>formats</module>
    <module>verifier</module>
    <module>runs</module>
    <module>store</module>
    <module>sheets</module>
    <module>exports</module>
    <module>project</module>
    <module>jdbc</module>
    <module>testkit</module>
  </modules>
</project>
