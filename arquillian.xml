<?xml version="1.0" encoding="UTF-8"?>
<!--
  One suite for every runtime; Maven names one in server.name. The adapter is
  dev.catchment.it.ServerContainer. The heap is small and the locale is French on purpose: the suite
  shows that neither a 1 GiB download nor the server's language matters. Soft references are
  cleared at once, so that a class loader that is only cached does not count as leaked. The
  other options save processor time.
-->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="server" default="true">
    <configuration>
      <property name="jvmOptions">-Xms512m -Xmx512m -XX:SoftRefLRUPolicyMSPerMB=0 -XX:+UseSerialGC -XX:MetaspaceSize=512m -XX:ReservedCodeCacheSize=256m -Duser.language=fr -Duser.country=FR</property>
    </configuration>
  </container>
</arquillian>
