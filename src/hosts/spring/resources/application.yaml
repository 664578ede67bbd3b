server:
  address: 127.0.0.1
  port: ${port}
spring:
  jersey:
    application-path: /api
logging:
  pattern:
    level: "%5p [%X{errorId}]"
shop:
  unsupported: 501

# YAML reads "off" as false, and a number as a key of another kind.
catchment:
  status:
    java.lang.UnsupportedOperationException: ${shop.unsupported}
  request-id: off
  log:
    501: off
  page:
    501: bean:busy
    409: /api/failures/page
