server:
  type: simple
  applicationContextPath: /api
  connector:
    type: http
    bindHost: 127.0.0.1

catchment:
  status.java.lang.UnsupportedOperationException: 501
  page.409: /failures/page
