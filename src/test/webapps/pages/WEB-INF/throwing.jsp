<%@ page session="false" %>half<% out.flush(); if (true) throw new IllegalStateException("secret page"); %>
