<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.beantck</groupId>
    <artifactId>beantck-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>beantck-junit</artifactId>
  <name>beantck JUnit suite</name>
  <description>The suite that a container's own build extends.</description>

  <properties>
    <!-- The Spring that the tests run on. Set it on the command line to try another. -->
    <spring.version>${spring.newest}</spring.version>
    <validator.jakarta>9.2.0.Final</validator.jakarta>
    <validator.javax>6.2.5.Final</validator.javax>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.beantck</groupId>
      <artifactId>beantck-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Small, and it brings no Spring: with it, one dependency serves containers that have Spring's interfaces too. -->
    <dependency>
      <groupId>dev.beantck</groupId>
      <artifactId>beantck-adapters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId>
      <artifactId>approvaltests</artifactId>
      <version>${approvaltests.version}</version>
    </dependency>
    <!-- The user's build brings its own JUnit, 5.14 or later. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.beantck</groupId>
      <artifactId>beantck-reference-impl</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Spring with all that some rule needs. A logging library here would keep Spring's warnings from the adapter. -->
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
      <version>${spring.newest}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-web</artifactId>
      <version>${spring.newest}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
      <version>3.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>javax.annotation</groupId>
      <artifactId>javax.annotation-api</artifactId>
      <version>1.3.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>6.1.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>${validator.jakarta}</version>
      <scope>test</scope>
    </dependency>
    <!-- For the validator of Spring 4 and 5. It must come before its successor, which has a class of the same name. -->
    <dependency>
      <groupId>org.glassfish</groupId>
      <artifactId>jakarta.el</artifactId>
      <version>3.0.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glassfish.expressly</groupId>
      <artifactId>expressly</artifactId>
      <version>6.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <spring.expected>${spring.version}</spring.expected>
            <beantck.mavenArguments>-pl tck/junit -am -Dsurefire.failIfNoSpecifiedTests=false -Dspring.version=${spring.version}</beantck.mavenArguments>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Swaps Spring on the tests' class path only, so that nothing is compiled against an old release. -->
    <profile>
      <id>other-spring</id>
      <activation>
        <property>
          <name>spring.version</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>regex-properties</goal>
                </goals>
                <configuration>
                  <regexPropertySettings>
                    <!-- Releases before 5.3 end in .RELEASE, and no later one does. -->
                    <regexPropertySetting>
                      <name>spring.release</name>
                      <value>${spring.version}:.RELEASE</value>
                      <regex>^((?:4\.\d|5\.[012])\.\d+)(?:\.RELEASE)?:(.*)$|^(.*?)(?:\.RELEASE)?:.*$</regex>
                      <replacement>$1$2$3</replacement>
                    </regexPropertySetting>
                    <!-- Spring validates through javax before 6.0. -->
                    <regexPropertySetting>
                      <name>validator.release</name>
                      <value>${spring.version}:${validator.javax}:${validator.jakarta}</value>
                      <regex>^[45]\..*:(.*):.*$|^.*:(.*)$</regex>
                      <replacement>$1$2</replacement>
                    </regexPropertySetting>
                  </regexPropertySettings>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <classpathDependencyExcludes>
                <exclude>org.springframework:*</exclude>
                <exclude>commons-logging:*</exclude>
                <exclude>io.micrometer:*</exclude>
                <exclude>org.hibernate.validator:*</exclude>
                <exclude>jakarta.validation:*</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.springframework</groupId>
                  <artifactId>spring-context</artifactId>
                  <version>${spring.release}</version>
                </dependency>
                <dependency>
                  <groupId>org.springframework</groupId>
                  <artifactId>spring-web</artifactId>
                  <version>${spring.release}</version>
                </dependency>
                <dependency>
                  <groupId>org.hibernate.validator</groupId>
                  <artifactId>hibernate-validator</artifactId>
                  <version>${validator.release}</version>
                </dependency>
                <dependency>
                  <groupId>javax.servlet</groupId>
                  <artifactId>javax.servlet-api</artifactId>
                  <version>4.0.1</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
