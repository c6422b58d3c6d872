<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop.core</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.core.testkit</artifactId>
  <description>Synthetic halls and plans for tests. It is not shipped, and knows no engine, whose tests use it.</description>
  <properties>
    <!-- A build without tests, such as that of ./sbop, has no use for it. -->
    <maven.test.skip>false</maven.test.skip>
    <maven.main.skip>${maven.test.skip}</maven.main.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.sbop</groupId>
      <artifactId>sbop.core.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sbop</groupId>
      <artifactId>sbop.core.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sbop</groupId>
      <artifactId>sbop.simulator.rules</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
