<?xml version="1.0" encoding="UTF-8"?>
<!-- In the repository, run this by tools/java/mvn, which sets `revision` and the paths below. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>tsheg</groupId>
  <artifactId>tsheg</artifactId>
  <version>${revision}</version>
  <name>tsheg</name>
  <description>Finds and masks listed words in Tibetan text</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>11</maven.compiler.release>
    <tsheg.root>${project.basedir}/../..</tsheg.root>
    <tsheg.build>${tsheg.root}/build/java</tsheg.build>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <version>5.9.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <version>5.9.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Only two classes need Spark, whose users have it. So it is no dependency of the jar. -->
    <profile>
      <id>spark</id>
      <activation>
        <property><name>tsheg.spark</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>pyspark-jars</artifactId>
          <version>4</version>
          <scope>system</scope>
          <systemPath>${tsheg.spark}</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <!-- The plugins have the versions of Debian 12. -->
  <build>
    <directory>${tsheg.build}/maven</directory>
    <resources>
      <!-- The native libraries and their notices, which tools/java/native puts there. -->
      <resource><directory>${tsheg.build}/resources</directory></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <!-- Spark's jars name paths that do not exist. -->
            <arg>-Xlint:all,-path</arg>
            <arg>-Werror</arg>
            <arg>-proc:none</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>2.22.3</version>
        <configuration>
          <argLine>-Xcheck:jni -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8</argLine>
          <environmentVariables><SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP></environmentVariables>
          <workingDirectory>${tsheg.root}</workingDirectory>
          <trimStackTrace>false</trimStackTrace>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.3.0</version>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
            <manifestEntries><Automatic-Module-Name>tsheg</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
