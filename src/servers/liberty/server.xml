<!-- HTTP on 127.0.0.1 is the only listener. The full platform would add those of IIOP and JMS. -->
<server>
  <featureManager>
    <feature>webProfile-10.0</feature>
    <feature>xmlBinding-4.0</feature>
    <feature>mpConfig-3.1</feature>
    <feature>mpFaultTolerance-4.0</feature>
    <feature>mpOpenAPI-3.1</feature>
    <feature>mpRestClient-3.0</feature>
  </featureManager>

  <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="${port}" httpsPort="-1"/>
  <applicationMonitor pollingRate="100ms"/>
  <keyStore password="for-tests-only"/>
  <ltpa keysPassword="for-tests-only"/>

  <dataSource id="DefaultDataSource">
    <jdbcDriver javax.sql.XADataSource="org.h2.jdbcx.JdbcDataSource" libraryRef="global"/>
    <properties URL="jdbc:h2:mem:default;DB_CLOSE_DELAY=-1"/>
  </dataSource>
</server>
