<%@ page session="false" %><p>${1 + 1}</p>
