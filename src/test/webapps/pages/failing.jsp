<%@ page session="false" %>half<% if (true) throw new IllegalStateException("secret page"); %>
