<%@ page isErrorPage="true" session="false" contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" %>
jsp ü ${errorDetail.status} ${errorDetail.method} ${errorDetail.requestUri.path} ${errorDetail.errorId} (${errorDetail.problem.title}) ${errorDetail.problem.detail.replace("&", "&amp;").replace("<", "&lt;")}
