<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<!DOCTYPE html>
<title>${errorDetail.status} at the shop</title>
<h1><c:out value="${errorDetail.problem.title}"/></h1>
<p><c:out value="${errorDetail.problem.detail}"/></p>
<p>Reference: ${errorDetail.errorId}</p>
