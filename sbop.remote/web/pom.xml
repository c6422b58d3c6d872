<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop.remote</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.remote.web</artifactId>
  <description>The web page.</description>
  <dependencies>
    <dependency>
      <!-- bnd.bnd copies its chart code and uPlot into this bundle. -->
      <groupId>org.sbop</groupId>
      <artifactId>sbop.remote.report</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.servlet-api</artifactId>
      <version>6.1.0</version>
      <scope>provided</scope>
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
