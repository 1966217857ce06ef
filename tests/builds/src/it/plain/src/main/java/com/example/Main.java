package com.example;

public final class Main {
  private Main() {}

  public static void main(String[] json) {
    for (var violation : OrderValidator.INSTANCE.validateJson(json[0]).violations()) {
      System.out.println(violation.field() + ": " + violation.message());
    }
  }
}
