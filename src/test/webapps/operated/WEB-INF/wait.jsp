<%@ page session="false" %>Wait ${errorDetail.headers['retry-after'][0]} s, from ${errorDetail.headers['Access-Control-Allow-Origin'][0]}
