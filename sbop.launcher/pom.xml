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
    <module>checks</module>
    <module>benchmarks</module>
  </modules>
  <profiles>
    <profile>
      <id>distribution</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>dist</module>
        <module>itest</module>
        <module>package</module>
      </modules>
    </profile>
    <profile>
      <!-- Naming it switches the default profile off. -->
      <id>quick</id>
    </profile>
  </profiles>
</project>
