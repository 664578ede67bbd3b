<%@ page session="false" %>jsp ${errorDetail.status}
