<?xml version="1.0" encoding="UTF-8"?>
<!--
  One suite, three servers; Maven picks one with -Darquillian.launch. The adapter is
  dev.catchment.it.ServerContainer. The heap is small and the locale is French on purpose: the suite
  shows that neither a 1 GiB download nor the server's language matters. Soft references are
  cleared at once, so that a class loader that is only cached does not count as leaked.
-->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="server">wildfly</property>
      <property name="jvmOptions">-Xmx512m -XX:SoftRefLRUPolicyMSPerMB=0 -XX:TieredStopAtLevel=1 -Duser.language=fr -Duser.country=FR</property>
    </configuration>
  </container>
  <container qualifier="payara">
    <configuration>
      <property name="server">payara</property>
      <property name="jvmOptions">-Xmx512m -XX:SoftRefLRUPolicyMSPerMB=0 -XX:TieredStopAtLevel=1 -Duser.language=fr -Duser.country=FR</property>
    </configuration>
  </container>
  <container qualifier="payara7">
    <configuration>
      <property name="server">payara7</property>
      <property name="javaHome">${payara7.jdk}</property>
      <property name="jvmOptions">-Xmx512m -XX:SoftRefLRUPolicyMSPerMB=0 -XX:TieredStopAtLevel=1 -Duser.language=fr -Duser.country=FR</property>
    </configuration>
  </container>
</arquillian>
