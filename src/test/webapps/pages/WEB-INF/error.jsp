<%@ page isErrorPage="true" session="false" contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
jsp ü ${errorDetail.status} ${errorDetail.method} ${errorDetail.requestUri.path} ${errorDetail.errorId} (${errorDetail.problem.title}) <c:out value="${errorDetail.problem.detail}"/>
