<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.remote</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>report</module>
    <module>http</module>
    <module>web</module>
    <module>cluster</module>
  </modules>
</project>
