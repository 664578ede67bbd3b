<jboss-web>
  <resource-ref><res-ref-name>java:app/jdbc/shop</res-ref-name><lookup-name>java:/shop</lookup-name></resource-ref>
</jboss-web>
