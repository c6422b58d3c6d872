<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop.core</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.core.verifier</artifactId>
  <description>Checks a schedule against its scenario, sharing no logic with the simulator.</description>
  <dependencies>
    <dependency>
      <groupId>org.sbop</groupId>
      <artifactId>sbop.core.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
