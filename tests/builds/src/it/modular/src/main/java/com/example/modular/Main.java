package com.example.modular;

public final class Main {
  private Main() {}

  public static void main(String[] json) {
    for (var violation : PetValidator.INSTANCE.validateJson(json[0]).violations()) {
      System.out.println(violation.field() + ": " + violation.message());
    }
  }
}
